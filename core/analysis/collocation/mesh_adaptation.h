// Spreads the elements of a mesh so that each has about the same error (de Boor's equidistribution).
//
// The error is read from an element's own last Chebyshev coefficients, and not from jumps between neighbours, since a
// stage may have only two elements. It overstates the error by a factor of ten or more.
#pragma once

#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

/// For following a family. Without delays the period and the parameter are then right to about 1e-9.
inline constexpr double stepMeshTolerance = 2e-5;
/// For locating a bifurcation.
inline constexpr double fineMeshTolerance = 1e-7;

/// For each element, into how many it should be cut. Less than 1 if it could be longer.
[[nodiscard]] Vector elementsNeeded(const MeshedCycle& cycle, double tolerance);

/// As a share of the period: no element is cut off that is shorter.
inline constexpr double shortestElement = 2e-6;

/// Elements also end at the `fixed` times, which must rise.
[[nodiscard]] MeshedCycle adapted(const MeshedCycle& cycle, double tolerance, const Vector& fixed);

} // namespace switchplane
