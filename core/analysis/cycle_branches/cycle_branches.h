// The families of cycles along one parameter, stable and unstable, with their bifurcations.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

/// Adds to `branches.cycles` and `branches.bifurcations`, which must hold those of the equilibria. `duration` is the
/// time that a test orbit gets to settle.
void addCycleBranches(const Model& model, const BranchOptions& options, double duration, Branches& branches);

struct CycleEffort {
    /// How many values across the range are searched.
    std::size_t searchCount;
    /// In the units of `Work`.
    std::size_t budget;
    /// How many period doublings in a row are followed beyond.
    int mostDoublings;
    /// Whether values with no attractor are searched again, and pointed out.
    bool seeksAttractors = false;
};

/// The same for a model that has no conserved total, or is already drawn to its levels.
void addCycleFamilies(const Model& model, const BranchOptions& options, double duration, const CycleEffort& effort,
                      Branches& branches);

} // namespace switchplane
