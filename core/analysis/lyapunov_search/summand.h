// The terms from which a Lyapunov function is put together. Each vanishes at the attractor, which the stars mark.
#pragma once

#include "core/analysis/equilibria/equilibrium.h"
#include "core/expr/graph.h"

namespace switchplane {

struct Summand {
    /// With u the sum of the variables, and H = P − N a switching function.
    enum class Shape {
        /// u, where u* = 0.
        Linear,
        /// u − u* − u* ln(u/u*).
        Volterra,
        /// ln(u/u*) + u*/u − 1, which is that function of 1/u. Korobeinikov gave it for the Leslie–Gower model.
        Reciprocal,
        /// (u − u*)²/2.
        Square,
        /// (x − x*)(y − y*).
        Cross,
        /// The work done against the force u^power from u* on, less that against its value at u*.
        PowerPotential,
        /// The same for the force `node`, which is a function of a linear expression.
        Potential,
        /// |H|, where the attractor lies on the surface.
        Modulus,
        /// These are zero on one side of the surface, and on the other ln(P/N), H, H²/2 and H·(u − u*).
        LogHinge,
        LinearHinge,
        SquareHinge,
        CrossHinge
    };

    Shape shape = Shape::Square;
    std::vector<std::size_t> variables{};
    /// In the model's graph: the force, or H.
    NodeId node = Graph::zero;
    int power = 0;
    /// A factor of the term. A hinge is not zero where H has this sign.
    int sign = 1;
    /// The variable in which it makes V grow, if its weight is positive. Every variable needs such a term.
    std::optional<std::size_t> confines{};

    [[nodiscard]] bool isHinge() const { return shape >= Shape::LogHinge; }
    /// Otherwise its weight is not negative.
    [[nodiscard]] bool takesEitherSign() const {
        return isHinge() || shape == Shape::Cross || (shape == Shape::PowerPotential && power % 2 == 0);
    }
};

/// V = Σ weight·summand.
struct Candidate {
    Equilibrium attractor;
    std::vector<Summand> summands;
    Vector weights;
    /// Where it was sought.
    Box box{};
};

/// Whether a force made with this operation has a `Potential`.
[[nodiscard]] bool hasPotential(Op op);

/// `graph` is a copy of the model's, and `attractor` has a node for each variable.
[[nodiscard]] NodeId nodeOf(Graph& graph, const Summand& summand, const Nodes& attractor);
/// The same, but a hinge is its formula on both sides.
[[nodiscard]] NodeId smoothNodeOf(Graph& graph, const Summand& summand, const Nodes& attractor);

} // namespace switchplane
