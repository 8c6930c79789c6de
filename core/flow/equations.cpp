#include "core/flow/equations.h"

#include "core/model/model.h"

namespace switchplane {

Equations::Equations(const Model& model, const Vector& parameters) : dimension(model.dimension()) {
    // The comparisons go along as extra outputs: a line must not vanish when a slider sets its effect to zero.
    Nodes outputs = model.rates;
    for (const NodeId id : model.graph.reachable(model.rates)) {
        if (isComparison(model.graph[id].op))
            outputs.push_back(id);
    }
    const Nodes bound = model.bind(outputs, parameters, graph);
    pieces = Piecewise(graph, bound, dimension + 1);
    origins.resize(surfaces().size());
    for (std::size_t i = outputs.size(); i-- > dimension;) {
        if (const auto surface = pieces.surfaceOf(i))
            origins[*surface] = outputs[i];
    }
    domain = model.bind(model.domain, parameters, graph);
    autonomous = !graph.usesInputs(bound, dimension, dimension + 1);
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
