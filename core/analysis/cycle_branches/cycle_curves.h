// Follows the bifurcations of cycles in two parameters.
//
// The cycles then form a surface, on which a test function is zero along the curve. Each step goes along the curve, and
// the secant method brings it back across. A homoclinic loop is stood in for by the cycle of a fixed, tiny least speed.
#pragma once

#include "core/analysis/bifurcations/bifurcation_curve.h"

namespace switchplane {

/// The curves through every bifurcation of cycles on the transects, which need hold only their equilibria. A curve
/// stops just short of a point at which its cycle vanishes. The model has no conserved total, or is drawn to its
/// levels.
[[nodiscard]] std::vector<BifurcationCurve> cycleCurves(const Model& model, const ParameterPlane& plane,
                                                        const std::vector<Transect>& transects);

} // namespace switchplane
