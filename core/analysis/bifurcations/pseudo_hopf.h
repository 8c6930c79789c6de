// Whether the crossing cycle that is born at a pseudo-Hopf point is stable. It is, if orbits close in on the
// pseudo-focus at the critical value itself (Kuznetsov, Rinaldi and Gragnani, Int. J. Bifurcation and Chaos 13, 2003).
//
// Where two tangencies pass each other, the quadratic terms of the half-return maps decide that. Where a lasting
// pseudo-focus changes its stability they cancel, and since both maps are involutions the cubic ones do too (Coll,
// Gasull and Prohens, J. Math. Anal. Appl. 253, 2001). Then the quartic terms decide.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/flow/system/fold.h"

namespace switchplane {

/// From what orbits do at the critical value.
[[nodiscard]] std::optional<Criticality> criticalityOf(TwoFold::Winding winding);

/// Of a pseudo-focus that changes its stability at this point: on one surface of a planar model, or where two meet.
/// `equations` have the varied parameter free, and `sizes` are the typical ones of the variables.
[[nodiscard]] std::optional<Criticality> pseudoFocusCriticality(const Bifurcation& point, const Sides& sides,
                                                                const Model& model, const Equations& equations,
                                                                const Vector& sizes, const BranchOptions& options);

} // namespace switchplane
