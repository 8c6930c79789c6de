#include "core/flow/system/equations.h"

#include "core/expr/exprel.h"
#include "core/expr/past.h"
#include "core/model/model.h"

namespace switchplane {
namespace {

/// Numbers the different earlier times.
Nodes withLags(Graph& graph, const Nodes& roots, NodeId now, Nodes& lags) {
    return graph.rewrite(graph, roots, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Past)
            return std::nullopt;
        const NodeId time = node.operands[0];
        Recall recall = Recall::from(graph[node.operands[1]].value);
        if (time == now)
            return graph.input(recall.variable);
        recall.lag = static_cast<std::size_t>(std::ranges::find(lags, time) - lags.begin());
        if (recall.lag == lags.size())
            lags.push_back(time);
        return graph.apply(Op::Past, time, graph.constant(recall.code()));
    });
}

} // namespace

Equations::Equations(const Model& model, const Vector& parameters, const Variant& variant)
    : dimension(model.dimension()) {
    // The comparisons go along as extra outputs: a line must not vanish when a slider sets its effect to zero.
    Nodes outputs = model.rates;
    for (const NodeId id : model.graph.reachable(model.rates)) {
        if (isComparison(model.graph[id].op))
            outputs.push_back(id);
    }
    std::map<std::size_t, std::size_t> asInputs;
    if (variant.freeParameter)
        asInputs[*variant.freeParameter] = dimension;
    for (std::size_t i = 0; i < variant.varied.size(); ++i)
        asInputs[variant.varied[i]] = firstVariedInput() + i;
    Nodes bound = withExprelQuotients(graph, model.bind(outputs, parameters, graph, asInputs));
    for (std::size_t i = 0; i < dimension && variant.kinksAsSwitches; ++i)
        bound[i] = withKinksAsSwitches(graph, bound[i]);
    if (!model.lags.empty())
        bound = variant.atRest ? atRest(graph, bound) : withLags(graph, bound, graph.input(dimension), lags);
    pieces = Piecewise(graph, bound, variant.freeParameter ? dimension : dimension + 1);
    origins.resize(surfaces().size());
    for (std::size_t i = outputs.size(); i-- > dimension;) {
        if (const auto found = pieces.switchOf(i)) {
            switches[outputs[i]] = *found;
            origins[found->surface] = found->trueSide == Side::Above ? outputs[i] : origins[found->surface];
        }
    }
    domain = model.bind(model.domain, parameters, graph, asInputs);
    for (std::size_t i = 0; i < dimension; ++i) {
        if (bound[i] == Graph::zero)
            still.push_back(graph.input(i));
    }
    autonomous = lags.empty() && !graph.usesInputs(bound, dimension, dimension + 1);
}

Sides Equations::sidesFrom(const Equations& other, const Sides& otherSides, Sides fallback) const {
    for (const auto& [comparison, own] : switches) {
        if (const auto twin = other.switches.find(comparison); twin != other.switches.end()) {
            const Side side = otherSides[twin->second.surface];
            const bool flips = isFree(side) && own.trueSide != twin->second.trueSide;
            fallback[own.surface] = !flips ? side : side == Side::Above ? Side::Below : Side::Above;
        }
    }
    return fallback;
}

Nodes Equations::blend(const Nodes& weights) {
    Nodes result = pieces.blend(graph, weights);
    result.resize(dimension);
    return result;
}

Nodes Equations::rates(const Sides& sides) {
    return blend(weightsFor(sides, 0));
}

Nodes Equations::weightsFor(const Sides& sides, std::size_t firstInput) {
    Nodes weights;
    for (const Side side : sides) {
        if (isFree(side))
            weights.push_back(side == Side::Above ? Graph::one : Graph::zero);
        else
            weights.push_back(graph.input(firstInput++));
    }
    return weights;
}

} // namespace switchplane
