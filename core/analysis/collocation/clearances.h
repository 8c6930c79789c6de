// How far a meshed cycle is from needing other stages. The boundary-value problem knows only the guards that end its
// stages; a solution is an orbit of the model only while all the other guards hold too.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

/// One way in which one guard of one stage can fail.
struct Clearance {
    enum class Place {
        /// The guard's lowest trough within the stage.
        Inside,
        /// Its value at an end where it need not vanish.
        Start,
        End,
        /// Its rate at an end where it does vanish, so that the cycle is tangent there.
        Departure,
        Arrival
    };

    std::size_t stage;
    std::size_t guard;
    Place place;
    double time;
    /// Against the cycle's size or its speed. It is 1 if there is no trough.
    double value;
};

/// A clearance may be this far below zero by the error of the mesh alone.
inline constexpr double clearanceSlack = 2e-7;

/// Cycles with the same stages have the same list, but for the times and values.
[[nodiscard]] std::vector<Clearance> clearancesOf(const CycleEquations& equations, const MeshedCycle& cycle);

[[nodiscard]] bool areAllClear(const std::vector<Clearance>& clearances);

} // namespace switchplane
