// Cycles that test orbits approach so slowly that they have not arrived in their time, as next to a Hopf point.
#pragma once

#include "core/analysis/cycles/cycle_search.h"

namespace switchplane {

/// With delays a cycle is only seen to repeat, so the orbits from within it and from without can pass for two.
[[nodiscard]] std::vector<Cycle> withoutRepeats(std::vector<Cycle> cycles, const System& system);

/// For a system with no stable equilibrium: the kind of cycle on which a test orbit is steadily closing in, if it is.
[[nodiscard]] std::optional<Cycle::Kind>
slowlyReachedCycle(const System& system, const std::vector<Equilibrium>& equilibria, const CycleSearch& search);

} // namespace switchplane
