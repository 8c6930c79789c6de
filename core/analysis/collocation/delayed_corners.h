// With delays, each event leaves a corner in the solution that comes back a delay later, one derivative smoother. A
// polynomial cannot follow that, and hardly shows that it does not, so elements must end there.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

/// Within the first turn, rising.
[[nodiscard]] Vector delayedCornersOf(const CycleEquations& equations, const MeshedCycle& cycle);

/// How far the worst of these times is from the end of an element, as a share of the period.
[[nodiscard]] double misalignmentOf(const MeshedCycle& cycle, const Vector& times);

} // namespace switchplane
