#include "core/flow/law.h"

#include "core/expr/algebra.h"
#include "core/expr/derivative.h"

namespace switchplane {

Law::Law(Equations equations, Sides onSides, bool backward, const Vector& scale) : sides(std::move(onSides)) {
    Graph& graph = equations.graph;
    const std::size_t dimension = equations.dimension;
    FilippovField formulas = filippovField(equations, sides, backward);
    // Where every variable is pinned down, the exact rate is zero; rounding would only make it wander.
    if (equations.autonomous && formulas.constraints.size() == dimension && boundCount(sides) == 1)
        std::fill_n(formulas.rates.begin(), dimension, Graph::zero);
    for (const NodeId margin : equations.domain)
        formulas.conditions.push_back({Condition::Kind::Domain, margin});

    Nodes margins;
    for (const Condition& condition : formulas.conditions)
        margins.push_back(condition.margin);
    Nodes velocity;
    for (std::size_t i = 0; i <= dimension; ++i)
        velocity.push_back(graph.input(dimension + 1 + i));
    const Nodes slopes = derivatives(graph, margins, velocity);
    const Nodes marginRates = derivatives(graph, margins, formulas.rates);
    for (std::size_t i = 0; i < margins.size(); ++i)
        guards.push_back({formulas.conditions[i], Tape(graph, {margins[i]}), Tape(graph, {marginRates[i]}),
                          Tape(graph, {margins[i], slopes[i]})});
    for (std::size_t i = 0; i < dimension; ++i)
        proportional.push_back(withoutFactor(graph, formulas.rates[i], graph.input(i)).has_value());

    field = Tape(graph, formulas.rates);
    controls = Tape(graph, formulas.weights);
    weightError = Tape(graph, {formulas.weightError});
    constraints = Tape(graph, formulas.constraints);
    ontoConstraints = Projection(graph, formulas.constraints, scale);
    allMargins = Tape(graph, margins);
    rates_ = std::move(formulas.rates);
    graph_ = std::move(graph);
}

const Tape& Law::lieDerivative(std::size_t guard, int order) const {
    if (order < 2)
        return order == 0 ? guards[guard].margin : guards[guard].rate;
    const std::lock_guard lock(mutex_);
    const auto [entry, added] = higherDerivatives_.try_emplace({guard, order});
    if (added) {
        NodeId node = guards[guard].condition.margin;
        for (int i = 0; i < order; ++i)
            node = derivative(graph_, node, rates_);
        entry->second = Tape(graph_, {node});
    }
    return entry->second;
}

const Tape& Law::jacobian() const {
    const std::lock_guard lock(mutex_);
    if (jacobian_.outputCount() == 0)
        jacobian_ = Tape(graph_, switchplane::jacobian(graph_, rates_, rates_.size()));
    return jacobian_;
}

} // namespace switchplane
