#include "core/expr/derivative.h"

#include "core/expr/past.h"

namespace switchplane {
namespace {

/// The slope of atan2's jump by 2π. It is zero at every point, but its enclosure is [0, ∞] on a box that straddles the
/// cut, so that no mean-value form takes the angle for continuous there.
Expr slopeAcrossCut(Expr y, Expr x) {
    const Expr sign = y.then(Op::NonNegative).select(y.number(1), y.number(-1));
    return x.then(Op::Positive).select(x.number(0), -sign.then(Op::Abs).then(Op::Ln));
}

NodeId chainRule(Graph& graph, NodeId id, const Nodes& rates) {
    const Node node = graph[id];
    const auto wrap = [&](NodeId operand) { return Expr{&graph, operand}; };
    const Expr self = wrap(id);
    const Expr one = wrap(Graph::one);
    const Expr a = wrap(node.operands[0]);
    const Expr b = wrap(node.operands[1]);
    const Expr da = wrap(rates[a.id]);
    const Expr db = wrap(rates[b.id]);
    const Expr dc = wrap(rates[node.operands[2]]);
    if (da.id == Graph::zero && db.id == Graph::zero && dc.id == Graph::zero)
        return Graph::zero;
    switch (node.op) {
    case Op::Constant:
    case Op::Input:
    case Op::Positive:
    case Op::NonNegative: return Graph::zero;
    case Op::Negate: return (-da).id;
    case Op::Square: return ((a + a) * da).id;
    case Op::Exp: return (self * da).id;
    case Op::Ln: return (da / a).id;
    case Op::Sqrt: return (da / (self + self)).id;
    case Op::Sin: return (a.then(Op::Cos) * da).id;
    case Op::Cos: return (-(a.then(Op::Sin) * da)).id;
    case Op::Tan: return ((one + self * self) * da).id;
    case Op::Asin: return (da / (one - a * a).then(Op::Sqrt)).id;
    case Op::Acos: return (-da / (one - a * a).then(Op::Sqrt)).id;
    case Op::Atan: return (da / (one + a * a)).id;
    case Op::Sinh: return (a.then(Op::Cosh) * da).id;
    case Op::Cosh: return (a.then(Op::Sinh) * da).id;
    case Op::Tanh: return ((one - self * self) * da).id;
    case Op::Abs: return a.then(Op::NonNegative).select(da, -da).id;
    case Op::Add: return (da + db).id;
    case Op::Subtract: return (da - db).id;
    case Op::Multiply: return (da * b + a * db).id;
    case Op::Divide: return ((da - self * db) / b).id;
    case Op::Power: return (b * a.with(Op::Power, b - one) * da + self * a.then(Op::Ln) * db).id;
    case Op::Atan2: return ((b * da - a * db) / (a * a + b * b) + slopeAcrossCut(a, b) * da).id;
    case Op::Min: return (b - a).then(Op::NonNegative).select(da, db).id;
    case Op::Max: return (a - b).then(Op::NonNegative).select(da, db).id;
    case Op::Exprel: return (a.with(Op::Exprel, b + one) * da).id;
    case Op::Past: {
        Recall recall = Recall::from(graph[b.id].value);
        ++recall.order;
        return (a.with(Op::Past, wrap(graph.constant(recall.code()))) * da).id;
    }
    case Op::Select: return a.select(db, dc).id;
    }
    return Graph::zero;
}

} // namespace

Nodes derivatives(Graph& graph, const Nodes& roots, const Nodes& direction) {
    Nodes rates(graph.size(), Graph::zero);
    for (const NodeId id : graph.reachable(roots)) {
        const Node node = graph[id];
        const bool moving = node.op == Op::Input && node.inputIndex() < direction.size();
        rates[id] = moving ? direction[node.inputIndex()] : chainRule(graph, id, rates);
    }
    Nodes result;
    for (const NodeId root : roots)
        result.push_back(rates[root]);
    return result;
}

NodeId derivative(Graph& graph, NodeId root, const Nodes& direction) {
    return derivatives(graph, {root}, direction).front();
}

std::vector<Partial> sparseJacobian(Graph& graph, const Nodes& roots, std::size_t inputCount, std::size_t firstInput) {
    std::vector<Nodes> users(graph.size());
    std::vector<std::optional<NodeId>> inputs(inputCount);
    for (const NodeId id : graph.reachable(roots)) {
        const Node node = graph[id];
        if (node.op == Op::Input && node.inputIndex() < inputCount)
            inputs[node.inputIndex()] = id;
        std::for_each_n(node.operands.begin(), operandCount(node.op), [&](NodeId used) { users[used].push_back(id); });
    }
    std::vector<Partial> partials;
    Nodes rates(graph.size(), Graph::zero);
    std::vector<bool> isAffected(graph.size());
    for (std::size_t column = firstInput; column < inputCount; ++column) {
        const std::optional<NodeId> input = inputs[column];
        if (!input)
            continue;
        // Only the nodes that depend on this input are visited.
        Nodes affected{*input};
        for (std::size_t next = 0; next < affected.size(); ++next) {
            for (const NodeId user : users[affected[next]]) {
                if (!isAffected[user])
                    affected.push_back(user);
                isAffected[user] = true;
            }
        }
        std::ranges::sort(affected);
        for (const NodeId id : affected)
            rates[id] = id == *input ? Graph::one : chainRule(graph, id, rates);
        for (std::size_t row = 0; row < roots.size(); ++row) {
            if (rates[roots[row]] != Graph::zero)
                partials.push_back({row, column, rates[roots[row]]});
        }
        for (const NodeId id : affected) {
            rates[id] = Graph::zero;
            isAffected[id] = false;
        }
    }
    return partials;
}

Nodes jacobian(Graph& graph, const Nodes& roots, std::size_t inputCount) {
    Nodes result(roots.size() * inputCount, Graph::zero);
    for (const Partial& partial : sparseJacobian(graph, roots, inputCount))
        result[partial.row * inputCount + partial.column] = partial.node;
    return result;
}

} // namespace switchplane
