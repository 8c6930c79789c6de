// How an expression depends on time, which tells the earlier time of a delayed value from any other bracket.
#pragma once

#include "core/expr/graph.h"

namespace switchplane {

/// Whether the expression can advance with `time`. A wave, a switch or a delayed value uses time but does not follow
/// it, so the brackets in `x(1 - x(t - 1))` hold a factor and no earlier time.
[[nodiscard]] bool followsTime(const Graph& graph, NodeId expression, NodeId time);

/// Whether the expression is `time` plus or minus terms that are free of it.
[[nodiscard]] bool isShiftOf(const Graph& graph, NodeId expression, NodeId time);

} // namespace switchplane
