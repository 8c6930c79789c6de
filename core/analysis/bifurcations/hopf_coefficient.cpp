#include "core/analysis/bifurcations/hopf_coefficient.h"

namespace switchplane {
namespace {

/// Linear algebra on characteristic matrices, with rows and columns scaled so that the model's units do not matter.
class EquilibratedSolver {
public:
    /// Sinkhorn's iteration, which makes the sizes in each row and each column add up to 1.
    explicit EquilibratedSolver(const Matrix& sizes) : size_(sizes.rows), rows_(size_, 1), columns_(size_, 1) {
        // The scales need only be of the right order.
        constexpr int sweeps = 30;
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            for (std::size_t row = 0; row < size_; ++row)
                rows_[row] = inverseSum([&](std::size_t i) { return sizes(row, i) * columns_[i]; });
            for (std::size_t column = 0; column < size_; ++column)
                columns_[column] = inverseSum([&](std::size_t i) { return sizes(i, column) * rows_[i]; });
        }
    }

    [[nodiscard]] ComplexVector solution(const ComplexVector& matrix, const ComplexVector& right) const {
        Vector parts(2 * size_);
        for (std::size_t i = 0; i < size_; ++i) {
            parts[i] = rows_[i] * right[i].real();
            parts[size_ + i] = rows_[i] * right[i].imag();
        }
        return joined(solved(realForm(matrix), parts), columns_);
    }

    [[nodiscard]] ComplexVector nullVector(const ComplexVector& matrix) const {
        return joined(weakestDirection(realForm(matrix)), columns_);
    }

    /// The conjugate of the row that the matrix takes to zero.
    [[nodiscard]] ComplexVector adjointNullVector(const ComplexVector& matrix) const {
        return joined(weakestDirection(transposed(realForm(matrix))), rows_);
    }

private:
    template <typename Term>
    [[nodiscard]] double inverseSum(Term term) const {
        double sum = 0;
        for (std::size_t i = 0; i < size_; ++i)
            sum += term(i);
        return sum > 0 ? 1 / sum : 1;
    }

    /// Acts on the real parts followed by the imaginary ones.
    [[nodiscard]] Matrix realForm(const ComplexVector& matrix) const {
        Matrix form(2 * size_, 2 * size_);
        for (std::size_t row = 0; row < size_; ++row) {
            for (std::size_t i = 0; i < size_; ++i) {
                const std::complex<double> entry = rows_[row] * matrix[row * size_ + i] * columns_[i];
                form(row, i) = form(size_ + row, size_ + i) = entry.real();
                form(size_ + row, i) = entry.imag();
                form(row, size_ + i) = -entry.imag();
            }
        }
        return form;
    }

    [[nodiscard]] ComplexVector joined(const Vector& parts, const Vector& scales) const {
        ComplexVector result(size_);
        for (std::size_t i = 0; i < size_; ++i)
            result[i] = scales[i] * std::complex(parts[i], parts[size_ + i]);
        return result;
    }

    std::size_t size_;
    Vector rows_;
    Vector columns_;
};

ExponentialMotion conjugateOf(ExponentialMotion motion) {
    for (std::complex<double>& entry : motion.shape)
        entry = std::conj(entry);
    return {std::move(motion.shape), std::conj(motion.exponent)};
}

/// So that its first `count` entries have the length 1.
ComplexVector normalised(ComplexVector vector, std::size_t count) {
    double length = 0;
    for (std::size_t i = 0; i < count; ++i)
        length = std::hypot(length, std::abs(vector[i]));
    for (std::complex<double>& entry : vector)
        entry /= length;
    return vector;
}

} // namespace

std::optional<LyapunovCoefficient> HopfCoefficient::at(const Vector& state, const Vector& values,
                                                       double frequency) const {
    return at(expansion_.restAt(state, values), frequency);
}

std::optional<LyapunovCoefficient> HopfCoefficient::at(const RestExpansion::Rest& rest, double frequency) const {
    if (!expansion_.exists() || !allFinite(rest.slopes) || !(frequency > 0))
        return std::nullopt;
    const std::size_t size = expansion_.unknownCount();
    const std::complex<double> root(0, frequency);
    const EquilibratedSolver solver(expansion_.termSizes(rest, frequency));
    const ComplexVector critical = expansion_.characteristic(rest, root);
    const ExponentialMotion q{normalised(solver.nullVector(critical), expansion_.dimension()), root};
    const ExponentialMotion qBar = conjugateOf(q);
    const ComplexVector pBar = solver.adjointNullVector(critical);

    const auto forcedBy = [&](const ExponentialMotion& a, const ExponentialMotion& b) {
        const std::complex<double> exponent = a.exponent + b.exponent;
        const ComplexVector force = expansion_.derivativeAlong(rest, {a, b});
        return ExponentialMotion{solver.solution(expansion_.characteristic(rest, exponent), force), exponent};
    };
    const ComplexVector cubic = expansion_.derivativeAlong(rest, {q, q, qBar});
    const ComplexVector byHarmonic = expansion_.derivativeAlong(rest, {qBar, forcedBy(q, q)});
    const ComplexVector byMean = expansion_.derivativeAlong(rest, {q, forcedBy(q, qBar)});

    const ComplexVector slope = expansion_.characteristic(rest, root, 1);
    std::complex<double> pairing = 0;
    for (std::size_t k = 0; k < slope.size(); ++k)
        pairing += std::conj(pBar[k / size]) * slope[k] * q.shape[k % size];
    LyapunovCoefficient sum{0, 0};
    for (std::size_t i = 0; i < size; ++i) {
        const std::complex<double> weight = std::conj(pBar[i]) / (2 * frequency * pairing);
        for (const std::complex<double> term : {cubic[i], byHarmonic[i], 2.0 * byMean[i]}) {
            sum.value += (weight * term).real();
            sum.size += std::abs(weight * term);
        }
    }
    return std::isfinite(sum.size) ? std::optional(sum) : std::nullopt;
}

std::optional<Criticality> HopfCoefficient::criticalityAt(const Vector& state, const Vector& values, double frequency,
                                                          const Vector& sizes) const {
    // A Hopf point is located some ten times better than this, relative to each coordinate.
    constexpr double placeError = 1e-7;
    // The share of its typical size below which a variable is known no better; a parameter has ten times as much.
    constexpr double floorShare = 0.01;
    const RestExpansion::Rest rest = expansion_.restAt(state, values);
    const auto centre = at(rest, frequency);
    if (!centre)
        return std::nullopt;
    // Terms that all vanish at the true point, as in van der Pol's equation, show only by how they change next to it.
    double error = placeError * centre->size;
    for (std::size_t moved = 0; moved <= values.size(); ++moved) {
        for (const double sign : {-1, 1}) {
            Vector nearState = state;
            Vector nearValues = values;
            if (moved < values.size())
                nearValues[moved] +=
                    sign * placeError * (std::abs(values[moved]) + 10 * floorShare * sizes[state.size() + moved]);
            // Unequal steps, which leave a surface such as x = y.
            for (std::size_t i = 0; i < state.size() && moved == values.size(); ++i)
                nearState[i] += sign * placeError * (std::abs(state[i]) + floorShare * sizes[i]) *
                                std::cos(static_cast<double>(i * i));
            const RestExpansion::Rest near = expansion_.restAt(nearState, nearValues);
            if (!expansion_.isSmoothBetween(rest, near))
                return std::nullopt;
            if (const auto other = at(near, frequency))
                error = std::max(error, std::abs(other->value - centre->value));
        }
    }
    if (std::abs(centre->value) <= error)
        return Criticality::Degenerate;
    return centre->value < 0 ? Criticality::Supercritical : Criticality::Subcritical;
}

} // namespace switchplane
