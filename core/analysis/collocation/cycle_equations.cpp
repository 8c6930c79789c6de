#include "core/analysis/collocation/cycle_equations.h"

#include "core/flow/system/orthant.h"

namespace switchplane {
namespace {

VariableSet populationsThroughout(const Model& model, const CycleEquations::Scope& scope) {
    // The very end of a range is often a degenerate case.
    constexpr std::array shares{0.01, 0.99};
    VariableSet set(model.dimension(), 1);
    Vector parameters = scope.parameters;
    for (const double share : shares) {
        for (std::size_t k = 0; k < scope.varied.size(); ++k)
            parameters[scope.varied[k]] = scope.ranges[k].at(share);
        std::ranges::transform(set, provedNonNegative(model, parameters), set.begin(), std::logical_and());
    }
    return set;
}

/// Adds −rate·H·∇H/|∇H|², in units of the scale.
void drawOnto(NodeId surface, double rate, const Vector& scale, Graph& graph, Nodes& rates) {
    const Nodes gradient = jacobian(graph, {surface}, scale.size());
    Expr squares{&graph, Graph::zero};
    for (std::size_t i = 0; i < scale.size(); ++i)
        squares = squares + (scale[i] * Expr{&graph, gradient[i]}).then(Op::Square);
    const Expr pull = rate * Expr{&graph, surface} / squares;
    for (std::size_t i = 0; i < scale.size(); ++i)
        rates[i] = (Expr{&graph, rates[i]} - scale[i] * scale[i] * Expr{&graph, gradient[i]} * pull).id;
}

} // namespace

Differentiated::Differentiated(Graph& graph, const Nodes& functions, std::size_t inputCount)
    : values(graph, functions), pattern(sparseJacobian(graph, functions, inputCount)) {
    Nodes outputs = functions;
    std::ranges::transform(pattern, std::back_inserter(outputs), &Partial::node);
    withSlopes = Tape(graph, outputs);
}

std::optional<std::size_t> Motion::exitTowards(const Sides& next) const {
    std::optional<std::size_t> exit;
    for (std::size_t k = 0; k < guards.size(); ++k) {
        const Condition& condition = guards[k].condition;
        // Arriving at one surface may end the sliding on another, and then the arrival is the cause.
        if (condition.kind == Condition::Kind::Side &&
            (next[condition.surface] == condition.next || !isFree(next[condition.surface])))
            return k;
        if (condition.kind == Condition::Kind::Weight && next[condition.surface] == condition.next)
            exit = k;
    }
    return exit;
}

CycleEquations::CycleEquations(const Model& model, Scope given)
    : scope(std::move(given)), populations(populationsThroughout(model, scope)),
      varied_(model, scope.parameters, {.varied = scope.varied, .kinksAsSwitches = true}) {
    Graph& graph = varied_.equations.graph;
    delays = Differentiated(graph, varied_.delays, varied_.inputCount());
    surfaces = Differentiated(graph, varied_.flattened(varied_.equations.surfaces()), varied_.inputCount());
    allowsCycles_ = varied_.isAutonomous && !graph.usesInputs(varied_.delays, dimension(), firstParameterInput());
    for (const auto& [comparison, found] : varied_.equations.switches)
        switching_.insert(found.surface);
}

bool CycleEquations::isKink(std::size_t surface) const {
    return !switching_.contains(surface);
}

Motion CycleEquations::compiled(const Sides& sides, bool backward) const {
    Equations& equations = varied_.equations;
    Graph& graph = equations.graph;
    FilippovField field = filippovField(equations, sides, backward);
    field.rates.pop_back();
    Motion motion;
    motion.rates = varied_.flattened(field.rates);
    for (const NodeId surface : varied_.flattened(field.constraints))
        drawOnto(surface, restoringRate(), scope.scale, graph, motion.rates);
    motion.field = Differentiated(graph, motion.rates, inputCount());
    // On one surface the attraction cannot fail before a weight does.
    std::erase_if(field.conditions, [&](const Condition& condition) {
        return condition.kind == Condition::Kind::Attraction && boundCount(sides) == 1;
    });
    for (const NodeId margin : equations.domain)
        field.conditions.push_back({Condition::Kind::Domain, margin});
    Nodes margins;
    for (const Condition& condition : field.conditions) {
        margins.push_back(varied_.flattened({condition.margin}).front());
        motion.guards.push_back({condition, Differentiated(graph, {margins.back()}, inputCount())});
    }
    motion.margins = Tape(graph, margins);
    return motion;
}

const Motion& CycleEquations::motion(const Sides& sides, bool backward) const {
    const std::scoped_lock lock(mutex_);
    const std::pair key(sides, backward);
    auto found = motions_.find(key);
    if (found == motions_.end())
        found = motions_.emplace(key, compiled(sides, backward)).first;
    return found->second;
}

} // namespace switchplane
