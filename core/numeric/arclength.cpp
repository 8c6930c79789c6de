#include "core/numeric/arclength.h"

#include "core/expr/derivative.h"
#include "core/numeric/newton.h"
#include "core/numeric/relative.h"

#include <numeric>

namespace switchplane {
namespace {

/// A curve that cannot be followed by steps this short is lost, unless it has come to a kink.
constexpr double shortestStep = 1e-9;
constexpr double kinkStep = 1e-5;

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

Arclength::Arclength(Graph& graph, const Nodes& functions, Vector sizes, Vector fixedScale)
    : sizes_(std::move(sizes)), fixedScale_(std::move(fixedScale)), functions_(graph, functions),
      slopes_(graph, jacobian(graph, functions, sizes_.size() + fixedScale_.size())) {}

Vector Arclength::scaleAt(const Vector& point) const {
    // About the width of a picture that shows such values.
    constexpr double scaleOfSize = 3;
    Vector scale = sizesAt(point, sizes_);
    for (double& entry : scale)
        entry *= scaleOfSize;
    scale.insert(scale.end(), fixedScale_.begin(), fixedScale_.end());
    return scale;
}

Matrix Arclength::bordered(const Vector& point, const Vector& lastRow, Vector& values) const {
    const Vector scale = scaleAt(point);
    const std::size_t size = scale.size();
    Matrix matrix(size, size);
    slopes_.evaluate(point, std::span(matrix.values).first(size * (size - 1)));
    // A row is not scaled by its own size alone: where curves cross, a whole row may rightly vanish.
    Vector nearby = point;
    for (std::size_t i = 0; i < size; ++i)
        nearby[i] += 0.01 * scale[i] / static_cast<double>(i + 1);
    const Vector typical = slopes_.values(nearby);
    values.resize(size);
    for (std::size_t row = 0; row + 1 < size; ++row) {
        double largest = 1e-300;
        for (std::size_t i = 0; i < size; ++i)
            largest = std::max({largest, std::abs(matrix(row, i) *= scale[i]),
                                std::min(std::abs(typical[row * size + i]) * scale[i], 1e300) / 10});
        values[row] /= largest;
        for (std::size_t i = 0; i < size; ++i)
            matrix(row, i) /= largest;
    }
    std::ranges::copy(lastRow, matrix.values.end() - static_cast<std::ptrdiff_t>(size));
    return matrix;
}

Vector Arclength::moved(Vector point, const Vector& direction, double length) const {
    const Vector scale = scaleAt(point);
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] += length * direction[i] * scale[i];
    return point;
}

Vector Arclength::chord(const Vector& from, const Vector& to) const {
    const Vector scale = scaleAt(from);
    Vector direction;
    for (std::size_t i = 0; i < from.size(); ++i)
        direction.push_back((to[i] - from[i]) / scale[i]);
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
        const Vector step = solved(matrix, values);
        guess = moved(std::move(guess), step, -1);
        if (std::sqrt(dot(step, step)) < 1e-11 && dot(values, values) < 1e-18)
            return guess;
    }
    return std::nullopt;
}

Vector Arclength::between(const Vector& from, const Vector& to, double share) const {
    // A tangent that strays this far from the chord is that of a crossing curve, or of a kink.
    constexpr double leastCosine = 0.99;
    const Vector straight = chord(from, to);
    Vector guess = pointBetween(from, to, share);
    // Hermite's cubic. From the chord, Newton's method may end on another curve where two cross.
    for (const bool isFirst : {true, false}) {
        const Vector& end = isFirst ? from : to;
        const Vector scale = scaleAt(end);
        Vector along(guess.size());
        for (std::size_t i = 0; i < along.size(); ++i)
            along[i] = (to[i] - from[i]) / scale[i];
        const double length = std::sqrt(dot(along, along));
        const Vector slope = tangent(end, normalised(along));
        const double projection = dot(slope, along);
        const double weight = share * (1 - share) * (isFirst ? 1 - share : -share);
        // Each tangent is stretched until it advances along the chord as the chord does.
        for (std::size_t i = 0; i < guess.size() && projection > leastCosine * length; ++i)
            guess[i] += weight * (slope[i] * length * length / projection - along[i]) * scale[i];
    }
    const Vector found = corrected(guess, straight).value_or(guess);
    return distance(guess, found) <= distance(from, to) + 1e-10 ? found : guess;
}

bool Arclength::passesThrough(const Vector& from, const Vector& to, const Vector& point) const {
    // The scale changes along the way, so the foot is found by iteration.
    constexpr int rounds = 3;
    constexpr double sameReach = 1e-6;
    if (distance(to, point) > 1.5 * distance(to, from) + sameReach)
        return false;
    const Vector scale = scaleAt(point);
    const auto progress = [&](const Vector& a, const Vector& b) {
        double sum = 0;
        for (std::size_t i = 0; i < scale.size(); ++i)
            sum += (b[i] - a[i]) * (to[i] - from[i]) / (scale[i] * scale[i]);
        return sum;
    };
    Vector foot = from;
    double share = 0;
    for (int round = 0; round < rounds && distance(point, foot) >= sameReach; ++round) {
        share += progress(foot, point) / progress(from, to);
        foot = between(from, to, share);
    }
    return distance(point, foot) < sameReach;
}

Vector Arclength::tangent(const Vector& point, const Vector& along) const {
    Vector unused;
    const Matrix matrix = bordered(point, along, unused);
    const Vector direction =
        allFinite(matrix.values) ? solved(matrix, unitVector(along.size(), along.size() - 1)) : along;
    return normalised(direction, dot(direction, along) < 0 ? -1 : 1);
}

Vector Arclength::tangent(const Vector& point) const {
    Vector unused;
    const Matrix slopes = bordered(point, Vector(point.size()), unused);
    return allFinite(slopes.values) ? weakestDirection(slopes) : unitVector(point.size(), 0);
}

double Arclength::regularity(const Vector& point) const {
    Vector unused;
    const Matrix matrix = bordered(point, tangent(point), unused);
    if (!allFinite(matrix.values))
        return 0;
    const Vector weakest = weakestDirection(matrix);
    double length = 0;
    for (std::size_t row = 0; row < matrix.rows; ++row) {
        const auto entries = matrix.values.begin() + static_cast<std::ptrdiff_t>(row * matrix.columns);
        length = std::hypot(length, std::inner_product(weakest.begin(), weakest.end(), entries, 0.0));
    }
    return length;
}

bool Arclength::isOneArc(const Vector& from, const Vector& first, const Vector& to, Vector last) const {
    constexpr double largestTurn = 0.06;
    // On one smooth arc the chord lies midway between the tangents. After a jump onto a curve that crosses at a
    // shallow angle, it lies along the first.
    constexpr double largestSkew = 0.2;
    constexpr double skewAtInflection = 1e-4;
    const Vector scale = scaleAt(from);
    const Vector lastScale = scaleAt(to);
    for (std::size_t i = 0; i < last.size(); ++i)
        last[i] *= lastScale[i] / scale[i];
    last = normalised(last);
    const Vector straight = chord(from, to);
    double turn = 0;
    double skew = 0;
    for (std::size_t i = 0; i < last.size(); ++i) {
        turn = std::hypot(turn, last[i] - first[i]);
        skew = std::hypot(skew, straight[i] - (first[i] + last[i]) / 2);
    }
    return turn < largestTurn && skew < largestSkew * turn + skewAtInflection;
}

std::optional<Vector> Arclength::aroundKink(const Vector& point, const Vector& direction) const {
    constexpr double sameWay = 0.9999;
    // Just beyond the kink the slopes are those of the next piece. Only one half of that piece's curve is real.
    Vector unused;
    const Vector beyond = moved(point, direction, kinkStep / 10);
    const Matrix slopes = bordered(beyond, Vector(point.size()), unused);
    const Vector along = allFinite(slopes.values) ? weakestDirection(slopes) : direction;
    if (std::abs(dot(along, direction)) > sameWay)
        return std::nullopt;
    for (const double length : {kinkStep, -kinkStep}) {
        const Vector guess = moved(point, along, length);
        if (auto next = corrected(guess, along); next && distance(guess, *next) < kinkStep / 100)
            return next;
    }
    return std::nullopt;
}

std::vector<Vector> Arclength::follow(const Vector& start, Vector direction, const StepLimit& longestStep,
                                      const std::function<bool(const Vector&)>& goesOn, bool& lost) const {
    constexpr std::size_t mostPoints = 3000;
    std::vector<Vector> points;
    for (double length = longestStep(start, direction) / 4; length > shortestStep && points.size() < mostPoints;) {
        const Vector from = points.empty() ? start : points.back();
        const auto next = corrected(moved(from, direction, length), direction);
        const Vector turned = next ? tangent(*next, direction) : Vector(direction.size());
        // A kink, as from abs or min, turns the curve however short the step.
        const bool atKink = length < 1e-7 && dot(turned, direction) > 0.05;
        if (!next || (!atKink && !isOneArc(from, direction, *next, turned))) {
            length /= 2;
            if (const auto beyond = length <= shortestStep ? aroundKink(from, direction) : std::nullopt) {
                points.push_back(*beyond);
                direction = tangent(*beyond, chord(from, *beyond));
                length = kinkStep;
            }
            continue;
        }
        const bool closes =
            points.size() > 8 && distance(from, start) <= length && dot(chord(from, start), direction) > 0.9;
        points.push_back(closes ? start : *next);
        if (closes || !goesOn(*next))
            return points;
        direction = turned;
        length = std::min(1.6 * length, longestStep(*next, direction));
    }
    lost = true;
    return points;
}

Vector Arclength::crossingDirection(const Vector& point, std::size_t fixed) const {
    Vector unused;
    return weakestDirection(bordered(point, unitVector(point.size(), fixed), unused));
}

bool Arclength::crossingCurveTurns(const Vector& point, std::size_t fixed) const {
    constexpr double offset = 1e-3;
    constexpr double noise = 1e-12;
    const Vector direction = crossingDirection(point, fixed);
    // Between two points on one side, so that the error of `point` drops out.
    const auto advance = [&](double length) {
        const auto near = corrected(moved(point, direction, length), direction);
        const auto far = corrected(moved(point, direction, 2 * length), direction);
        const double change = near && far ? ((*far)[fixed] - (*near)[fixed]) / scaleAt(point)[fixed] : 0;
        return std::abs(change) > noise ? change : 0;
    };
    return advance(offset) * advance(-offset) > 0;
}

} // namespace switchplane
