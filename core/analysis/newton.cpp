#include "core/analysis/newton.h"

#include "core/expr/derivative.h"

namespace switchplane {

Newton::Newton(Graph& graph, const Nodes& functions, Vector scale)
    : scale_(std::move(scale)), functions_(graph, functions),
      slopes_(graph, jacobian(graph, functions, scale_.size())) {}

bool Newton::isZero(const Vector& point) const {
    Box box;
    for (std::size_t i = 0; i < scale_.size(); ++i)
        box.push_back(Interval{point[i], point[i]}.widened(1e-13 * std::abs(point[i]) + 1e-15 * scale_[i]));
    return allFinite(functions_.values(point)) && std::ranges::all_of(functions_.ranges(box), [](Interval range) {
               return range.contains(0) && range.bounded();
           });
}

Matrix Newton::balancedSlopes(const Vector& point, Vector& residual) const {
    const std::size_t size = scale_.size();
    Matrix slopes(size, size);
    slopes_.evaluate(point, slopes.values);
    for (std::size_t row = 0; row < size; ++row) {
        double largest = 0;
        for (std::size_t i = 0; i < size; ++i)
            largest = std::max(largest, std::abs(slopes(row, i) *= scale_[i]));
        const double factor = largest > 0 ? 1 / largest : 0;
        residual[row] *= factor;
        for (std::size_t i = 0; i < size; ++i)
            slopes(row, i) *= factor;
    }
    return slopes;
}

double Newton::step(Vector& point) const {
    Vector residual = functions_.values(point);
    const Matrix slopes = balancedSlopes(point, residual);
    if (!allFinite(slopes.values) || !allFinite(residual))
        return HUGE_VAL;
    const Vector correction = leastSquares(slopes, residual);
    double length = 0;
    for (std::size_t i = 0; i < scale_.size(); ++i) {
        point[i] -= correction[i] * scale_[i];
        length = std::max(length, std::abs(correction[i]));
    }
    return length;
}

Vector Newton::withExactZeros(const Vector& point) const {
    Vector snapped = point;
    for (std::size_t i = 0; i < scale_.size(); ++i)
        snapped[i] = std::abs(point[i]) < 1e-9 * scale_[i] ? 0 : point[i];
    return snapped != point && isZero(snapped) ? snapped : point;
}

std::optional<Vector> Newton::settle(Vector point) const {
    // At a zero of order m each step gains only a factor 1 − 1/m.
    constexpr int mostSteps = 250;
    for (int i = 0; i < mostSteps; ++i) {
        point = withExactZeros(point);
        if (isZero(point))
            return point;
        if (const double length = step(point); length == 0 || !(length < 10))
            break;
    }
    return std::nullopt;
}

Vector Newton::polished(Vector point) const {
    Vector better = point;
    step(better);
    return withExactZeros(isZero(better) ? better : point);
}

Vector Newton::flattestDirection(const Vector& point) const {
    Vector unused(scale_.size());
    Vector direction = weakestDirection(balancedSlopes(point, unused));
    for (std::size_t i = 0; i < scale_.size(); ++i)
        direction[i] *= scale_[i];
    return direction;
}

} // namespace switchplane
