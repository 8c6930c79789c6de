// The little computer algebra that the engine needs: factors, and equality up to a constant multiple.
#pragma once

#include "core/expr/graph.h"

#include <map>

namespace switchplane {

/// `root / factor`, if every term of `root` is visibly a multiple of `factor`.
[[nodiscard]] std::optional<NodeId> withoutFactor(Graph& graph, NodeId root, NodeId factor);

/// Expressions whose zeros together are those of `root`. A squared factor, which never changes sign, appears once.
[[nodiscard]] Nodes zeroFactors(Graph& graph, NodeId root, std::size_t inputCount);

/// As a polynomial in the inputs other than `fixed`; huge if the expression is none.
[[nodiscard]] int degreeOf(const Graph& graph, NodeId root, const Nodes& fixed = {});

/// An expression multiplied out. Whatever is not a sum or a product counts as one more unknown.
class Polynomial {
public:
    Polynomial(const Graph& graph, NodeId root);

    /// The constant c with `*this == c * other`, if there is one.
    [[nodiscard]] std::optional<double> ratioTo(const Polynomial& other) const;

private:
    /// From a sorted list of unknowns to the coefficient of their product.
    using Terms = std::map<Nodes, double>;

    static Terms sum(Terms a, const Terms& b, double weight);
    static Terms product(const Terms& a, const Terms& b);
    static Terms expand(const Graph& graph, NodeId id, std::map<NodeId, Terms>& known);

    Terms terms_;
};

} // namespace switchplane
