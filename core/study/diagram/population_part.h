// The part of a diagram that means something for a model of populations with no `domain`. Branches at negative values
// would crowd out the real ones, and in the plot of another variable they would pass for real.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

/// Whether the diagram keeps to non-negative values though the model has no domain.
[[nodiscard]] bool keepsToPopulations(const Model& model, const BranchOptions& options);

/// Without the stretches of branches and the bifurcations at which a variable is negative.
[[nodiscard]] Branches populationPart(Branches branches, const Vector& scale);

/// A Hopf point at which a population is absent gives cycles that swing to both sides of zero. Drops such families,
/// with their bifurcations.
void dropNegativeCycles(Branches& branches, const Vector& scale);

/// Adds the cycles of that part, with what was found along them, to the whole.
void addCyclesOf(const Branches& part, Branches& whole);

} // namespace switchplane
