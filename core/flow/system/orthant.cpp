#include "core/flow/system/orthant.h"

#include "core/expr/past.h"
#include "core/expr/tape.h"
#include "core/numeric/open_box.h"

namespace switchplane {
namespace {

constexpr Interval halfLine{0, HUGE_VAL};

/// Interval arithmetic loses the sign of x/(x + y) on an unbounded box, so signs are followed beside it.
struct Signs {
    bool negative = true;
    bool positive = true;

    [[nodiscard]] Signs flipped() const { return {positive, negative}; }
    [[nodiscard]] Signs orElse(Signs other) const { return {negative || other.negative, positive || other.positive}; }
    [[nodiscard]] Signs times(Signs other) const {
        return {(negative && other.positive) || (positive && other.negative),
                (negative && other.negative) || (positive && other.positive)};
    }
};

Signs signsOf(Op op, Signs a, Signs b, Signs c) {
    switch (op) {
    case Op::Negate: return a.flipped();
    case Op::Add: return a.orElse(b);
    case Op::Subtract: return a.orElse(b.flipped());
    case Op::Multiply:
    case Op::Divide: return a.times(b);
    case Op::Power: return {a.negative, true};
    case Op::Min: return {a.negative || b.negative, a.positive && b.positive};
    case Op::Max: return {a.negative && b.negative, a.positive || b.positive};
    case Op::Positive: return {false, a.positive};
    case Op::Select: return a.positive ? b.orElse(c) : c;
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh: return a;
    case Op::Square:
    case Op::Exp:
    case Op::Sqrt:
    case Op::Abs:
    case Op::NonNegative: return {false, true};
    default: return {};
    }
}

bool mayBeNegative(const Graph& graph, NodeId root, const Box& inputs) {
    const Nodes nodes = graph.reachable({root});
    const Box ranges = Tape(graph, nodes).ranges(inputs);
    std::vector<Signs> signs(graph.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node node = graph[nodes[i]];
        const Signs byTerms =
            signsOf(node.op, signs[node.operands[0]], signs[node.operands[1]], signs[node.operands[2]]);
        const Interval range = ranges[i].empty() ? wholeLine : ranges[i];
        signs[nodes[i]] = {byTerms.negative && range.lo < 0, byTerms.positive && range.hi > 0};
    }
    return signs[root].negative;
}

/// Whether the variable's rate can be negative where the variable is zero and the others of the set are not negative.
bool mayLeaveByFace(const Graph& source, NodeId rate, std::size_t variable, const VariableSet& set) {
    Graph graph;
    Box inputs;
    for (const char belongs : set)
        inputs.push_back(belongs != 0 ? halfLine : wholeLine);
    inputs.push_back(halfLine);
    const auto anyValueIn = [&](Interval range) {
        inputs.push_back(range);
        return graph.input(inputs.size() - 1);
    };
    const auto onFace = [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op == Op::Input && node.inputIndex() == variable)
            return Graph::zero;
        if (node.op == Op::Past)
            return anyValueIn(inputs[Recall::from(graph[node.operands[1]].value).variable]);
        // A switch or a pole on the face itself has no one value there.
        if (isComparison(node.op) && node.operands[0] == Graph::zero)
            return anyValueIn({0, 1});
        if (node.op == Op::Divide && node.operands[1] == Graph::zero)
            return anyValueIn(wholeLine);
        return std::nullopt;
    };
    const NodeId root = graph.rewrite(source, {rate}, onFace).front();
    return mayBeNegative(graph, root, inputs);
}

} // namespace

VariableSet provedNonNegative(const Model& model, const Vector& parameters) {
    // The work can grow with the cube of the number of variables.
    constexpr std::size_t mostVariables = 50;
    VariableSet set(model.dimension(), model.dimension() <= mostVariables ? 1 : 0);
    Graph graph;
    const Nodes rates = model.bind(model.rates, parameters, graph);
    for (bool hasShrunk = true; hasShrunk;) {
        hasShrunk = false;
        for (std::size_t i = 0; i < set.size(); ++i) {
            if (set[i] != 0 && mayLeaveByFace(graph, rates[i], i, set)) {
                set[i] = 0;
                hasShrunk = true;
            }
        }
    }
    return set;
}

bool liesInOrthant(const Vector& state, const VariableSet& nonNegative) {
    for (std::size_t i = 0; i < nonNegative.size(); ++i) {
        if (nonNegative[i] != 0 && state[i] < 0)
            return false;
    }
    return true;
}

} // namespace switchplane
