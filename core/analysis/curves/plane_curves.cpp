#include "core/analysis/curves/plane_curves.h"

#include "core/analysis/curves/curve_set.h"
#include "core/analysis/curves/curve_tidying.h"
#include "core/analysis/curves/double_hopf.h"
#include "core/analysis/cycle_branches/cycle_curves.h"
#include "core/expr/words.h"
#include "core/numeric/parallel.h"

namespace switchplane {
namespace {

/// An axis, and the share of the other parameter's range at which a line runs along it.
using TransectPlace = std::pair<std::size_t, double>;

/// Off the round values, where degenerate cases like to lie, and off the very edges, where a rate is often zero.
std::vector<TransectPlace> usualPlaces() {
    std::vector<TransectPlace> places;
    for (const double share : {0.5093, 0.2417, 0.7561, 0.0031, 0.9973, 0.0787}) {
        for (const std::size_t axis : {0U, 1U})
            places.emplace_back(axis, share);
    }
    return places;
}

/// Short curves of cycles spring from these points. The lines through two opposite corners enclose each.
std::vector<TransectPlace> placesAround(const std::vector<SpecialPoint>& points, const Rect& rectangle) {
    constexpr double offset = 0.02;
    std::vector<TransectPlace> places;
    for (const SpecialPoint& point : points) {
        if (point.kind != SpecialPoint::Kind::Bautin && point.kind != SpecialPoint::Kind::BogdanovTakens)
            continue;
        const Vec2 unit = rectangle.toUnit(point.at);
        for (const auto& [axis, share] : {TransectPlace{0, unit.y - offset}, TransectPlace{0, unit.y + offset},
                                          TransectPlace{1, unit.x - offset}, TransectPlace{1, unit.x + offset}}) {
            if (0 < share && share < 1)
                places.emplace_back(axis, share);
        }
    }
    return places;
}

class CurveGatherer {
public:
    CurveGatherer(const Model& model, const ParameterPlane& plane, Progress* progress)
        : model_(model), plane_(plane), progress_(progress), rectangle_{plane.ranges[0], plane.ranges[1]},
          set_(model, plane) {}

    PlaneCurves run(CurvesOf subject) {
        const std::vector<TransectPlace> usual = usualPlaces();
        // The curves of cycles take about as long as all the rest.
        expectWork(progress_, (subject == CurvesOf::Equilibria ? 2 : 4) * usual.size());
        search(usual);
        if (subject == CurvesOf::EquilibriaAndCycles)
            search(placesAround(specialPoints(), rectangle_));
        PlaneCurves result{{}, specialPoints(), {}, {}};
        for (const FollowedCurve& followed : set_.curves) {
            BifurcationCurve curve = curveOf(followed);
            if (followed.isOfExistence)
                result.existenceBorders.push_back(std::move(curve.points));
            else
                result.curves.push_back(std::move(curve));
        }
        if (subject == CurvesOf::EquilibriaAndCycles) {
            for (BifurcationCurve& curve : cycleCurves(model_, plane_, transects_)) {
                if (curve.points.empty() || !settleAtEdges(curve, rectangle_) ||
                    retracesAFold(curve, result.curves, rectangle_))
                    continue;
                joinToOrigins(curve, result.points, rectangle_);
                result.curves.push_back(std::move(curve));
            }
        }
        dropRepeats(result.curves, rectangle_);
        result.existenceBorders = partsOffCurves(result.existenceBorders, result.curves, rectangle_);
        result.caveat = caveatFor(result.curves);
        return result;
    }

private:
    void search(const std::vector<TransectPlace>& places) {
        const std::size_t first = transects_.size();
        transects_.resize(first + places.size());
        forEachInParallel(places.size(), [&](std::size_t i) {
            transects_[first + i] = transectAlong(model_, plane_, places[i].first, places[i].second);
            noteWork(progress_, first == 0 ? 1 : 0);
        });
        for (std::size_t i = first; i < transects_.size(); ++i) {
            for (const CurveSeed& seed : seedsOn(transects_[i], plane_))
                set_.followFrom(seed);
            noteWork(progress_, first == 0 ? 1 : 0);
        }
    }

    /// A curve ends a rounding error to either side of an edge.
    [[nodiscard]] Vec2 snapped(Vec2 values) const {
        const auto within = [](double value, Interval range) {
            const double error = 1e-9 * range.width();
            if (value < range.lo + error || value > range.hi - error)
                return value < range.middle() ? range.lo : range.hi;
            return std::abs(value) < error / 100 ? 0 : value;
        };
        return {within(values.x, rectangle_.x), within(values.y, rectangle_.y)};
    }

    [[nodiscard]] BifurcationCurve curveOf(const FollowedCurve& followed) const {
        BifurcationCurve curve{followed.recipe.kind, {}, {}, {followed.ends[0].isLost, followed.ends[1].isLost}};
        for (const Vector& site : followed.sites) {
            curve.points.push_back(snapped(followed.valuesAt(site)));
            curve.states.push_back(followed.stateAt(site));
        }
        return curve;
    }

    [[nodiscard]] std::vector<SpecialPoint> specialPoints() const {
        constexpr double sameReach = 1e-6;
        std::vector<SpecialPoint> all = doubleHopfPoints(plane_, set_.equations(), set_.curves);
        for (const FollowedCurve& curve : set_.curves) {
            if (!curve.isOfExistence)
                all.insert(all.end(), curve.points.begin(), curve.points.end());
        }
        // The tests of a Hopf curve are singular where its frequency vanishes, so no other point counts there.
        std::stable_partition(all.begin(), all.end(), [](const SpecialPoint& point) {
            return point.kind == SpecialPoint::Kind::BogdanovTakens;
        });
        std::vector<SpecialPoint> distinct;
        for (SpecialPoint& point : all) {
            const Vec2 unit = rectangle_.toUnit(point.at);
            const auto isSame = [&](const SpecialPoint& other) {
                return (other.kind == point.kind || other.kind == SpecialPoint::Kind::BogdanovTakens) &&
                       (rectangle_.toUnit(other.at) - unit).length() < sameReach;
            };
            point.at = snapped(point.at);
            // On an edge it is rather a sign that the model is degenerate there.
            if (Rect{{0, 1}, {0, 1}}.grown(-sameReach).contains(unit) && std::ranges::none_of(distinct, isSame))
                distinct.push_back(point);
        }
        std::ranges::sort(distinct, {}, [](const SpecialPoint& point) { return std::pair(point.kind, point.at.x); });
        return distinct;
    }

    [[nodiscard]] std::string caveatFor(const std::vector<BifurcationCurve>& curves) const {
        if (plane_.stop.stop_requested())
            return worded("The search was cancelled.");
        const auto isLost = [](const BifurcationCurve& curve) { return curve.isLost[0] || curve.isLost[1]; };
        if (std::ranges::any_of(curves, isLost))
            return worded("A curve was lost before its end. A cross marks the place in the map.");
        if (set_.missesCurves)
            return worded("Some bifurcations could not be followed in two parameters, so curves may be missing.");
        const auto isInDoubt = [](const Transect& transect) { return !transect.branches.caveat.empty(); };
        const auto doubtful = std::ranges::find_if(transects_, isInDoubt);
        return doubtful == transects_.end() ? "" : doubtful->branches.caveat;
    }

    const Model& model_;
    const ParameterPlane& plane_;
    Progress* progress_;
    Rect rectangle_;
    CurveSet set_;
    std::vector<Transect> transects_;
};

} // namespace

PlaneCurves curvesIn(const Model& model, const ParameterPlane& plane, CurvesOf subject, Progress* progress) {
    try {
        return CurveGatherer(model, plane, progress).run(subject);
    } catch (const std::length_error&) {
        // Each kink counts as a switch here, so a model can have too many that other studies take.
        return {{}, {}, {}, worded("The model has too many switches and kinks for its curves to be followed.")};
    }
}

} // namespace switchplane
