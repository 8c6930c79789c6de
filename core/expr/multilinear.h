// Extends expressions of inputs that are 0 or 1 to the values in between.
#pragma once

#include "core/expr/graph.h"

namespace switchplane {

/// The one extension that is linear in each of `indicators`: the mean of the roots when each indicator is 1,
/// independently, with the probability that it now stands for. Sums, and products of unrelated factors, cost no
/// table of corners. Throws `std::length_error` if other terms would need a huge one.
[[nodiscard]] Nodes multilinear(Graph& graph, const Nodes& roots, const Nodes& indicators);

} // namespace switchplane
