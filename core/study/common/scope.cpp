#include "core/study/common/scope.h"

#include "core/scene/first_picture/natural_view.h"

namespace switchplane {
namespace {

struct StudyScope {
    /// Holds the natural view at each end of the ranges, and what of the view is near them.
    Box box;
    /// From the natural views alone.
    Vector scale;
    /// The first start, which fixes the conserved totals; empty if there is none.
    Vector start;
};

StudyScope scopeOf(const Model& model, const Settings& settings, const std::vector<std::size_t>& varied) {
    // The very end of a range is often a degenerate case, such as a rate of zero.
    constexpr Interval shares{0.01, 0.99};
    // In natural widths. Test orbits from a view that is zoomed far out would say nothing.
    constexpr double widestMargin = 3;
    StudyScope scope{Box(model.dimension(), {HUGE_VAL, -HUGE_VAL}), {}, {}};
    Settings corner = settings;
    for (std::size_t bits = 0; bits < std::size_t{1} << varied.size(); ++bits) {
        for (std::size_t axis = 0; axis < varied.size(); ++axis)
            corner.parameters[varied[axis]] =
                settings.ranges[varied[axis]].at((bits >> axis & 1U) == 0 ? shares.lo : shares.hi);
        std::ranges::transform(scope.box, naturalView(model, corner), scope.box.begin(), &Interval::hull);
    }
    scope.scale = widths(scope.box);
    const Box view = settings.searchBox();
    for (std::size_t i = 0; i < view.size(); ++i) {
        const Interval limits = scope.box[i].widened(widestMargin * scope.scale[i]);
        scope.box[i] = scope.box[i].hull(
            {std::clamp(view[i].lo, limits.lo, limits.hi), std::clamp(view[i].hi, limits.lo, limits.hi)});
    }
    if (!settings.seeds.empty())
        scope.start.assign(settings.seeds.front().point.begin(), settings.seeds.front().point.end() - 1);
    return scope;
}

} // namespace

BranchOptions branchOptionsFor(const Model& model, const Settings& settings, std::size_t parameter) {
    StudyScope scope = scopeOf(model, settings, {parameter});
    return {settings.parameters,   parameter, settings.ranges[parameter], std::move(scope.box), std::move(scope.scale),
            std::move(scope.start)};
}

MapOptions mapOptionsFor(const Model& model, const Settings& settings, const std::array<std::size_t, 2>& counts) {
    const auto [first, second] = settings.study.parameters;
    StudyScope scope = scopeOf(model, settings, {first, second});
    return {.parameters = settings.parameters,
            .axes = {{{first, settings.ranges[first], counts[0]}, {second, settings.ranges[second], counts[1]}}},
            .box = std::move(scope.box),
            .duration = settlingTime(model, settings.parameters, settings.duration),
            .scale = std::move(scope.scale),
            .start = std::move(scope.start)};
}

} // namespace switchplane
