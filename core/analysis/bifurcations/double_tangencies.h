// Locates the parameter values at which two tangencies of one field collide on a switching line, so that a sliding
// segment or a gap in one is born (Kuznetsov, Rinaldi and Gragnani, Int. J. Bifurcation and Chaos 13, 2003, DT₁ and
// DT₂).
//
// With a = ∇H·F they solve H = a = a′ = 0. We take a's slope along the line in place of its rate a′ along the field,
// because that rate also vanishes at every boundary equilibrium.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/flow/system/equations.h"

namespace switchplane {

/// For a planar model without delay. `equations` have the varied parameter free, and `sides` are on one surface.
[[nodiscard]] std::vector<Bifurcation> doubleTangenciesOn(const Sides& sides, Equations equations, const Vector& sizes,
                                                          const BranchOptions& options);

} // namespace switchplane
