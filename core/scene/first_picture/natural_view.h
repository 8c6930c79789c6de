// Finds a view for a model whose file gives none, from where its equilibria and a few orbits lie.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// The setup's view, with a range fitted to each variable that has none. The work is bounded, and repeatable.
[[nodiscard]] Box fittedView(const Model& model, const Setup& setup);

/// The view that would be fitted if the file gave no range at all. Its widths are the scale of the analyses.
[[nodiscard]] Box naturalView(const Model& model, const Setup& setup);

/// The time that a test orbit gets to settle: `span`, brought within what the model's own rates call for. A span is
/// chosen for the picture, or is the default, and may not suit the model's unit of time.
[[nodiscard]] double settlingTime(const Model& model, const Vector& parameters, double span);

} // namespace switchplane
