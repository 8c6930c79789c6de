// The extent of the stable cycles along a parameter, and the values at which one grazes a switching surface.
#pragma once

#include "core/analysis/bifurcations/branches.h"

namespace switchplane {

/// Adds to `branches.cycles` and `branches.bifurcations`. `duration` is the time that a test orbit gets to settle.
void addCycleBranches(const Model& model, const BranchOptions& options, double duration, Branches& branches);

} // namespace switchplane
