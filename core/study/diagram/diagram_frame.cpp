#include "core/study/diagram/diagram_frame.h"

#include "core/study/common/family_output.h"
#include "core/study/common/option_values.h"

namespace switchplane {
namespace {

/// As a share of the range: enough that a branch along the edge of the view stands clear of the axis.
constexpr double frameMargin = 0.02;

/// Whether the cycles' size or period may grow without bound towards this end.
bool mayRunAway(const FamilyEnd& end, bool showsPeriod) {
    using Reason = FamilyEnd::Reason;
    if (!showsPeriod)
        return end.reason == Reason::Unbounded;
    return end.reason == Reason::Point ? hasInfinitePeriod(end.kind)
                                       : end.reason == Reason::Lost || end.reason == Reason::Unbounded;
}

/// The heights of the cycles, except for the last stretch before an end at which they run away.
Interval heightsOf(const CycleFamily& family, const StudyChoice& choice, Interval range) {
    // As a share of the range. Over less than this the curve is upright, and shows nothing more.
    const double lastStretch = 0.005 * range.width();
    Interval heights{HUGE_VAL, -HUGE_VAL};
    for (const CyclePoint& point : family.points) {
        const auto isAt = [&](const FamilyEnd& end) {
            return mayRunAway(end, choice.showsPeriod) && std::abs(point.value - end.value) < lastStretch;
        };
        if (std::ranges::none_of(family.ends, isAt))
            heights = heights.hull(heightsOf(point.cycle, choice));
    }
    return heights;
}

Interval periodFrame(const Settings& settings, const Branches& branches) {
    // Every family is seen up to this multiple of its shortest period, however narrow it is.
    constexpr double leastRise = 2;
    // As a share of the period. In a narrower frame a constant period would show its rounding.
    constexpr double leastMargin = 0.02;
    const Interval range = settings.ranges[settings.study.parameters[0]];
    Interval frame{HUGE_VAL, -HUGE_VAL};
    for (const CycleFamily& family : branches.cycles) {
        Interval all{HUGE_VAL, -HUGE_VAL};
        for (const CyclePoint& point : family.points)
            all = all.hull(heightsOf(point.cycle, settings.study));
        frame = frame.hull({all.lo, std::min(all.hi, leastRise * all.lo)});
        frame = frame.hull(heightsOf(family, settings.study, range));
    }
    if (frame.empty() || !(frame.hi > 0))
        return {0, 1};
    frame = frame.widened(std::max(3 * frameMargin * frame.width(), leastMargin * frame.hi));
    return {std::max(frame.lo, 0.0), frame.hi};
}

/// The view's range of the variable, and the cycles. If nobody has given that range, it also holds the stable
/// equilibria and the bifurcations.
Interval variableFrame(const Settings& settings, const Branches& branches) {
    const std::size_t variable = settings.study.variable;
    const Interval range = settings.ranges[settings.study.parameters[0]];
    const Interval view = settings.searchBox()[variable];
    Interval frame = view;
    for (const CycleFamily& family : branches.cycles) {
        Interval heights = heightsOf(family, settings.study, range);
        // Cycles that grow for ever must not flatten all else.
        if (std::ranges::any_of(family.ends, [](const FamilyEnd& end) { return mayRunAway(end, false); }))
            heights = {std::max(heights.lo, view.at(-1)), std::min(heights.hi, view.at(2))};
        frame = heights.empty() ? frame : frame.hull(heights);
    }
    if (std::ranges::count(settings.unranged, variable) == 0)
        return frame.widened(frameMargin * frame.width());
    for (const Bifurcation& point : branches.bifurcations)
        frame = frame.hull({point.state[variable], point.state[variable]});
    for (const Branch& branch : branches.branches) {
        for (const auto& [value, point] : branch.points) {
            // At the end of a range a branch often runs off to infinity.
            if (point.stability == Stability::Stable && range.widened(-frameMargin * range.width()).contains(value))
                frame = frame.hull({point.state[variable], point.state[variable]});
        }
    }
    return frame.widened(2 * frameMargin * frame.width());
}

} // namespace

Interval heightsOf(const Cycle& cycle, const StudyChoice& choice) {
    return choice.showsPeriod ? Interval{cycle.period, cycle.period} : cycle.extent[choice.variable];
}

Interval frameFor(const Settings& settings, const Branches& branches) {
    return settings.study.showsPeriod ? periodFrame(settings, branches) : variableFrame(settings, branches);
}

void applyPlotted(const Model& model, const std::string& name, StudyChoice& choice) {
    std::vector<std::string> names = model.variables;
    if (std::ranges::count(names, "period") == 0)
        names.emplace_back("period");
    const std::size_t index = choiceOf("variable", name, names);
    choice.showsPeriod = index == model.dimension();
    if (!choice.showsPeriod)
        choice.variable = index;
}

} // namespace switchplane
