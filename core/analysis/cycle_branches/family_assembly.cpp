#include "core/analysis/cycle_branches/family_assembly.h"

#include "core/analysis/cycles/orbit_returns.h"

namespace switchplane {
namespace {

/// Drops the steps at the back up to the last that is an ordinary limit cycle, if those of a centre are among them.
void dropCentre(std::vector<FamilyStep>& steps, FamilyEnd& end, const Vector& scale) {
    // In scales. Next to a Hopf point every cycle is all but neutral.
    constexpr double small = 0.1;
    std::size_t kept = steps.size();
    bool isCentre = false;
    for (; kept > 0 && (steps[kept - 1].isNeutral || steps[kept - 1].isCritical); --kept) {
        const FamilyStep& step = steps[kept - 1];
        isCentre = isCentre || (step.isNeutral && sizeOf(step.point.cycle.extent, scale) > small);
    }
    // One neutral step is chance: a family may end right on a bifurcation.
    const auto neutral = std::count_if(steps.begin() + static_cast<std::ptrdiff_t>(kept), steps.end(),
                                       [](const FamilyStep& step) { return step.isNeutral; });
    if (!isCentre || neutral < 2)
        return;
    steps.resize(steps[kept].isCritical ? kept + 1 : kept);
    if (!steps.empty())
        end = {FamilyEnd::Reason::Centre, steps.back().point.value};
}

CyclePoint likeNeighbour(CyclePoint point, const Cycle& neighbour) {
    // Across a change of stages the multipliers jump.
    if (point.cycle.kind != neighbour.kind)
        point.cycle.multipliers = neighbour.multipliers;
    point.cycle.kind = neighbour.kind;
    point.cycle.stable = neighbour.stable;
    return point;
}

} // namespace

std::optional<CycleFamily> familyOfSteps(std::vector<FamilyStep> steps, std::array<FamilyEnd, 2> ends,
                                         const Vector& scale) {
    for (FamilyEnd* const end : {&ends.back(), &ends.front()}) {
        dropCentre(steps, *end, scale);
        std::ranges::reverse(steps);
    }
    std::erase_if(steps, [](const FamilyStep& step) { return step.isNeutral; });
    const auto isOrdinary = [](const FamilyStep& step) { return !step.isCritical; };
    if (std::ranges::none_of(steps, isOrdinary))
        return std::nullopt;
    CycleFamily family{{}, ends};
    const Cycle* before = nullptr;
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        const auto next = std::find_if(step, steps.end(), isOrdinary);
        const Cycle* const after = next == steps.end() ? nullptr : &next->point.cycle;
        if (next == step) {
            family.points.push_back(step->point);
            before = after;
            continue;
        }
        if (before != nullptr)
            family.points.push_back(likeNeighbour(step->point, *before));
        if (after != nullptr && (before == nullptr || before->stable != after->stable || before->kind != after->kind))
            family.points.push_back(likeNeighbour(step->point, *after));
    }
    return family;
}

} // namespace switchplane
