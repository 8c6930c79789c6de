// Locates the points at which one equilibrium has two pairs of imaginary roots, as is common with delays.
#pragma once

#include "core/analysis/curves/curve_follower.h"

namespace switchplane {

/// Where Hopf curves of one equilibrium cross each other or themselves.
[[nodiscard]] std::vector<SpecialPoint> doubleHopfPoints(const ParameterPlane& plane, const VariedEquations& equations,
                                                         const std::vector<FollowedCurve>& curves);

} // namespace switchplane
