#include "core/analysis/equilibria/characteristic.h"

#include <numbers>

namespace switchplane {
namespace {

using Complex = std::complex<double>;
using Terms = std::vector<LinearTerm>;

constexpr std::size_t fewestNodes = 16;
/// The eigenvalues of a matrix this large take about a tenth of a second.
constexpr std::size_t largestMatrix = 300;
constexpr std::size_t mostRoots = 24;

/// The greatest |λτ| that so many nodes resolve well enough for Newton's method.
double resolvedBy(std::size_t nodes) {
    return 1.5 * (static_cast<double>(nodes) - 7);
}

class Solver {
public:
    explicit Solver(const Terms& terms) : terms_(terms), size_(terms.front().matrix.rows) {
        for (std::size_t i = 0; i < size_; ++i) {
            bool recalled = false;
            for (const LinearTerm& term : terms) {
                for (std::size_t row = 0; row < size_; ++row) {
                    norm_ = std::max(norm_, std::abs(term.matrix(row, i)));
                    longest_ = term.matrix(row, i) != 0 ? std::max(longest_, term.delay) : longest_;
                    recalled = recalled || (term.delay > 0 && term.matrix(row, i) != 0);
                }
            }
            if (recalled)
                recalled_.push_back(i);
        }
    }

    Roots solve() const {
        if (longest_ * norm_ < 1e-9)
            return {eigenvalues(sumAt(0, 0, false))};
        const std::size_t mostNodes =
            std::max(fewestNodes, (largestMatrix - std::min(size_, largestMatrix)) / recalled_.size());
        if (size_ + fewestNodes * recalled_.size() > 2 * largestMatrix)
            return {polished(eigenvalues(sumAt(0, 0, false)), HUGE_VAL), false};
        for (std::size_t nodes = fewestNodes;;) {
            std::vector<Complex> roots = polished(eigenvalues(generator(nodes)), resolvedBy(nodes) / longest_);
            // Every unstable root counts, or one that drops out of the list would pass for a bifurcation.
            const double needed = longest_ * reach(roots.empty() ? 0 : std::min(0.0, roots.front().real()));
            if (!roots.empty() && needed <= resolvedBy(nodes))
                return {trimmed(std::move(roots), resolvedBy(nodes) / longest_)};
            if (nodes == mostNodes) {
                roots.resize(std::min(roots.size(), mostRoots));
                return {roots, false};
            }
            nodes = static_cast<std::size_t>(
                std::min(static_cast<double>(mostNodes), std::max(8 + needed / 1.5, 1.5 * static_cast<double>(nodes))));
        }
    }

private:
    /// Σ Aⱼzⱼ for one choice of the zⱼ with |zⱼ| = exp(−real·τⱼ); if `complex`, as a real matrix of twice the size.
    [[nodiscard]] Matrix sumAt(double real, double turn, bool complex) const {
        Matrix sum(complex ? 2 * size_ : size_, complex ? 2 * size_ : size_);
        double winding = 1;
        for (const LinearTerm& term : terms_) {
            const Complex z =
                term.delay == 0 ? 1 : std::polar(std::exp(std::min(-real * term.delay, 200.0)), turn * winding);
            winding *= term.delay == 0 ? 1 : 7.3;
            for (std::size_t i = 0; i < size_ * size_; ++i) {
                const Complex entry = z * term.matrix.values[i];
                sum(i / size_, i % size_) += entry.real();
                if (complex) {
                    sum(size_ + i / size_, size_ + i % size_) += entry.real();
                    sum(size_ + i / size_, i % size_) += entry.imag();
                    sum(i / size_, size_ + i % size_) -= entry.imag();
                }
            }
        }
        return sum;
    }

    /// How large a root with at least this real part can be. It is an eigenvalue of some such sum (Wu and Michiels).
    [[nodiscard]] double reach(double real) const {
        const int samples = terms_.size() > 2 ? 32 : 8;
        double largest = 0;
        for (int i = 0; i <= samples; ++i) {
            for (const Complex value : eigenvalues(sumAt(real, std::numbers::pi * i / samples, true))) {
                // The margin covers what lies between the samples.
                if (value.real() >= real - 0.25 * std::abs(value - real))
                    largest = std::max(largest, std::abs(value));
            }
        }
        return largest;
    }

    /// The unknowns are the present state, and then each recalled variable at the earlier nodes.
    [[nodiscard]] Matrix generator(std::size_t nodes) const {
        Vector times;
        Vector weights;
        for (std::size_t k = 0; k <= nodes; ++k) {
            times.push_back(longest_ *
                            (std::cos(std::numbers::pi * static_cast<double>(k) / static_cast<double>(nodes)) - 1) / 2);
            weights.push_back((k % 2 == 0 ? 1 : -1) * (k == 0 || k == nodes ? 0.5 : 1));
        }
        Matrix result(size_ + nodes * recalled_.size(), size_ + nodes * recalled_.size());
        for (std::size_t i = 0; i < size_ * size_; ++i)
            result(i / size_, i % size_) = terms_.front().matrix.values[i];
        for (std::size_t r = 0; r < recalled_.size(); ++r) {
            const auto at = [&](std::size_t k) { return k == 0 ? recalled_[r] : size_ + r * nodes + k - 1; };
            for (std::size_t row = 1; row <= nodes; ++row) {
                for (std::size_t k = 0; k <= nodes; ++k) {
                    const double slope = k == row ? 0 : weights[k] / weights[row] / (times[row] - times[k]);
                    result(at(row), at(k)) += slope;
                    result(at(row), at(row)) -= slope;
                }
            }
            for (std::size_t j = 1; j < terms_.size(); ++j) {
                const Vector shares = interpolation(times, weights, -std::min(terms_[j].delay, longest_));
                for (std::size_t i = 0; i < size_ * shares.size(); ++i)
                    result(i % size_, at(i / size_)) += terms_[j].matrix(i % size_, recalled_[r]) * shares[i / size_];
            }
        }
        return result;
    }

    /// Barycentric; at a node, its own term swamps the others.
    static Vector interpolation(const Vector& times, Vector weights, double time) {
        double sum = 0;
        for (std::size_t k = 0; k < times.size(); ++k)
            sum += weights[k] /= time == times[k] ? 1e-200 : time - times[k];
        for (double& weight : weights)
            weight /= sum;
        return weights;
    }

    [[nodiscard]] Complex newtonStep(Complex root) const {
        std::vector<Complex> matrix(size_ * size_);
        std::vector<Complex> slope(size_ * size_);
        for (std::size_t i = 0; i < size_; ++i) {
            matrix[i * size_ + i] = root;
            slope[i * size_ + i] = 1;
        }
        for (const LinearTerm& term : terms_) {
            const Complex factor = std::exp(-root * term.delay);
            for (std::size_t i = 0; i < matrix.size(); ++i) {
                matrix[i] -= factor * term.matrix.values[i];
                slope[i] += term.delay * factor * term.matrix.values[i];
            }
        }
        const Complex trace = traceOfQuotient(matrix, slope);
        // Exactly on a root, the matrix has no inverse.
        const bool singular = !std::isfinite(std::abs(trace)) && std::isfinite(std::abs(slope.front()));
        return singular ? 0 : 1.0 / trace;
    }

    /// A proposal is spurious if it is beyond what was resolved, or if Newton's method leads away from it.
    [[nodiscard]] std::vector<Complex> polished(const std::vector<Complex>& proposals, double resolved) const {
        std::vector<Complex> roots;
        for (const Complex proposal : proposals) {
            if (proposal.imag() < 0 || (std::abs(proposal) > resolved && proposal.real() < resolved / 2) ||
                roots.size() >= 2 * mostRoots)
                continue;
            const double size = std::abs(proposal) + std::min(norm_, 1 / longest_);
            const auto strays = [&](Complex root) {
                return std::isfinite(resolved) && !(std::abs(root - proposal) < 0.02 * size);
            };
            Complex root = proposal;
            double step = HUGE_VAL;
            // At a multiple root each step only halves the error, until rounding stops it.
            for (int i = 0; i < 40 && step > 1e-14 * size && !strays(root); ++i) {
                const Complex correction = newtonStep(root);
                root -= proposal.imag() == 0 ? correction.real() : correction;
                step = std::abs(correction);
            }
            if (strays(root) || !(step < 1e-6 * size))
                continue;
            roots.push_back(root);
            if (proposal.imag() > 0)
                roots.push_back(std::conj(root));
        }
        std::ranges::sort(roots, std::greater(), [](Complex root) { return std::pair(root.real(), root.imag()); });
        return roots;
    }

    /// Keeps the roots down to the real part at which an unresolved one might come between them.
    [[nodiscard]] std::vector<Complex> trimmed(std::vector<Complex> roots, double resolved) const {
        roots.resize(
            std::min(roots.size(), mostRoots + (roots.size() > mostRoots && roots[mostRoots].imag() < 0 ? 1 : 0)));
        roots.erase(std::partition_point(roots.begin(), roots.end(),
                                         [&](Complex root) {
                                             return root.real() == roots.front().real() ||
                                                    reach(root.real()) <= resolved;
                                         }),
                    roots.end());
        return roots;
    }

    const Terms& terms_;
    std::size_t size_;
    /// The variables whose past matters.
    std::vector<std::size_t> recalled_;
    double longest_ = 0;
    double norm_ = 0;
};

} // namespace

Roots characteristicRoots(const std::vector<LinearTerm>& terms) {
    const auto isUsable = [](const LinearTerm& term) {
        return term.delay >= 0 && std::isfinite(term.delay) && allFinite(term.matrix.values);
    };
    if (!std::ranges::all_of(terms, isUsable))
        return {{}, false};
    return terms.front().matrix.rows == 0 ? Roots{} : Solver(terms).solve();
}

} // namespace switchplane
