// Follows one bifurcation of a cycle through the plane of two parameters.
#pragma once

#include "core/analysis/bifurcations/bifurcation_curve.h"
#include "core/analysis/cycle_branches/cycle_condition.h"

namespace switchplane {

/// The cycle's chart has both parameters. The points of the curve are their shares of the ranges.
[[nodiscard]] BifurcationCurve followCycleCurve(CycleSolver& solver, Bifurcation::Kind kind,
                                                const CriticalCycle& start);

} // namespace switchplane
