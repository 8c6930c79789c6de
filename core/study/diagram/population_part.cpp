#include "core/study/diagram/population_part.h"

#include "core/analysis/regimes/populations.h"

namespace switchplane {
namespace {

bool isNonNegative(const Vector& state, const Vector& scale) {
    // The error with which a branch is located where it crosses an axis.
    constexpr double slack = 1e-8;
    return std::ranges::equal(state, scale, [](double value, double size) { return value >= -slack * size; });
}

} // namespace

bool keepsToPopulations(const Model& model, const BranchOptions& options) {
    // Near the ends. At an end a rate is often zero.
    constexpr Interval shares{0.03, 0.97};
    return keepsToOrthant(
        model, {options.parametersAt(options.range.at(shares.lo)), options.parametersAt(options.range.at(shares.hi))},
        options.start, options.scale);
}

Branches populationPart(Branches branches, const Vector& scale) {
    std::vector<Branch> stretches;
    for (const Branch& branch : branches.branches) {
        bool isOpen = false;
        for (const BranchPoint& point : branch.points) {
            const bool isKept = isNonNegative(point.equilibrium.state, scale);
            if (isKept && !isOpen)
                stretches.push_back({{}, branch.name});
            if (isKept)
                stretches.back().points.push_back(point);
            isOpen = isKept;
        }
    }
    std::erase_if(stretches, [](const Branch& stretch) { return stretch.points.size() < 2; });
    branches.branches = std::move(stretches);
    std::erase_if(branches.bifurcations, [&](const Bifurcation& point) { return !isNonNegative(point.state, scale); });
    return branches;
}

void dropNegativeCycles(Branches& branches, const Vector& scale) {
    // As a share of the scale: more than the error of a trough that lies next to zero.
    constexpr double slack = 1e-4;
    const auto turnsNegative = [&](const Cycle& cycle) {
        return !std::ranges::equal(cycle.extent, scale,
                                   [](Interval side, double size) { return side.lo >= -slack * size; });
    };
    std::erase_if(branches.cycles, [&](const CycleFamily& family) {
        return std::ranges::any_of(family.points, turnsNegative, &CyclePoint::cycle);
    });
    std::erase_if(branches.bifurcations,
                  [&](const Bifurcation& point) { return point.cycle && turnsNegative(*point.cycle); });
}

void addCyclesOf(const Branches& part, Branches& whole) {
    whole.cycles = part.cycles;
    whole.caveat = part.caveat;
    whole.note = part.note;
    std::ranges::copy_if(part.bifurcations, std::back_inserter(whole.bifurcations),
                         [](const Bifurcation& point) { return point.cycle != nullptr; });
    std::ranges::stable_sort(whole.bifurcations, {}, &Bifurcation::value);
}

} // namespace switchplane
