// Which bifurcation or cycle of a diagram the pointer is on.
#pragma once

#include "app/paint/sketch.h"

namespace switchplane {

/// A bifurcation within reach, or else the computed cycle that is nearest along a curve within reach. Null if there
/// is neither.
[[nodiscard]] const Pick* pickAt(const Scene& scene, const Sketch& sketch, QPointF position);

} // namespace switchplane
