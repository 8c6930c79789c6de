#include "core/analysis/arclength.h"

#include "core/expr/derivative.h"

#include <numeric>

namespace switchplane {
namespace {

double dot(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Vector normalised(Vector direction, double sign = 1) {
    const double length = std::sqrt(dot(direction, direction));
    for (double& entry : direction)
        entry *= length > 0 ? sign / length : 0;
    return direction;
}

} // namespace

Vector unitVector(std::size_t size, std::size_t index) {
    Vector result(size);
    result[index] = 1;
    return result;
}

Arclength::Arclength(Graph& graph, const Nodes& functions, Vector scale)
    : scale_(std::move(scale)), functions_(graph, functions),
      slopes_(graph, jacobian(graph, functions, scale_.size())) {}

Matrix Arclength::bordered(const Vector& point, const Vector& lastRow, Vector& values) const {
    const std::size_t size = scale_.size();
    Matrix matrix(size, size);
    slopes_.evaluate(point, std::span(matrix.values).first(size * (size - 1)));
    // A row is not scaled by its own size alone: where curves cross, a whole row may rightly vanish.
    Vector nearby = point;
    for (std::size_t i = 0; i < size; ++i)
        nearby[i] += 0.01 * scale_[i] / static_cast<double>(i + 1);
    const Vector typical = slopes_.values(nearby);
    values.resize(size);
    for (std::size_t row = 0; row + 1 < size; ++row) {
        double largest = 1e-300;
        for (std::size_t i = 0; i < size; ++i)
            largest = std::max({largest, std::abs(matrix(row, i) *= scale_[i]),
                                std::min(std::abs(typical[row * size + i]) * scale_[i], 1e300) / 10});
        values[row] /= largest;
        for (std::size_t i = 0; i < size; ++i)
            matrix(row, i) /= largest;
    }
    std::ranges::copy(lastRow, matrix.values.end() - static_cast<std::ptrdiff_t>(size));
    return matrix;
}

Vector Arclength::moved(Vector point, const Vector& direction, double length) const {
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] += length * direction[i] * scale_[i];
    return point;
}

Vector Arclength::chord(const Vector& from, const Vector& to) const {
    Vector direction;
    for (std::size_t i = 0; i < from.size(); ++i)
        direction.push_back((to[i] - from[i]) / scale_[i]);
    return normalised(direction);
}

std::optional<Vector> Arclength::corrected(Vector guess, const Vector& direction) const {
    constexpr int mostSteps = 14;
    for (int i = 0; i < mostSteps; ++i) {
        Vector values = functions_.values(guess);
        const Matrix matrix = bordered(guess, direction, values);
        if (!allFinite(values) || !allFinite(matrix.values))
            break;
        if (std::sqrt(dot(values, values)) < 1e-14)
            return guess;
        const Vector step = leastSquares(matrix, values);
        guess = moved(std::move(guess), step, -1);
        if (std::sqrt(dot(step, step)) < 1e-11 && dot(values, values) < 1e-18)
            return guess;
    }
    return std::nullopt;
}

Vector Arclength::between(const Vector& from, const Vector& to, double share) const {
    Vector guess = from;
    for (std::size_t i = 0; i < guess.size(); ++i)
        guess[i] += share * (to[i] - from[i]);
    const Vector found = corrected(guess, chord(from, to)).value_or(guess);
    return scaledDistance(found, guess, scale_) <= scaledDistance(from, to, scale_) + 1e-10 ? found : guess;
}

Vector Arclength::tangent(const Vector& point, const Vector& along) const {
    Vector unused;
    const Matrix matrix = bordered(point, along, unused);
    const Vector direction =
        allFinite(matrix.values) ? leastSquares(matrix, unitVector(along.size(), along.size() - 1)) : along;
    return normalised(direction, dot(direction, along) < 0 ? -1 : 1);
}

std::vector<Vector> Arclength::follow(const Vector& start, Vector direction, double longestStep,
                                      const std::function<bool(const Vector&)>& goesOn, bool& lost) const {
    constexpr std::size_t mostPoints = 3000;
    // Turning less than this in a step keeps the curve from jumping onto one that crosses it.
    constexpr double leastCosine = 0.995;
    std::vector<Vector> points;
    for (double length = longestStep / 4; length > 1e-9 && points.size() < mostPoints;) {
        const Vector from = points.empty() ? start : points.back();
        const auto next = corrected(moved(from, direction, length), direction);
        const Vector turned = next ? tangent(*next, direction) : Vector(direction.size());
        // A kink, as from abs or min, turns the curve however short the step.
        const bool atKink = length < 1e-7 && dot(turned, direction) > 0.05;
        if (!next ||
            (!atKink && (dot(turned, direction) < leastCosine || dot(chord(from, *next), direction) < leastCosine))) {
            length /= 2;
            continue;
        }
        const bool closes = points.size() > 8 && scaledDistance(from, start, scale_) <= length &&
                            dot(chord(from, start), direction) > 0.9;
        points.push_back(closes ? start : *next);
        if (closes || !goesOn(*next))
            return points;
        direction = turned;
        length = std::min(1.6 * length, longestStep);
    }
    lost = true;
    return points;
}

Vector Arclength::crossingDirection(const Vector& point, std::size_t fixed) const {
    Vector unused;
    return weakestDirection(bordered(point, unitVector(point.size(), fixed), unused));
}

bool Arclength::isSymmetric(const Vector& point, std::size_t fixed) const {
    const Vector axis = unitVector(point.size(), fixed);
    const Vector direction = crossingDirection(point, fixed);
    const auto across = [&](double length) {
        Vector values = functions_.values(moved(point, direction, length));
        const Vector left = weakestDirection(transposed(bordered(point, axis, values)));
        return dot(left, values);
    };
    const double ahead = across(1e-3);
    const double behind = across(-1e-3);
    return std::abs(ahead + behind) < std::abs(ahead - behind);
}

} // namespace switchplane
