#include "core/flow/system/varied_equations.h"

#include "core/expr/derivative.h"
#include "core/expr/past.h"

namespace switchplane {

VariedEquations::VariedEquations(const Model& model, const Vector& parameters, const Variant& variant)
    : equations(model, parameters, variant), variedCount(variant.varied.size()), delays(equations.lags.size()) {
    Graph& graph = equations.graph;
    const Nodes earlierTimes = flattened(equations.lags);
    Nodes onlyTime(equations.dimension, Graph::zero);
    onlyTime.push_back(Graph::one);
    const Nodes paces = derivatives(graph, atRest(graph, equations.lags), onlyTime);
    for (std::size_t k = 0; k < delays.size(); ++k) {
        delays[k] = graph.apply(Op::Negate, earlierTimes[k]);
        isAutonomous = isAutonomous && paces[k] == Graph::one;
    }
    isAutonomous = isAutonomous && Equations(model, parameters, {.atRest = true, .varied = variant.varied}).autonomous;
}

Nodes VariedEquations::flattened(const Nodes& expressions) {
    Graph& graph = equations.graph;
    const std::size_t size = equations.dimension;
    return graph.rewrite(graph, expressions, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op == Op::Past) {
            const Recall recall = Recall::from(graph[node.operands[1]].value);
            // A delayed rate is no function of these inputs.
            return recall.order > 0 ? graph.constant(NAN) : graph.input((1 + recall.lag) * size + recall.variable);
        }
        if (node.op != Op::Input || node.inputIndex() < size)
            return std::nullopt;
        if (node.inputIndex() == size)
            return Graph::zero;
        return graph.input(firstParameterInput() + node.inputIndex() - equations.firstVariedInput());
    });
}

} // namespace switchplane
