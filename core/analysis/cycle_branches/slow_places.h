// Where a cycle is slowest. That is where it meets an equilibrium, if its period grows without bound.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

struct SlowPlace {
    std::size_t stage;
    Vector state;
    /// As a share of the cycle's top speed.
    double speed;
};

/// Next to a saddle on an axis a population is slow, but its logarithm is not. A cycle may pass such a saddle very
/// closely without ever meeting it.
enum class SpeedOf { Values, Coordinates };

/// The slowest first, and then any that are all but at rest somewhere else.
[[nodiscard]] std::vector<SlowPlace> slowPlacesOf(const CycleEquations& equations, const MeshedCycle& cycle,
                                                  SpeedOf measure);

/// The equilibrium of that stage's motion which lies right next to the place, if there is one.
[[nodiscard]] std::optional<Vector> restingPointAt(const CycleEquations& equations, const MeshedCycle& cycle,
                                                   const SlowPlace& place);

} // namespace switchplane
