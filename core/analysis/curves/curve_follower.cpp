#include "core/analysis/curves/curve_follower.h"

#include "core/analysis/curves/point_tests.h"
#include "core/numeric/newton.h"
#include "core/numeric/relative.h"

#include <utility>

namespace switchplane {
namespace {

/// With the largest turn that `Arclength` allows, a chord then strays from the curve by less than 10⁻⁴.
constexpr double longestCurveStep = 1.0 / 80;
/// Of a site from a chord, in units of the scale.
constexpr double chordError = 4e-4;
/// In multiples of the variables' sizes. A curve that gets to the first is on its way to infinity, and at the second
/// the parameters have all but stopped changing.
constexpr double escapeStart = 1e3;
constexpr double escapeEnd = 1e6;

/// One half of a curve. It is followed in legs, each with a system of its own.
class HalfCurve {
public:
    HalfCurve(const PlaneMode& mode, const ParameterPlane& plane, const PointTests& tests, FollowedCurve& curve)
        : mode_(mode), plane_(plane), tests_(tests), curve_(curve), origin_(curve.sites.back()),
          usualSizes_(sizesAt(origin_, curve.sizes)) {}

    /// Adds to the curve's sites, after the last.
    FollowedCurve::End follow(CurveSystem system, Vector start, Vector direction) {
        // Each leg takes a vector or ω² through a factor of four.
        constexpr int mostLegs = 60;
        firstMargins_ = system.margins(start);
        for (int leg = 0; leg < mostLegs; ++leg) {
            if (const auto end = followLeg(system, start, direction))
                return *end;
            const Vector site = curve_.sites.back();
            const Vector before = curve_.sites[curve_.sites.size() - 2];
            const Vec2 step = unitPlace(site) - unitPlace(before);
            const Vec2 across = step.length() > 0 ? (1 / step.length()) * Vec2{-step.y, step.x} : Vec2{1, 0};
            system = CurveSystem(mode_, curve_.recipe, plane_, site, curve_.sizes, across);
            Vector behind = system.guess();
            std::ranges::copy(before, behind.begin());
            direction = system.arclength().tangent(system.guess(), system.arclength().chord(behind, system.guess()));
            start = system.arclength().corrected(system.guess(), direction).value_or(system.guess());
        }
        return endWhereStuck(system, start);
    }

    bool isClosed = false;

private:
    [[nodiscard]] Vec2 unitPlace(const Vector& site) const { return curve_.rectangle.toUnit(curve_.valuesAt(site)); }

    [[nodiscard]] double remotenessOf(const Vector& point) const {
        return scaledDistance(point, Vector(usualSizes_.size()), usualSizes_);
    }

    /// Nothing if the curve goes on with another system.
    std::optional<FollowedCurve::End> followLeg(const CurveSystem& system, const Vector& start,
                                                const Vector& direction) {
        std::optional<FollowedCurve::End> end;
        Vector from = start;
        const auto goesOn = [&](const Vector& to) {
            end = takeStep(system, from, to);
            return !system.isOutgrown(std::exchange(from, to), to) && !end;
        };
        bool isStuck = false;
        const auto longest = [](const Vector&, const Vector&) { return longestCurveStep; };
        const std::vector<Vector> points = system.arclength().follow(start, direction, longest, goesOn, isStuck);
        if (isStuck)
            return endWhereStuck(system, from);
        // `Arclength` closes a loop without asking.
        if (!end && points.back() == start) {
            end = takeStep(system, from, start).value_or(FollowedCurve::End{});
            isClosed = true;
        }
        return end;
    }

    /// A range often ends at a degenerate value, such as a rate of zero, which a curve can only come close to.
    [[nodiscard]] FollowedCurve::End endWhereStuck(const CurveSystem& system, const Vector& point) const {
        constexpr double nearShare = 1e-3;
        if (!Rect{{0, 1}, {0, 1}}.grown(-nearShare).contains(unitPlace(point)) || remotenessOf(point) > escapeStart)
            return {};
        const Vector margins = system.margins(point);
        for (std::size_t k = 0; k < margins.size(); ++k) {
            const bool wasClear = firstMargins_[k] > 0 && !isAlong(system, k);
            if (wasClear && margins[k] < nearShare * firstMargins_[k])
                return {};
        }
        return {std::nullopt, true};
    }

    /// Whether the curve lies on this limit all along.
    [[nodiscard]] bool isAlong(const CurveSystem& system, std::size_t margin) const {
        const CurveCondition condition = curve_.recipe.condition;
        return system.limitOf(margin) == CurveLimit::Surface &&
               (condition == CurveCondition::Contact || condition == CurveCondition::TangenciesMeet ||
                condition == CurveCondition::DoubleTangency);
    }

    /// The share of the step at which the curve first passes a limit, and that limit.
    [[nodiscard]] static std::optional<std::pair<double, CurveLimit>> exitWithin(const CurveSystem& system,
                                                                                 const Vector& from, const Vector& to) {
        std::optional<std::pair<double, CurveLimit>> exit;
        for (const std::size_t k : system.brokenMargins(to)) {
            const auto margin = [&](const Vector& point) { return system.margins(point)[k]; };
            const std::pair found{zeroBetween(system.arclength(), from, to, margin).value_or(0), system.limitOf(k)};
            exit = std::min(exit.value_or(found), found);
        }
        return exit;
    }

    std::optional<FollowedCurve::End> takeStep(const CurveSystem& system, const Vector& from, Vector to) {
        const Arclength& arclength = system.arclength();
        const auto exit = exitWithin(system, from, to);
        if (exit)
            to = exit->first > 0 ? arclength.between(from, to, exit->first) : from;
        // Exactly, so that no test takes the end for a Hopf point.
        if (exit && exit->second == CurveLimit::Frequency)
            to[origin_.size() - 1] = 0;
        for (const StepEvent& event : tests_.within(system, from, to)) {
            curve_.sites.push_back(system.siteOf(arclength.between(from, to, event.share)));
            if (!event.kind)
                return FollowedCurve::End{};
            mark(*event.kind);
        }
        const Vector site = system.siteOf(to);
        const bool isAtOrigin = curve_.passes(system.siteOf(from), site, origin_);
        isClosed = hasLeft_ && isAtOrigin;
        hasLeft_ = hasLeft_ || !isAtOrigin;
        curve_.sites.push_back(isClosed ? origin_ : site);
        if (exit && !isClosed)
            return endAt(exit->second);
        if (isClosed || remotenessOf(to) > escapeEnd || plane_.stop.stop_requested())
            return FollowedCurve::End{};
        return std::nullopt;
    }

    FollowedCurve::End endAt(CurveLimit limit) {
        const Bifurcation::Kind kind = curve_.recipe.kind;
        if (limit == CurveLimit::Frequency)
            mark(SpecialPoint::Kind::BogdanovTakens);
        if (limit == CurveLimit::Surface && kind == Bifurcation::Kind::Fold)
            mark(SpecialPoint::Kind::BoundaryFold);
        if (limit == CurveLimit::Surface && kind == Bifurcation::Kind::Hopf)
            mark(SpecialPoint::Kind::BoundaryHopf);
        return {limit};
    }

    void mark(SpecialPoint::Kind kind) {
        curve_.points.push_back({kind, curve_.valuesAt(curve_.sites.back()), curve_.stateAt(curve_.sites.back())});
    }

    const PlaneMode& mode_;
    const ParameterPlane& plane_;
    const PointTests& tests_;
    FollowedCurve& curve_;
    Vector origin_;
    Vector usualSizes_;
    Vector firstMargins_;
    bool hasLeft_ = false;
};

} // namespace

bool FollowedCurve::passes(const Vector& from, const Vector& to, const Vector& site) const {
    // The scale is that of `Arclength`, but wider for ω², which only has to tell different roots apart.
    constexpr double scaleOfSize = 4;
    constexpr double scaleOfFrequency = 100;
    Vector scale = sizesAt(site, sizes);
    for (double& unit : scale)
        unit *= scaleOfSize;
    scale.insert(scale.end(), {rectangle.x.width(), rectangle.y.width()});
    scale.resize(site.size(), 1);
    if (recipe.condition == CurveCondition::Hopf)
        scale.back() = scaleOfFrequency * std::max({from.back(), to.back(), std::numeric_limits<double>::min()});
    double along = 0;
    double length = std::numeric_limits<double>::min();
    for (std::size_t i = 0; i < site.size(); ++i) {
        const double step = (to[i] - from[i]) / scale[i];
        along += step * (site[i] - from[i]) / scale[i];
        length += step * step;
    }
    return scaledDistance(site, pointBetween(from, to, std::clamp(along / length, 0.0, 1.0)), scale) < chordError;
}

bool FollowedCurve::passes(const Vector& site) const {
    const auto isAround = [&](const Vector& from, const Vector& to) { return passes(from, to, site); };
    return std::ranges::adjacent_find(sites, isAround) != sites.end();
}

void followCurve(const Model& model, const ParameterPlane& plane, const VariedEquations& equations,
                 const CurveSystem& system, const Vector& start, FollowedCurve& curve) {
    const PlaneMode mode(equations, curve.recipe.sides);
    const PointTests tests(model, plane, equations.equations, curve.recipe);
    Vector direction = system.arclength().tangent(start);
    curve.sites = {system.siteOf(start)};
    for (FollowedCurve::End& end : curve.ends) {
        std::ranges::reverse(curve.sites);
        HalfCurve half(mode, plane, tests, curve);
        end = half.follow(system, start, direction);
        if (half.isClosed)
            break;
        std::ranges::transform(direction, direction.begin(), std::negate());
    }
    curve.sites.erase(std::unique(curve.sites.begin(), curve.sites.end()), curve.sites.end());
}

} // namespace switchplane
