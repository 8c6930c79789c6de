#include "core/analysis/collocation/monodromy.h"

#include "core/analysis/collocation/delayed_corners.h"
#include "core/numeric/small_elimination.h"

#include <numeric>

namespace switchplane {
namespace {

/// As a share of the period. Times that are closer are one.
constexpr double shortestPiece = 1e-9;

Matrix identityOf(std::size_t size) {
    Matrix matrix(size, size);
    for (std::size_t i = 0; i < size; ++i)
        matrix(i, i) = 1;
    return matrix;
}

/// About the size of the largest root. The products of opposite entries do not depend on units.
double paceOf(const Matrix& slopes, std::size_t lagCount) {
    const auto coupling = [&](std::size_t row, std::size_t variable) {
        double sum = 0;
        for (std::size_t term = 0; term <= lagCount; ++term)
            sum += std::abs(slopes(row, term * slopes.rows + variable));
        return sum;
    };
    double squares = 0;
    for (std::size_t row = 0; row < slopes.rows; ++row) {
        for (std::size_t i = 0; i < slopes.rows; ++i)
            squares += coupling(row, i) * coupling(i, row);
    }
    return std::sqrt(squares);
}

double fastestGrowth(const Matrix& slopes) {
    Matrix square(slopes.rows, slopes.rows);
    for (std::size_t row = 0; row < slopes.rows; ++row)
        std::copy_n(&slopes.values[row * slopes.columns], slopes.rows, &square(row, 0));
    const std::vector<std::complex<double>> rates = eigenvalues(square);
    return rates.empty() ? HUGE_VAL : rates.front().real();
}

/// target = matrix·source.
void multiplyInto(const Matrix& matrix, const double* source, double* target) {
    for (std::size_t row = 0; row < matrix.rows; ++row)
        target[row] = std::inner_product(source, source + matrix.columns, &matrix.values[row * matrix.columns], 0.0);
}

} // namespace

Monodromy::Monodromy(const CycleEquations& equations, const MeshedCycle& cycle) : equations_(equations), cycle_(cycle) {
    CycleSite site(equations, cycle);
    cutPieces(site);
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
        Piece& piece = pieces_[k];
        const std::size_t stage = cycle.elements()[piece.element].stage;
        piece.saltation = identityOf(cycle.dimension());
        if (piece.element == cycle.startOf(stage).element && piece.shares.lo == 0)
            addSaltation(site, stage, piece);
        addResponse(site, k);
    }
}

void Monodromy::cutPieces(CycleSite& site) {
    // Over this many times of change Radau's error is below 1e-7. What is much faster is a decay, and needs no digits.
    // A delayed value is read between the nodes, where the order is lower.
    const double longestPiece = equations_.lagCount() > 0 ? 1 : 2.5;
    constexpr double mostPieces = 6;
    const Vector corners = delayedCornersOf(equations_, cycle_);
    for (std::size_t k = 0; k < cycle_.elements().size(); ++k) {
        const MeshElement& element = cycle_.elements()[k];
        site.moveTo({k, 0.5});
        const Matrix& slopes = site.linearised(site.motionOf(element.stage)).slopes;
        const double wanted = std::ceil(element.length * paceOf(slopes, equations_.lagCount()) / longestPiece);
        if (wanted > mostPieces && equations_.lagCount() == 0)
            isResolved_ = isResolved_ && element.length * fastestGrowth(slopes) < mostPieces * longestPiece;
        const int count = wanted > 1 ? static_cast<int>(std::min(wanted, mostPieces)) : 1;
        Vector shares;
        for (int i = 0; i <= count; ++i)
            shares.push_back(static_cast<double>(i) / count);
        addPieces(k, std::move(shares), corners);
    }
}

// A disturbance jumps at an event, so a cut that only came near the return of that jump would cost digits at once.
void Monodromy::addPieces(std::size_t element, Vector shares, const Vector& corners) {
    const MeshElement& span = cycle_.elements()[element];
    for (const double time : corners) {
        const double share = (time - span.start) / span.length;
        const auto isAtCut = [&](double cut) {
            return std::abs(share - cut) * span.length < shortestPiece * cycle_.period();
        };
        if (share > 0 && share < 1 && std::ranges::none_of(shares, isAtCut))
            shares.push_back(share);
    }
    std::ranges::sort(shares);
    for (std::size_t k = 1; k < shares.size(); ++k)
        pieces_.push_back({element,
                           {shares[k - 1], shares[k]},
                           {cycle_.timeAt({element, shares[k - 1]}), cycle_.timeAt({element, shares[k]})}});
}

Monodromy::Tap Monodromy::tapAt(double time, double lead, const Matrix& slopes, std::size_t lag, double factor) {
    const double turns = std::floor((time - lead) / cycle_.period());
    const double within = time - turns * cycle_.period();
    const auto after = std::ranges::upper_bound(pieces_.begin() + 1, pieces_.end(), within - lead, {},
                                                [](const Piece& piece) { return piece.times.lo; });
    const Interval times = (after - 1)->times;
    const std::size_t size = cycle_.dimension();
    Tap tap{0, (after - 1 - pieces_.begin()) + static_cast<std::ptrdiff_t>(turns) * std::ssize(pieces_),
            valueWeights((within - times.lo) / times.width()), Matrix(slopes.rows, size)};
    for (std::size_t row = 0; row < slopes.rows; ++row) {
        for (std::size_t i = 0; i < size; ++i)
            tap.slopes(row, i) = factor * slopes(row, (lag + 1) * size + i);
    }
    pastPieces_ = std::max(pastPieces_, static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, -tap.piece)));
    longestDelay_ = std::max(longestDelay_, -time);
    return tap;
}

// The event comes earlier by δg/g′, and for that long the new field acts in place of the old.
void Monodromy::addSaltation(CycleSite& site, std::size_t stage, Piece& first) {
    const std::size_t before = cycle_.previousStage(stage);
    const MotionGuard* const exit = site.exitOf(before);
    // Sliding ends tangentially, with no jump of the field.
    if (exit == nullptr || exit->condition.kind != Condition::Kind::Side)
        return;
    site.moveTo(cycle_.startOf(stage));
    const Vector arriving = site.velocity(site.motionOf(before));
    const Vector leaving = site.velocity(site.motionOf(stage));
    const Linearised& margin = site.linearised(exit->margin);
    const double approach = site.rateOf(margin, arriving);
    Matrix kicks(arriving.size(), equations_.firstParameterInput());
    for (std::size_t row = 0; row < kicks.rows; ++row) {
        for (std::size_t k = 0; k < kicks.columns; ++k)
            kicks(row, k) = (leaving[row] - arriving[row]) * margin.slopes(0, k) / approach;
        for (std::size_t i = 0; i < kicks.rows; ++i)
            first.saltation(row, i) += kicks(row, i);
    }
    for (std::size_t lag = 0; lag < site.lags().size(); ++lag) {
        const double justBefore = first.times.lo - 1e-12 * cycle_.period();
        first.saltationTaps.push_back(tapAt(std::min(site.lags()[lag].time, justBefore), 0, kicks, lag, 1));
    }
}

void Monodromy::addResponse(CycleSite& site, std::size_t index) {
    // A piece may end where a jump comes back, and its last point must still see what was before the jump.
    const double lead = 2 * shortestPiece * cycle_.period();
    Piece& piece = pieces_[index];
    const std::size_t size = cycle_.dimension();
    const std::size_t rows = collocationDegree * size;
    const double length = piece.times.width();
    Matrix& system = piece.response = Matrix(rows, rows + size + (site.lags().empty() ? 0 : rows));
    // The first node is known, and goes to the right side.
    const auto addTerm = [&](std::size_t row, std::size_t variable, const NodeWeights& weights, double factor) {
        system(row, rows + variable) -= factor * weights[0];
        for (std::size_t node = 1; node <= collocationDegree; ++node)
            system(row, (node - 1) * size + variable) += factor * weights[node];
    };
    const auto addTerms = [&](std::size_t firstRow, const Matrix& slopes, const NodeWeights& weights, double factor) {
        for (std::size_t row = 0; row < size; ++row) {
            for (std::size_t i = 0; i < size; ++i)
                addTerm(firstRow + row, i, weights, factor * slopes(row, i));
        }
    };
    for (std::size_t k = 0; k < collocationDegree; ++k) {
        const CollocationPoint& point = radauRule()[k];
        site.moveTo({piece.element, piece.shares.at(point.at)});
        const Matrix& slopes = site.linearised(site.motionOf(cycle_.elements()[piece.element].stage)).slopes;
        for (std::size_t i = 0; i < size; ++i)
            addTerm(k * size + i, i, point.slope, 1);
        addTerms(k * size, slopes, point.value, -length);
        for (std::size_t lag = 0; lag < site.lags().size(); ++lag) {
            const double time = site.lags()[lag].time;
            Tap tap = tapAt(time, k + 1 == collocationDegree ? lead : 0, slopes, lag, length);
            tap.firstRow = k * size;
            if (tap.piece >= static_cast<std::ptrdiff_t>(index))
                addTerms(k * size, tap.slopes, valueWeights((time - piece.times.lo) / length), -1);
            else
                piece.taps.push_back(std::move(tap));
        }
    }
    for (std::size_t row = 0; row < rows && !site.lags().empty(); ++row)
        system(row, rows + size + row) = 1;
    solveInPlace(system);
}

void Monodromy::addTaps(const std::vector<Tap>& taps, const Vector& values, Vector& sums) const {
    const std::size_t size = cycle_.dimension();
    for (const Tap& tap : taps) {
        const std::size_t first =
            static_cast<std::size_t>(static_cast<std::ptrdiff_t>(pastPieces_) + tap.piece) * pieceSize();
        for (std::size_t i = 0; i < size; ++i) {
            double value = 0;
            for (std::size_t node = 0; node <= collocationDegree; ++node)
                value += tap.weights[node] * values[first + node * size + i];
            for (std::size_t row = 0; row < size; ++row)
                sums[tap.firstRow + row] += tap.slopes(row, i) * value;
        }
    }
}

void Monodromy::advance(const Piece& piece, const Vector& driving, std::span<double> nodes) const {
    const std::size_t size = cycle_.dimension();
    const Matrix& response = piece.response;
    for (std::size_t row = 0; row < response.rows; ++row) {
        const double* const byStart = &response.values[row * response.columns + response.rows];
        const double free = std::inner_product(byStart, byStart + size, nodes.begin(), 0.0);
        nodes[size + row] = std::inner_product(driving.begin(), driving.end(), byStart + size, free);
    }
}

Vector Monodromy::apply(const Vector& past) const {
    const std::size_t size = cycle_.dimension();
    Vector values = past;
    values.resize(past.size() + pieces_.size() * pieceSize());
    Vector sums;
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
        const std::size_t first = past.size() + k * pieceSize();
        sums.resize(size);
        multiplyInto(pieces_[k].saltation, &values[first - size], sums.data());
        addTaps(pieces_[k].saltationTaps, values, sums);
        std::ranges::copy(sums, &values[first]);
        sums.assign(collocationDegree * size, 0);
        addTaps(pieces_[k].taps, values, sums);
        advance(pieces_[k], sums, std::span(values).subspan(first, pieceSize()));
    }
    return {values.end() - std::ssize(past), values.end()};
}

Vector Monodromy::shift() const {
    CycleSite site(equations_, cycle_);
    Vector past;
    for (std::size_t back = pastPieces_; back > 0; --back) {
        const Piece& piece = pieces_[pieces_.size() - 1 - (back - 1) % pieces_.size()];
        for (const double share : collocationNodes()) {
            site.moveTo({piece.element, piece.shares.at(share)});
            std::ranges::copy(site.velocity(site.motionOf(cycle_.elements()[piece.element].stage)),
                              std::back_inserter(past));
        }
    }
    return past;
}

Monodromy::Transverse Monodromy::transverse() const {
    const std::size_t size = cycle_.dimension();
    // The turn begins after the element that ends fastest, where the direction of the flow is surest.
    CycleSite site(equations_, cycle_);
    Matrix flow(1, size);
    std::size_t last = 0;
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
        if (pieces_[k].shares.hi < 1)
            continue;
        site.moveTo({pieces_[k].element, 1});
        Vector velocity = site.velocity(site.motionOf(cycle_.elements()[pieces_[k].element].stage));
        const auto squared = [](const Vector& rates) {
            return std::inner_product(rates.begin(), rates.end(), rates.begin(), 0.0);
        };
        if (squared(velocity) > squared(flow.values)) {
            flow.values = std::move(velocity);
            last = k;
        }
    }
    Matrix images = identityOf(size);
    Vector nodes(pieceSize());
    for (std::size_t k = 1; k <= pieces_.size(); ++k) {
        const Piece& piece = pieces_[(last + k) % pieces_.size()];
        for (std::size_t i = 0; i < size; ++i) {
            multiplyInto(piece.saltation, &images(i, 0), nodes.data());
            advance(piece, {}, nodes);
            std::ranges::copy(std::span(nodes).last(size), &images(i, 0));
        }
    }
    const Matrix monodromy = transposed(images);
    Vector returned(size);
    multiplyInto(monodromy, flow.values.data(), returned.data());
    return {restrictedToKernel(monodromy, flow), isResolved_ ? relativeGap(flow.values, returned) : HUGE_VAL,
            scaledDistance(monodromy.values, Vector(size * size), Vector(size * size, 1))};
}

double relativeGap(const Vector& wanted, const Vector& got) {
    const Vector ones(wanted.size(), 1);
    return scaledDistance(wanted, got, ones) / scaledDistance(wanted, Vector(wanted.size()), ones);
}

} // namespace switchplane
