// Exact derivatives of expressions, by forward differentiation on the graph.
#pragma once

#include "core/expr/graph.h"

namespace switchplane {

/// Rates of change when input i moves with velocity `direction[i]`; later inputs stand still.
/// With a vector field as the direction these are Lie derivatives.
[[nodiscard]] Nodes derivatives(Graph& graph, const Nodes& roots, const Nodes& direction);
[[nodiscard]] NodeId derivative(Graph& graph, NodeId root, const Nodes& direction);

/// Partial derivatives by the first `inputCount` inputs, one row for each root.
[[nodiscard]] Nodes jacobian(Graph& graph, const Nodes& roots, std::size_t inputCount);

struct Partial {
    std::size_t row;
    std::size_t column;
    NodeId node;
};

/// The entries of `jacobian` that are not plainly zero, column by column from `firstInput` on.
[[nodiscard]] std::vector<Partial> sparseJacobian(Graph& graph, const Nodes& roots, std::size_t inputCount,
                                                  std::size_t firstInput = 0);

} // namespace switchplane
