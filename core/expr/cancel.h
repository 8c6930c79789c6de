// Multiplies an expression out, so that terms such as x/x and a − a cancel. Intervals cannot see that they do.
#pragma once

#include "core/expr/graph.h"

namespace switchplane {

/// The same function wherever the original is defined, up to rounding in the coefficients. An expression with too many
/// terms comes back as it is.
[[nodiscard]] NodeId cancelled(Graph& graph, NodeId root);

} // namespace switchplane
