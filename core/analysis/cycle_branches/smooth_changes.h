// Locates the bifurcations at which a multiplier crosses the unit circle.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"
#include "core/analysis/cycle_branches/cycle_condition.h"
#include "core/analysis/cycle_branches/cycle_stride.h"

namespace switchplane {

struct CycleEvent {
    Bifurcation::Kind kind;
    CycleCondition condition;
    CycleSample sample;
};

/// The fold, branch point, period doubling or torus point within a stride, if there is one.
[[nodiscard]] std::optional<CycleEvent> smoothChangeWithin(CycleSolver& solver, const CycleSample& start,
                                                           const CycleStride& stride);

/// Whether the cycle nearly goes round twice, and more nearly along its tangent.
[[nodiscard]] bool halvesAreClosing(const CycleSample& sample);
/// If the stride passes through a cycle that goes round twice, roughly one turn of it.
[[nodiscard]] std::optional<MeshedCycle> singleTurnWithin(const CycleStride& stride);
[[nodiscard]] std::optional<CycleEvent> doublingNear(CycleSolver& solver, const MeshedCycle& guess);

/// If populations are dying out along the family, the branch point on the cycle that has none of them.
[[nodiscard]] std::optional<CycleEvent> extinctionAhead(CycleSolver& solver, const CycleSample& sample);

} // namespace switchplane
