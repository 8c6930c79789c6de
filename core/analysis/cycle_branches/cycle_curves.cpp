#include "core/analysis/cycle_branches/cycle_curves.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycle_branches/cycle_branches.h"
#include "core/analysis/cycle_branches/cycle_curve_follower.h"
#include "core/numeric/parallel.h"

namespace switchplane {
namespace {

/// How often the busiest variable swings up and down in one period, in full swings.
int peaksOf(const MeshedCycle& cycle) {
    // A smaller swing is noise.
    constexpr double leastSwing = 1e-6;
    const Vector swings = widths(coordinateRanges(cycle));
    double most = 0;
    for (std::size_t i = 0; i < swings.size(); ++i) {
        double way = 0;
        for (std::size_t k = i; k < cycle.firstDuration(); k += swings.size())
            way += std::abs(cycle.unknowns()[(k + swings.size()) % cycle.firstDuration()] - cycle.unknowns()[k]);
        most = std::max(most, way / std::max(2 * swings[i], leastSwing));
    }
    return static_cast<int>(std::lround(most));
}

struct CurveSeed {
    Bifurcation::Kind kind;
    CriticalCycle critical;
    int peaks = peaksOf(critical.cycle);

    [[nodiscard]] Vec2 place() const { return {critical.cycle.parameterShare(0), critical.cycle.parameterShare(1)}; }
};

std::vector<CurveSeed> seedsOnTransect(const Model& model, const ParameterPlane& plane, const CycleEquations& equations,
                                       const Transect& transect) {
    // A curve needs to be met on only one transect, and the first doubling is the border that matters most.
    constexpr CycleEffort effort{.searchCount = 4, .budget = 600'000, .mostDoublings = 1};
    // Steps of the parameter may be long, since nothing is drawn.
    constexpr int resolution = 30;
    BranchOptions options = transect.options;
    options.resolution = resolution;
    options.progress = nullptr;
    Branches branches = transect.branches;
    addCycleFamilies(model, options, plane.duration, effort, branches);
    std::vector<CurveSeed> seeds;
    for (const Bifurcation& point : branches.bifurcations) {
        // With the second parameter at a number, two surfaces may have been one.
        if (!point.critical || point.critical->cycle.stages().front().sides.size() != equations.surfaceCount())
            continue;
        const Vector values = options.parametersAt(point.critical->cycle.parameter());
        Chart chart = point.critical->cycle.chart();
        chart.ranges = equations.scope.ranges;
        Vector shares;
        for (std::size_t k = 0; k < plane.varied.size(); ++k)
            shares.push_back((values[plane.varied[k]] - plane.ranges[k].lo) / plane.ranges[k].width());
        seeds.push_back({point.kind, {recharted(point.critical->cycle, chart, shares), point.critical->condition}});
    }
    return seeds;
}

bool liesOnCurve(const CurveSeed& seed, const BifurcationCurve& curve) {
    // As a share of the plane: several times the error of a chord.
    constexpr double reach = 6e-4;
    for (std::size_t k = 0; k < curve.points.size() && curve.kind == seed.kind; ++k) {
        if (distanceToSegment(seed.place(), curve.points[k == 0 ? 0 : k - 1], curve.points[k]) < reach)
            return true;
    }
    return false;
}

/// Brings an end that lies outside the unit square back onto its edge.
void clipEnd(Vec2& end, Vec2 inner) {
    const std::vector<Polyline> inside = clipped({inner, end}, {{0, 1}, {0, 1}});
    end = inside.empty() ? inner : inside.front().back();
}

void toParameters(BifurcationCurve& curve, const ParameterPlane& plane) {
    Polyline& points = curve.points;
    if (points.size() > 1) {
        clipEnd(points.front(), points[1]);
        clipEnd(points.back(), points[points.size() - 2]);
    }
    for (Vec2& point : points)
        point = Rect{plane.ranges[0], plane.ranges[1]}.at(point);
}

/// Its curves are in shares of the ranges.
class CycleCurveGatherer {
public:
    CycleCurveGatherer(const Model& model, const ParameterPlane& plane)
        : model_(model), plane_(plane), equations_(model, {plane.parameters,
                                                           {plane.varied.begin(), plane.varied.end()},
                                                           {plane.ranges.begin(), plane.ranges.end()},
                                                           plane.box,
                                                           plane.scale,
                                                           plane.duration}) {}

    /// Returns the lines that should be searched next, without their equilibria.
    std::vector<Transect> followThrough(const std::vector<Transect>& transects) {
        // In the units of `Work`: a few seconds for one curve, and some ten for all.
        constexpr std::size_t curveBudget = 1'000'000;
        constexpr double budget = 4e6;
        const std::size_t known = curves.size();
        for (const CurveSeed& seed : seedsOn(transects)) {
            if (std::ranges::any_of(curves, [&](const BifurcationCurve& curve) { return liesOnCurve(seed, curve); }))
                continue;
            // With nothing left, the seed is listed as a curve that is lost at once.
            CycleSolver solver(equations_, Work(spent_ < budget ? curveBudget : 0, plane_.stop));
            curves.push_back(followCycleCurve(solver, seed.kind, seed.critical));
            spent_ += solver.work.spent();
        }
        std::vector<Transect> further;
        for (std::size_t k = known; k < curves.size() && spent_ < budget && equations_.surfaceCount() > 0; ++k) {
            if (const Polyline& points = curves[k].points; points.size() > 1) {
                addLineBeyond(points.front(), points[1], further);
                addLineBeyond(points.back(), points[points.size() - 2], further);
            }
        }
        return further;
    }

    std::vector<BifurcationCurve> curves;

private:
    [[nodiscard]] std::vector<CurveSeed> seedsOn(const std::vector<Transect>& transects) const {
        std::vector<std::vector<CurveSeed>> found(transects.size());
        forEachInParallel(transects.size(),
                          [&](std::size_t i) { found[i] = seedsOnTransect(model_, plane_, equations_, transects[i]); });
        std::vector<CurveSeed> seeds;
        for (std::vector<CurveSeed>& some : found)
            std::ranges::move(some, std::back_inserter(seeds));
        // The simplest cycles matter most, if the work runs out. Near an edge the model is often all but degenerate.
        std::ranges::stable_sort(seeds, {}, [](const CurveSeed& seed) {
            return std::pair(seed.peaks, (seed.place() - Vec2{0.5, 0.5}).length());
        });
        return seeds;
    }

    /// A curve ends where its cycle needs other stages, and there it mostly goes on under another name.
    void addLineBeyond(Vec2 end, Vec2 inner, std::vector<Transect>& lines) {
        // As shares of the plane.
        constexpr double lead = 0.01;
        constexpr double sameEnd = 2e-3;
        const Vec2 heading = end - inner;
        const Vec2 beyond = end + lead / heading.length() * heading;
        const auto isSame = [&](Vec2 other) { return (other - end).length() < sameEnd; };
        if (!Rect{{0, 1}, {0, 1}}.contains(beyond) || std::ranges::any_of(passedEnds_, isSame))
            return;
        passedEnds_.push_back(end);
        const std::size_t along = std::abs(heading.x) < std::abs(heading.y) ? 0 : 1;
        BranchOptions options{plane_.parameters, plane_.varied.at(along), plane_.ranges.at(along), plane_.box,
                              plane_.scale};
        options.parameters[plane_.varied.at(1 - along)] =
            plane_.ranges.at(1 - along).at(along == 0 ? beyond.y : beyond.x);
        options.stop = plane_.stop;
        lines.push_back({std::move(options), {}});
    }

    const Model& model_;
    const ParameterPlane& plane_;
    CycleEquations equations_;
    Polyline passedEnds_;
    double spent_ = 0;
};

} // namespace

std::vector<BifurcationCurve> cycleCurves(const Model& model, const ParameterPlane& plane,
                                          const std::vector<Transect>& transects) {
    constexpr int mostRounds = 3;
    CycleCurveGatherer gatherer(model, plane);
    std::vector<Transect> further = gatherer.followThrough(transects);
    for (int round = 1; round < mostRounds && !further.empty(); ++round) {
        forEachInParallel(further.size(),
                          [&](std::size_t i) { further[i].branches = followBranches(model, further[i].options); });
        further = gatherer.followThrough(further);
    }
    for (BifurcationCurve& curve : gatherer.curves)
        toParameters(curve, plane);
    return std::move(gatherer.curves);
}

} // namespace switchplane
