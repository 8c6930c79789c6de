// Makes one picture of curves that were followed one by one. Distances are shares of the rectangle's sides.
#pragma once

#include "core/analysis/bifurcations/bifurcation_curve.h"
#include "core/analysis/curves/special_point.h"

namespace switchplane {

/// Also sorts them by kind, the longest first. Mirror images of an equilibrium bifurcate on one and the same curve, and
/// so do the two sides of a kink.
void dropRepeats(std::vector<BifurcationCurve>& curves, const Rect& rectangle);

/// The parts of the lines that do not run along a curve.
[[nodiscard]] std::vector<Polyline> partsOffCurves(const std::vector<Polyline>& lines,
                                                   const std::vector<BifurcationCurve>& curves, const Rect& rectangle);

/// Whether it is a lost piece of a loop to a saddle-node, which is one of these curves of folds.
[[nodiscard]] bool retracesAFold(const BifurcationCurve& curve, const std::vector<BifurcationCurve>& others,
                                 const Rect& rectangle);

/// A curve of cycles stops just short of the point where they shrink to nothing.
void joinToOrigins(BifurcationCurve& curve, const std::vector<SpecialPoint>& points, const Rect& rectangle);

/// On an edge a rate is often zero, and cycles there are degenerate: a curve that hugs it borders on nothing, and one
/// that is lost next to it has reached it. Returns whether the curve is worth listing.
bool settleAtEdges(BifurcationCurve& curve, const Rect& rectangle);

} // namespace switchplane
