// Where a model lives, from its equilibria and a few orbits. This gives the analyses their scale of space and of time.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// What the equations leave open is taken from the starts, or else from the file's ranges.
[[nodiscard]] Vector typicalSizesFor(const Model& model, const Setup& setup);

/// A box around the equilibria, negative ones too, whatever ranges the file gives. Its widths are the scale of the
/// analyses. The work is bounded, and repeatable.
[[nodiscard]] Box naturalView(const Model& model, const Setup& setup);

/// The time that a test orbit gets to settle: `span`, brought within what the model's own rates call for. A span is
/// chosen for the picture, and may not suit a search.
[[nodiscard]] double settlingTime(const Model& model, const Vector& parameters, double span);

} // namespace switchplane
