// The first cycle of a family: next to a Hopf point, a period doubling or a branch point, or from a search.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/analysis/cycle_branches/cycle_condition.h"
#include "core/analysis/cycle_branches/sighting.h"

namespace switchplane {

/// A small cycle around the point. Its tangent makes it grow.
[[nodiscard]] std::optional<CycleSample> startAtHopf(CycleSolver& solver, const Bifurcation& point);

/// The cycles that branch off at a period doubling or a branch point. None has a negative population.
[[nodiscard]] std::vector<CycleSample> startsAtBranching(CycleSolver& solver, const Bifurcation& point);

[[nodiscard]] std::optional<CycleSample> startAtSighting(CycleSolver& solver, const Sighting& sighting);

} // namespace switchplane
