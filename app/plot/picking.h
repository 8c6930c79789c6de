// Which bifurcation or cycle of a diagram the pointer is on.
#pragma once

#include "app/paint/sketch.h"

namespace switchplane {

/// Those within reach, the nearest first.
[[nodiscard]] std::vector<const Pick*> bifurcationsAt(const Scene& scene, const Frame& frame, QPointF position);

/// A bifurcation within reach, or else the computed cycle that is nearest along a curve within reach. Null if there
/// is neither.
[[nodiscard]] const Pick* pickAt(const Scene& scene, const Frame& frame, QPointF position);

} // namespace switchplane
