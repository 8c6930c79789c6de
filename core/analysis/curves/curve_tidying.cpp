#include "core/analysis/curves/curve_tidying.h"

#include <map>

namespace switchplane {
namespace {

/// Two polylines of one curve keep this close to each other.
constexpr double sameCurveReach = 2e-4;

Polyline inUnitSquare(Polyline line, const Rect& rectangle) {
    for (Vec2& point : line)
        point = rectangle.toUnit(point);
    return line;
}

double lengthOf(const Polyline& line) {
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        length += (line[i] - line[i - 1]).length();
    return length;
}

bool liesOnAny(Vec2 point, const std::vector<Polyline>& lines) {
    const auto isNear = [&](Vec2 a, Vec2 b) { return distanceToSegment(point, a, b) < sameCurveReach; };
    return std::ranges::any_of(
        lines, [&](const Polyline& line) { return std::ranges::adjacent_find(line, isNear) != line.end(); });
}

/// Whether cycles of no size have a bifurcation of this kind at such a point.
bool springsFrom(Bifurcation::Kind kind, SpecialPoint::Kind origin) {
    using enum SpecialPoint::Kind;
    switch (kind) {
    case Bifurcation::Kind::CycleFold: return origin == Bautin || origin == BoundaryHopf;
    case Bifurcation::Kind::Homoclinic:
    case Bifurcation::Kind::Heteroclinic: return origin == BogdanovTakens;
    case Bifurcation::Kind::Torus:
    case Bifurcation::Kind::CycleTranscritical: return origin == ZeroHopf || origin == DoubleHopf;
    case Bifurcation::Kind::Grazing: return origin == BoundaryHopf;
    default: return false;
    }
}

} // namespace

void dropRepeats(std::vector<BifurcationCurve>& curves, const Rect& rectangle) {
    constexpr double longestSpeck = 2e-6;
    std::ranges::stable_sort(curves, {}, [&](const BifurcationCurve& curve) {
        return std::pair(curve.kind, -lengthOf(inUnitSquare(curve.points, rectangle)));
    });
    std::map<Bifurcation::Kind, std::vector<Polyline>> kept;
    std::vector<BifurcationCurve> distinct;
    for (BifurcationCurve& curve : curves) {
        std::vector<Polyline>& others = kept[curve.kind];
        Polyline line = inUnitSquare(curve.points, rectangle);
        const bool isSpeck = lengthOf(line) < longestSpeck && !curve.isLost[0] && !curve.isLost[1];
        if (isSpeck || std::ranges::all_of(line, [&](Vec2 point) { return liesOnAny(point, others); }))
            continue;
        others.push_back(std::move(line));
        distinct.push_back(std::move(curve));
    }
    curves = std::move(distinct);
}

std::vector<Polyline> partsOffCurves(const std::vector<Polyline>& lines, const std::vector<BifurcationCurve>& curves,
                                     const Rect& rectangle) {
    std::vector<Polyline> known;
    known.reserve(curves.size());
    for (const BifurcationCurve& curve : curves)
        known.push_back(inUnitSquare(curve.points, rectangle));
    std::vector<Polyline> parts;
    for (const Polyline& line : lines) {
        const auto isOff = [&](std::size_t i) { return !liesOnAny(rectangle.toUnit(line[i]), known); };
        bool isOpen = false;
        for (std::size_t i = 1; i < line.size(); ++i) {
            const bool isKept = isOff(i - 1) || isOff(i);
            if (isKept && !isOpen)
                parts.push_back({line[i - 1]});
            if (isKept)
                parts.back().push_back(line[i]);
            isOpen = isKept;
        }
    }
    return parts;
}

bool retracesAFold(const BifurcationCurve& curve, const std::vector<BifurcationCurve>& others, const Rect& rectangle) {
    const bool isLoop = curve.kind == Bifurcation::Kind::Homoclinic || curve.kind == Bifurcation::Kind::Heteroclinic;
    if (!isLoop || !(curve.isLost[0] || curve.isLost[1]))
        return false;
    std::vector<Polyline> folds;
    for (const BifurcationCurve& other : others) {
        if (other.kind == Bifurcation::Kind::Fold)
            folds.push_back(inUnitSquare(other.points, rectangle));
    }
    return std::ranges::all_of(curve.points, [&](Vec2 point) { return liesOnAny(rectangle.toUnit(point), folds); });
}

void joinToOrigins(BifurcationCurve& curve, const std::vector<SpecialPoint>& points, const Rect& rectangle) {
    constexpr double longestGap = 0.03;
    for (bool& isLost : curve.isLost) {
        const Vec2 end = rectangle.toUnit(curve.points.front());
        const auto gapTo = [&](const SpecialPoint& point) {
            return springsFrom(curve.kind, point.kind) ? (rectangle.toUnit(point.at) - end).length() : HUGE_VAL;
        };
        const auto origin = std::ranges::min_element(points, {}, gapTo);
        const bool isLoose =
            Rect{{0, 1}, {0, 1}}.grown(-1e-6).contains(end) && curve.points.front() != curve.points.back();
        if (isLoose && origin != points.end() && gapTo(*origin) < longestGap &&
            gapTo(*origin) <= (rectangle.toUnit(origin->at) - rectangle.toUnit(curve.points.back())).length()) {
            curve.points.insert(curve.points.begin(), origin->at);
            curve.states.insert(curve.states.begin(), origin->state);
            isLost = false;
        }
        std::ranges::reverse(curve.points);
        std::ranges::reverse(curve.states);
    }
}

bool settleAtEdges(BifurcationCurve& curve, const Rect& rectangle) {
    constexpr double hugging = 2e-4;
    constexpr double near = 1e-3;
    const auto keepsOff = [&](Vec2 point, double share) { return rectangle.grown(-share).contains(point); };
    curve.isLost = {curve.isLost[0] && keepsOff(curve.points.front(), near),
                    curve.isLost[1] && keepsOff(curve.points.back(), near)};
    return std::ranges::any_of(curve.points, [&](Vec2 point) { return keepsOff(point, hugging); });
}

} // namespace switchplane
