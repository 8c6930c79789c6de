// An expression as a product of powers, so that factors can be counted and cancelled.
#pragma once

#include "core/expr/graph.h"

#include <map>

namespace switchplane {

struct Product {
    double coefficient = 1;
    /// No power is zero.
    std::map<NodeId, int> powers{};

    /// Splits products, quotients and squares. Anything else is a factor.
    [[nodiscard]] static Product of(const Graph& graph, NodeId root);

    /// By `other` to this power.
    void multiply(const Product& other, int power);
    [[nodiscard]] NodeId build(Graph& graph) const;
};

/// A function with the same sign everywhere, in which a visibly multiple root of odd order is simple: x for x⁵, for
/// tanh(x)³ and for x|x|. A function with no such root comes back as it is.
[[nodiscard]] NodeId withSimpleRoots(Graph& graph, NodeId root);

} // namespace switchplane
