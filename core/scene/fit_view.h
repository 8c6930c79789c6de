// Finds a view for a model whose file gives none, from where its equilibria and a few orbits lie.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// The setup's view, with a range fitted to each variable that has none. The work is bounded, and repeatable.
[[nodiscard]] Box fittedView(const Model& model, const Setup& setup);

/// The view that would be fitted if the file gave no range at all. Its widths are the scale of the analyses.
[[nodiscard]] Box naturalView(const Model& model, const Setup& setup);

} // namespace switchplane
