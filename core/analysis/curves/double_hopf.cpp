#include "core/analysis/curves/double_hopf.h"

#include "core/numeric/newton.h"
#include "core/numeric/relative.h"

namespace switchplane {
namespace {

/// In the unit square.
std::array<Vec2, 2> chordOf(const FollowedCurve& curve, const Vector& from, const Vector& to) {
    return {curve.rectangle.toUnit(curve.valuesAt(from)), curve.rectangle.toUnit(curve.valuesAt(to))};
}

/// The step of a curve that ends at this site.
struct HopfStep {
    const FollowedCurve* curve;
    std::size_t end;

    [[nodiscard]] Vector siteAt(double share) const {
        return pointBetween(curve->sites[end - 1], curve->sites[end], share);
    }
    [[nodiscard]] std::array<Vec2, 2> chord() const {
        return chordOf(*curve, curve->sites[end - 1], curve->sites[end]);
    }
};

/// The share of each chord at which the lines through the two meet. Not finite if they are parallel but for rounding.
std::array<double, 2> meetingOf(const std::array<Vec2, 2>& first, const std::array<Vec2, 2>& second) {
    constexpr double leastSine = 1e-4;
    const auto cross = [](Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; };
    const Vec2 gap = second[0] - first[0];
    const double area = cross(first[1] - first[0], second[1] - second[0]);
    if (std::abs(area) < leastSine * (first[1] - first[0]).length() * (second[1] - second[0]).length())
        return {NAN, NAN};
    return {cross(gap, second[1] - second[0]) / area, cross(gap, first[1] - first[0]) / area};
}

/// Newton's method, with each curve replaced by its tangent.
std::optional<SpecialPoint> refinedCrossing(const ParameterPlane& plane, const VariedEquations& equations,
                                            const std::array<HopfStep, 2>& steps, std::array<double, 2> shares) {
    constexpr int rounds = 5;
    constexpr double sameState = 1e-6;
    const FollowedCurve& curve = *steps[0].curve;
    const PlaneMode mode(equations, curve.recipe.sides);
    const auto systemOf = [&](std::size_t i) {
        return CurveSystem(mode, curve.recipe, plane, steps.at(i).siteAt(shares.at(i)), curve.sizes, {});
    };
    const std::array systems{systemOf(0), systemOf(1)};
    std::array points{systems[0].guess(), systems[1].guess()};
    for (int round = 0; round < rounds; ++round) {
        std::array<Vector, 2> ahead;
        for (std::size_t i = 0; i < 2; ++i) {
            const Arclength& arclength = systems.at(i).arclength();
            const std::optional<Vector> point = arclength.corrected(points.at(i), arclength.tangent(points.at(i)));
            if (!point)
                return std::nullopt;
            points.at(i) = *point;
            ahead.at(i) = arclength.moved(*point, arclength.tangent(*point), 1);
        }
        shares = meetingOf(chordOf(curve, points[0], ahead[0]), chordOf(curve, points[1], ahead[1]));
        points = {pointBetween(points[0], ahead[0], shares[0]), pointBetween(points[1], ahead[1], shares[1])};
    }
    if (!(relativeDistance(points[0], points[1], curve.sizes) < sameState))
        return std::nullopt;
    return SpecialPoint{SpecialPoint::Kind::DoubleHopf, curve.valuesAt(points[0]),
                        curve.stateAt(systems[0].siteOf(points[0]))};
}

} // namespace

std::vector<SpecialPoint> doubleHopfPoints(const ParameterPlane& plane, const VariedEquations& equations,
                                           const std::vector<FollowedCurve>& curves) {
    // Of ω² and of the state, between the two chords where they cross.
    constexpr double leastDifference = 1e-2;
    std::vector<HopfStep> steps;
    for (const FollowedCurve& curve : curves) {
        for (std::size_t end = 1; end < curve.sites.size() && curve.recipe.kind == Bifurcation::Kind::Hopf; ++end)
            steps.push_back({&curve, end});
    }
    std::vector<std::array<Vec2, 2>> chords;
    std::ranges::transform(steps, std::back_inserter(chords), &HopfStep::chord);
    std::vector<SpecialPoint> found;
    for (std::size_t i = 0; i < steps.size() && !plane.stop.stop_requested(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            const std::array<double, 2> shares = meetingOf(chords[i], chords[k]);
            if (!Rect{{0, 1}, {0, 1}}.contains({shares[0], shares[1]}) ||
                steps[i].curve->recipe != steps[k].curve->recipe)
                continue;
            const Vector first = steps[i].siteAt(shares[0]);
            const Vector second = steps[k].siteAt(shares[1]);
            if (std::abs(first.back() - second.back()) <= leastDifference * first.back() ||
                relativeDistance(first, second, steps[i].curve->sizes) > leastDifference)
                continue;
            if (const auto point = refinedCrossing(plane, equations, {steps[i], steps[k]}, shares))
                found.push_back(*point);
        }
    }
    return found;
}

} // namespace switchplane
