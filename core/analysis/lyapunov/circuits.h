// Splits a sum of monomials into parts that the inequality of arithmetic and geometric means keeps from being positive,
// such as 3 − 1/x − x/y − y. Subdivision cannot do this: such a part vanishes on a whole curve or surface.
//
// These are the circuits of Iliman and de Wolff (Res. Math. Sci. 3, 2016). Finding them takes a relative entropy
// programme in general. Here all of them are to vanish at one known point, an equilibrium, and that makes it linear.
#pragma once

#include "core/expr/graph.h"
#include "core/expr/interval.h"

namespace switchplane {

/// A monomial in positive bases, each divided by its value at the known point.
struct ScaledMonomial {
    std::vector<int> powers;
    double coefficient = 0;
    /// What the coefficient was computed from, if that is larger. Its rounding error is a share of this.
    double size = 0;
};

/// `weight`·Σ(inner − outer), without the monomials' coefficients. The inner one is the geometric mean of the outer
/// ones, among which one may be repeated.
struct Circuit {
    std::size_t inner = 0;
    std::vector<std::size_t> outer{};
    double weight = 0;
};

/// Circuits with positive weights that take up all of the positive monomials, and no more than there is of the negative
/// ones, up to rounding. Empty if none are found.
[[nodiscard]] std::vector<Circuit> circuitsOf(const std::vector<ScaledMonomial>& monomials);

/// A sum of circuits that accounts for the positive terms of the function, and vanishes at `point`. It is nowhere
/// positive on the box, whatever rounding did to its weights.
[[nodiscard]] std::optional<NodeId> circuitsWithin(Graph& graph, NodeId function, const Box& box, Vector point);

} // namespace switchplane
