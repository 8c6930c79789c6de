#include "core/study/diagram/cycle_curves.h"

#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/scene/highlight.h"
#include "core/study/common/family_output.h"
#include "core/study/diagram/diagram_frame.h"

namespace switchplane {
namespace {

/// The upper curve, and the lower one if there is one.
Lines curvesOf(CycleRun run, const Settings& settings, const Scene& scene) {
    // A cycle met at one value only is drawn as a dash, which reaches this share of the range to each side.
    constexpr double dashReach = 0.003;
    Lines curves(2);
    for (const CyclePoint& point : run) {
        const Interval heights = heightsOf(point.cycle, settings.study);
        for (const double shift : run.size() > 1 ? Vector{0} : Vector{-dashReach, dashReach}) {
            const double value = point.value + shift * scene.view.x.width();
            curves[0].push_back({value, heights.hi});
            curves[1].push_back({value, heights.lo});
        }
    }
    curves.resize(settings.study.showsPeriod ? 1 : 2);
    return curves;
}

void addSlidingBands(CycleRun points, const Settings& settings, Scene& scene) {
    const auto slides = [](const CyclePoint& point) { return point.cycle.kind == Cycle::Kind::Sliding; };
    for (auto first = std::ranges::find_if(points, slides); first != points.end();) {
        const auto last = std::find_if_not(first, points.end(), slides);
        scene.strokes.push_back({slidingBand, curvesOf({first, last}, settings, scene)});
        first = std::find_if(last, points.end(), slides);
    }
}

std::string tipFor(const Cycle& cycle) {
    std::string text = worded("{}, period {}", describe(cycle), shownNumber(cycle.period, 6));
    if (cycle.multipliers.empty())
        return text;
    return worded("{}, |multiplier| {}", text, shownNumber(std::abs(cycle.multipliers.front()), 3));
}

void addCyclePicks(const CyclePoint& point, const Settings& settings, Scene& scene) {
    const auto object =
        std::make_shared<const Highlight>(highlightOf(point.cycle, parametersAt(settings, point.value)));
    const Interval heights = heightsOf(point.cycle, settings.study);
    scene.picks.push_back({{point.value, heights.hi}, object, tipFor(point.cycle)});
    if (heights.width() > 0)
        scene.picks.push_back({{point.value, heights.lo}, object, scene.picks.back().description});
}

void markIfLost(const FamilyEnd& end, const CyclePoint& last, const Settings& settings, Scene& scene) {
    if (end.reason != FamilyEnd::Reason::Lost)
        return;
    const Interval heights = heightsOf(last.cycle, settings.study);
    // A curve that leaves the frame first has the mark at the edge.
    for (const double height : std::set{heights.lo, heights.hi})
        scene.markers.push_back({{last.value, std::clamp(height, scene.view.y.lo, scene.view.y.hi)},
                                 lostSymbol,
                                 {},
                                 worded("The cycles could not be followed beyond this point.")});
}

} // namespace

Vector parametersAt(const Settings& settings, double value) {
    Vector parameters = settings.parameters;
    parameters[settings.study.parameters[0]] = value;
    return parameters;
}

void addFamily(const CycleFamily& family, const Settings& settings, Scene& scene) {
    if (family.points.empty())
        return;
    for (const CycleRun run : runsOf(family)) {
        const Ink ink = run.front().cycle.stable ? Ink::CycleExtent : Ink::UnstableCycleExtent;
        if (run.size() > 1 || family.points.size() == 1)
            scene.strokes.push_back({ink, curvesOf(run, settings, scene)});
    }
    addSlidingBands(family.points, settings, scene);
    for (const CyclePoint& point : family.points)
        addCyclePicks(point, settings, scene);
    markIfLost(family.ends[0], family.points.front(), settings, scene);
    markIfLost(family.ends[1], family.points.back(), settings, scene);
}

} // namespace switchplane
