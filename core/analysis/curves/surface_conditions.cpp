#include "core/analysis/curves/surface_conditions.h"

#include "core/analysis/curves/critical_vectors.h"
#include "core/expr/derivative.h"

namespace switchplane {
namespace {

/// Rates of change along the fields to either side of one surface.
struct SideRates {
    SideRates(PlaneMode& mode, std::size_t surface)
        : height(mode.expr(mode.surfaces[surface])), lower(mode.field(withSide(mode.sides, surface, Side::Below))),
          upper(mode.field(withSide(mode.sides, surface, Side::Above))) {}

    [[nodiscard]] Expr below(Expr of) const { return {of.graph, derivative(*of.graph, of.id, lower)}; }
    [[nodiscard]] Expr above(Expr of) const { return {of.graph, derivative(*of.graph, of.id, upper)}; }

    Expr height;
    Nodes lower;
    Nodes upper;
};

/// The product of two functions' gradients, with each variable in its unit.
Expr gradientProduct(PlaneMode& mode, Expr first, Expr second, const Vector& scale) {
    const std::size_t size = mode.dimension();
    const Nodes slopes = jacobian(mode.graph(), {first.id, second.id}, size);
    Expr sum = mode.expr(Graph::zero);
    for (std::size_t i = 0; i < size; ++i)
        sum = sum + scale[i] * scale[i] * mode.expr(slopes[i]) * mode.expr(slopes[size + i]);
    return sum;
}

} // namespace

std::array<Expr, 2> approaches(PlaneMode& mode, std::size_t surface) {
    const SideRates rates(mode, surface);
    return {rates.below(rates.height), rates.above(rates.height)};
}

NodeId windingMargin(PlaneMode& mode, std::size_t surface) {
    const SideRates rates(mode, surface);
    const auto [a, b] = approaches(mode, surface);
    return rates.below(a).with(Op::Min, -rates.above(b)).with(Op::Min, -rates.above(a)).id;
}

NodeId focusGrowth(PlaneMode& mode, std::size_t surface, const Vector& scale) {
    // The sum that `TwoFold::winding` explains, with μ from ∇a = μ∇H + ν∇b by the normal equations.
    const SideRates rates(mode, surface);
    const Expr h = rates.height;
    const auto [a, b] = approaches(mode, surface);
    const auto product = [&](Expr first, Expr second) { return gradientProduct(mode, first, second, scale); };
    const Expr mu = (product(a, h) * product(b, b) - product(a, b) * product(h, b)) /
                    (product(h, h) * product(b, b) - product(h, b) * product(h, b));
    const Expr h2Below = rates.below(a);
    const Expr h2 = rates.above(b);
    const Expr u1 = rates.above(a);
    const Expr lowerHalf = rates.below(h2Below) / (3 * h2Below * h2Below);
    const Expr upperHalf = (mu * h2 - rates.above(u1)) / (2 * u1 * u1) + rates.above(h2) / (6 * h2 * u1);
    return (lowerHalf + upperHalf).id;
}

NodeId cornerGrowth(PlaneMode& mode) {
    std::vector<std::size_t> binding;
    for (std::size_t k = 0; k < mode.sides.size(); ++k) {
        if (!isFree(mode.sides[k]))
            binding.push_back(k);
    }
    // Each quadrant takes an orbit from one surface to the other, and scales its distance by the slope of its field.
    const auto slopeIn = [&](Side first, Side second) {
        const Nodes field = mode.field(withSide(withSide(mode.sides, binding[0], first), binding[1], second));
        const Nodes rates = derivatives(mode.graph(), {mode.surfaces[binding[0]], mode.surfaces[binding[1]]}, field);
        return mode.expr(rates[0]) / mode.expr(rates[1]);
    };
    const Expr alike = slopeIn(Side::Below, Side::Below) * slopeIn(Side::Above, Side::Above);
    const Expr unlike = slopeIn(Side::Below, Side::Above) * slopeIn(Side::Above, Side::Below);
    return (1 - alike / unlike).id;
}

Nodes doubleTangencyConditions(PlaneMode& mode, std::size_t surface, const Vector& place, const Vector& scale) {
    Graph& graph = mode.graph();
    const NodeId height = mode.surfaces[surface];
    const NodeId approach = derivative(graph, height, mode.field(mode.sides));
    const Nodes normal = jacobian(graph, {height}, mode.dimension());
    const Nodes slopes = jacobian(graph, {approach}, mode.dimension());
    Vector steepness = Tape(graph, normal).values(place);
    std::ranges::transform(steepness, scale, steepness.begin(), std::multiplies());
    const std::size_t pivot = largestEntry(steepness);
    Nodes conditions{height, approach};
    for (std::size_t i = 0; i < normal.size(); ++i) {
        const Expr minor =
            mode.expr(slopes[i]) * mode.expr(normal[pivot]) - mode.expr(slopes[pivot]) * mode.expr(normal[i]);
        if (i != pivot)
            conditions.push_back(minor.id);
    }
    return conditions;
}

} // namespace switchplane
