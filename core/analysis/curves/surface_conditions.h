// The conditions for bifurcations on a switching surface, as formulas in a place of the mode. Their names are those of
// Kuznetsov, Rinaldi and Gragnani (Int. J. Bifurcation and Chaos 13, 2003).
#pragma once

#include "core/analysis/curves/plane_mode.h"
#include "core/expr/interval.h"

namespace switchplane {

/// The rates of the surface's function H: a below the surface, and b above it.
[[nodiscard]] std::array<Expr, 2> approaches(PlaneMode& mode, std::size_t surface);

/// Positive at a two-fold around which orbits wind.
[[nodiscard]] NodeId windingMargin(PlaneMode& mode, std::size_t surface);

/// Positive at a pseudo-focus from which orbits spiral out. `scale` has the unit of each variable.
[[nodiscard]] NodeId focusGrowth(PlaneMode& mode, std::size_t surface, const Vector& scale);

/// Zero where a turn around the intersection of the two surfaces that bind the mode comes back to its start.
[[nodiscard]] NodeId cornerGrowth(PlaneMode& mode);

/// They all vanish where two tangencies of the mode's own field are born. They hold near `place`.
[[nodiscard]] Nodes doubleTangencyConditions(PlaneMode& mode, std::size_t surface, const Vector& place,
                                             const Vector& scale);

} // namespace switchplane
