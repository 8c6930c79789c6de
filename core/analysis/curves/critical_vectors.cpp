#include "core/analysis/curves/critical_vectors.h"

#include "core/expr/derivative.h"

#include <numeric>

namespace switchplane {
namespace {

Vector orientedLike(Vector vector, const Vector& model) {
    if (std::inner_product(vector.begin(), vector.end(), model.begin(), 0.0) < 0)
        std::ranges::transform(vector, vector.begin(), std::negate());
    return vector;
}

} // namespace

std::size_t largestEntry(const Vector& vector) {
    const auto largest = std::ranges::max_element(vector, {}, [](double entry) { return std::abs(entry); });
    return static_cast<std::size_t>(largest - vector.begin());
}

CriticalVectors::CriticalVectors(PlaneMode& mode, const Nodes& rest, const Vector& place, const Vector& scale)
    : rowUnits(rest.size(), std::numeric_limits<double>::min()), placeSize_(mode.placeSize()) {
    // At a bifurcation a whole row may vanish, so the slopes a little way off count too.
    constexpr double offset = 0.03;
    Graph& graph = mode.graph();
    PlaneMode::Pencil parts = mode.pencil(graph.input(placeSize_));
    parts.real.insert(parts.real.end(), parts.imaginary.begin(), parts.imaginary.end());
    pencil_ = Tape(graph, parts.real);
    for (std::size_t i = 0; i < rest.size(); ++i)
        units.push_back(scale[mode.slotOf(i)]);
    Vector nearby = place;
    for (std::size_t i = 0; i < placeSize_; ++i)
        nearby[i] += offset * scale[i] / static_cast<double>(i + 1);
    const Tape slopes(graph, jacobian(graph, rest, placeSize_));
    for (const Vector& values : {slopes.values(place), slopes.values(nearby)}) {
        for (std::size_t k = 0; k < values.size(); ++k) {
            if (double& unit = rowUnits[k / placeSize_]; std::isfinite(values[k]))
                unit = std::max(unit, std::abs(values[k]) * scale[k % placeSize_]);
        }
    }
    for (std::size_t i = 0; i < mode.dimension(); ++i)
        rate = std::max(rate, rowUnits[i] / units[i]);
}

std::array<Matrix, 2> CriticalVectors::balanced(const Vector& place, double squaredFrequency) const {
    Vector inputs = place;
    inputs.resize(placeSize_);
    inputs.push_back(squaredFrequency);
    const Vector values = pencil_.values(inputs);
    const std::size_t size = units.size();
    std::array parts{Matrix(size, size), Matrix(size, size)};
    for (std::size_t k = 0; k < values.size(); ++k) {
        const std::size_t entry = k % (size * size);
        const double value = values[k] * units[entry % size] / rowUnits[entry / size];
        parts.at(k / (size * size)).values[entry] = std::isfinite(value) ? value : 0;
    }
    return parts;
}

CriticalVectors::Eigenvector CriticalVectors::oscillating(const Vector& place, double squaredFrequency) const {
    const std::size_t size = units.size();
    const auto [real, imaginary] = balanced(place, squaredFrequency);
    const double pace = squaredFrequency > 0 ? std::sqrt(squaredFrequency) : rate;
    // The real and imaginary parts of (R + iωS)(v + iωw) = 0, in v and pace·w.
    Matrix matrix(2 * size, 2 * size);
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t i = 0; i < size; ++i) {
            matrix(row, i) = matrix(size + row, size + i) = real(row, i);
            matrix(row, size + i) = -squaredFrequency / pace * imaginary(row, i);
            matrix(size + row, i) = pace * imaginary(row, i);
        }
    }
    const Vector any = weakestDirection(matrix);
    Vector moduli(size);
    for (std::size_t i = 0; i < size; ++i)
        moduli[i] = std::hypot(any[i], any[size + i]);
    Eigenvector result{{}, {}, largestEntry(squaredFrequency > 0 ? moduli : right(place))};

    matrix.rows += 2;
    matrix.values.resize(matrix.rows * matrix.columns);
    matrix(2 * size, result.pivot) = matrix(2 * size + 1, size + result.pivot) = 1;
    Vector target(matrix.rows);
    target[2 * size] = 1;
    const Vector solution = leastSquares(matrix, target);
    for (std::size_t i = 0; i < size; ++i) {
        result.real.push_back(solution[i] * units[i]);
        result.imaginary.push_back(solution[size + i] * units[i] / pace);
    }
    return result;
}

double CriticalVectors::simplicity(const Vector& place, const Vector& origin) const {
    const Vector p = orientedLike(left(place), left(origin));
    const Vector q = orientedLike(right(place), right(origin));
    const Matrix slope = balanced(place, 0)[1];
    double sum = 0;
    for (std::size_t k = 0; k < slope.values.size(); ++k)
        sum += p[k / q.size()] * slope.values[k] * q[k % q.size()];
    return sum;
}

double CriticalVectors::determinant(const Vector& place) const {
    const std::vector<std::complex<double>> roots = eigenvalues(balanced(place, 0)[0]);
    return std::accumulate(roots.begin(), roots.end(), std::complex<double>(1), std::multiplies()).real();
}

} // namespace switchplane
