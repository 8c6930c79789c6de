// What a diagram shows of a meshed cycle: its extent, its period and its parameters.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/floquet.h"
#include "core/analysis/collocation/meshed_cycle.h"
#include "core/analysis/cycles/cycle.h"

namespace switchplane {

struct CycleOutline {
    explicit CycleOutline(const MeshedCycle& cycle);

    Box extent;
    /// For each variable, when it is least and when it is greatest.
    std::vector<std::array<double, 2>> extremeTimes;
    /// The largest width, as a share of its scale.
    double size = 0;
};

/// A cycle as a point in a space whose unit is about the width of a diagram, whichever quantity that shows: the
/// parameters, the period, and each variable's two extremes. Two cycles at the same point are taken to be one.
using Fingerprint = Vector;

[[nodiscard]] Fingerprint fingerprintOf(const CycleEquations& equations, Vector parameterShares, double period,
                                        const Box& extent);
/// How the cycle's fingerprint changes in a direction.
[[nodiscard]] Vector fingerprintRate(const CycleEquations& equations, const MeshedCycle& cycle,
                                     const CycleOutline& outline, const Vector& direction);

/// In the plain form that pictures and tables use, in the true direction of time.
[[nodiscard]] Cycle plainCycle(const CycleEquations& equations, const MeshedCycle& cycle, const Box& extent,
                               const Multipliers& multipliers);

} // namespace switchplane
