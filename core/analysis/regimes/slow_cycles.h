// Cycles that test orbits approach very slowly, as next to a Hopf point, or not at all, as around a centre.
#pragma once

#include "core/analysis/cycles/cycle_search.h"

namespace switchplane {

/// Counts them as orbits that do not settle.
void dropOrbitsOfCentres(const std::vector<Equilibrium>& equilibria, Cycles& cycles);

/// Of cycles by rising period. With delays a cycle is only seen to repeat, so the orbits from within it and from
/// without can pass for two. So can two sightings of a cycle with very sharp turns.
[[nodiscard]] std::vector<Cycle> withoutRepeats(std::vector<Cycle> cycles, const System& system);

/// For a system with no stable equilibrium: the kind of cycle on which a test orbit is steadily closing in, if it is.
[[nodiscard]] std::optional<Cycle::Kind>
slowlyReachedCycle(const System& system, const std::vector<Equilibrium>& equilibria, const CycleSearch& search);

} // namespace switchplane
