#include "core/analysis/curves/plane_mode.h"

#include "core/expr/derivative.h"

namespace switchplane {
namespace {

/// cos √z and (sin √z)/√z. Both are entire, and a curve must pass z = 0 for its end to be located.
std::array<Expr, 2> wavesOfRoot(Expr z) {
    // Below this, four terms of each series are exact to rounding.
    constexpr double seriesReach = 1e-3;
    const auto series = [&](double first, double second, double third) {
        return 1 - (1 / first) * z * (1 - (1 / second) * z * (1 - (1 / third) * z));
    };
    const Expr root = z.then(Op::Abs).then(Op::Sqrt);
    const Expr isSmall = (seriesReach - z.then(Op::Abs)).then(Op::Positive);
    const Expr turns = z.then(Op::Positive);
    return {isSmall.select(series(2, 12, 30), turns.select(root.then(Op::Cos), root.then(Op::Cosh))),
            isSmall.select(series(6, 20, 42), turns.select(root.then(Op::Sin), root.then(Op::Sinh)) / root)};
}

} // namespace

PlaneMode::PlaneMode(VariedEquations varied, Sides onSides) : sides(std::move(onSides)), varied_(std::move(varied)) {
    Equations& equations = varied_.equations;
    // As if they were further varied parameters, which is how they come through the flattening.
    weights_ = equations.weightsFor(sides, equations.firstVariedInput() + 2);
    flatRest_ = flatField(sides);
    const Nodes flatSurfaces = varied_.flattened(equations.surfaces());
    const Nodes weights = settled(varied_.flattened(weights_));
    surfaces = settled(flatSurfaces);
    for (std::size_t k = 0; k < sides.size(); ++k) {
        const Expr weight = expr(weights[k]);
        depths.push_back(isFree(sides[k]) ? (signOf(sides[k]) * expr(surfaces[k])).id
                                          : weight.with(Op::Min, 1 - weight).id);
        if (!isFree(sides[k]))
            flatRest_.push_back(flatSurfaces[k]);
    }
    rest = settled(flatRest_);
    domain = settled(varied_.flattened(equations.domain));
    std::ranges::copy(settled(varied_.delays), std::back_inserter(domain));
}

Nodes PlaneMode::flatField(const Sides& where) {
    Nodes weights = weights_;
    for (std::size_t k = 0; k < where.size(); ++k) {
        if (isFree(where[k]))
            weights[k] = where[k] == Side::Above ? Graph::one : Graph::zero;
    }
    return varied_.flattened(varied_.equations.blend(weights));
}

Nodes PlaneMode::field(const Sides& where) {
    return settled(flatField(where));
}

Nodes PlaneMode::settled(const Nodes& flat) {
    const std::size_t firstParameter = varied_.firstParameterInput();
    return graph().rewrite(graph(), flat, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Input)
            return std::nullopt;
        const std::size_t index = node.inputIndex();
        return graph().input(index < firstParameter ? index % dimension() : dimension() + index - firstParameter);
    });
}

PlaneMode::Pencil PlaneMode::pencil(NodeId squaredFrequency) {
    const std::size_t size = unknownCount();
    const std::size_t firstParameter = varied_.firstParameterInput();
    const std::vector<Partial> partials =
        sparseJacobian(graph(), flatRest_, firstParameter + placeSize() - dimension());
    Nodes slopes;
    std::ranges::transform(partials, std::back_inserter(slopes), &Partial::node);
    slopes = settled(slopes);
    const Nodes delays = settled(varied_.delays);

    Pencil result{Nodes(size * size, Graph::zero), Nodes(size * size, Graph::zero)};
    for (std::size_t i = 0; i < dimension(); ++i)
        result.imaginary[i * size + i] = graph().constant(-1);
    for (std::size_t k = 0; k < partials.size(); ++k) {
        const std::size_t input = partials[k].column;
        const bool isOfState = input < firstParameter;
        if (!isOfState && input < firstParameter + 2)
            continue;
        const std::size_t unknown = isOfState ? input % dimension() : dimension() + input - firstParameter - 2;
        const std::size_t entry = partials[k].row * size + unknown;
        const bool isDelayed = isOfState && input >= dimension();
        const Expr delay = expr(isDelayed ? delays[input / dimension() - 1] : Graph::zero);
        const auto [cosine, sinc] = wavesOfRoot(expr(squaredFrequency) * delay * delay);
        result.real[entry] = (expr(result.real[entry]) + expr(slopes[k]) * cosine).id;
        result.imaginary[entry] = (expr(result.imaginary[entry]) - expr(slopes[k]) * delay * sinc).id;
    }
    return result;
}

} // namespace switchplane
