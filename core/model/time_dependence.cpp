#include "core/model/time_dependence.h"

#include <set>

namespace switchplane {

bool followsTime(const Graph& graph, NodeId expression, NodeId time) {
    static const std::set<Op> staying{Op::Sin, Op::Cos, Op::Positive, Op::NonNegative, Op::Past};
    std::set<NodeId> following{time};
    for (const NodeId id : graph.reachable({expression})) {
        const Node node = graph[id];
        const auto follows = [&](NodeId operand) { return following.contains(operand); };
        if (!staying.contains(node.op) && std::ranges::any_of(node.operands, follows))
            following.insert(id);
    }
    return following.contains(expression);
}

bool isShiftOf(const Graph& graph, NodeId expression, NodeId time) {
    std::set<NodeId> timed{time};
    std::set<NodeId> shifts{time};
    for (const NodeId id : graph.reachable({expression})) {
        const Node node = graph[id];
        const auto [left, right, third] = node.operands;
        if (timed.contains(left) || timed.contains(right) || timed.contains(third))
            timed.insert(id);
        const bool shiftsLeft = shifts.contains(left) && !timed.contains(right);
        const bool shiftsRight = shifts.contains(right) && !timed.contains(left);
        if ((node.op == Op::Add && (shiftsLeft || shiftsRight)) || (node.op == Op::Subtract && shiftsLeft))
            shifts.insert(id);
    }
    return shifts.contains(expression);
}

} // namespace switchplane
