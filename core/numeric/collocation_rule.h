// Polynomials on [0, 1], given by their values at fixed nodes, and the points at which they are made to satisfy a
// differential equation (Ascher, Mattheij and Russell, Numerical Solution of Boundary Value Problems, chapter 5).
#pragma once

#include <array>
#include <cstddef>

namespace switchplane {

/// Higher than the usual four: with delays the order is only the degree, and a smaller system is solved more quickly.
inline constexpr std::size_t collocationDegree = 6;

/// One for each node. The sum of the values at the nodes, so weighted, is some property of the polynomial.
using NodeWeights = std::array<double, collocationDegree + 1>;

/// Chebyshev's extrema, from 0 to 1.
[[nodiscard]] const NodeWeights& collocationNodes();
[[nodiscard]] NodeWeights valueWeights(double at);
[[nodiscard]] NodeWeights slopeWeights(double at);
/// For the coefficient of the Chebyshev polynomial of this order.
[[nodiscard]] NodeWeights chebyshevWeights(std::size_t order);

struct CollocationPoint {
    double at;
    /// In the quadrature over [0, 1].
    double weight;
    NodeWeights value;
    NodeWeights slope;
};
using CollocationRule = std::array<CollocationPoint, collocationDegree>;

/// Gauss's points have the highest order, and treat growth and decay alike.
[[nodiscard]] const CollocationRule& gaussRule();
/// Radau's points damp a decay that is too fast to resolve, which Gauss's would keep.
[[nodiscard]] const CollocationRule& radauRule();

} // namespace switchplane
