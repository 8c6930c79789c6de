// Chooses the view, the starts and the time span that a file leaves open.
//
// The view grows from the equilibria, through the attractors that trial orbits find, to the switching surfaces and the
// points on them, and last to the transients of the orbits that will be drawn.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// The file's first two axes, or else the first two variables. If no switch involves those and the file gives no range,
/// the second is a switched variable, so that the threshold is seen.
[[nodiscard]] std::array<std::size_t, 2> firstAxes(const Model& model, const Setup& setup);

/// The setup with a range for every variable, with starts and with a span. What it has already stays.
[[nodiscard]] Setup firstPicture(const Model& model, const Setup& setup);

} // namespace switchplane
