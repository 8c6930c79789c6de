#include "core/expr/product.h"

namespace switchplane {
namespace {

/// Shared subexpressions are visited once for each use, so the depth bounds the work. Powers stay below 2¹⁰.
constexpr int deepestProduct = 10;
constexpr int deepestSum = 3;

Product splitProduct(const Graph& graph, NodeId id, int depth) {
    const Node node = graph[id];
    if (node.op == Op::Constant)
        return {node.value};
    const bool isBinary = node.op == Op::Multiply || node.op == Op::Divide;
    if (depth == 0 || !(isBinary || node.op == Op::Negate || node.op == Op::Square))
        return {1, {{id, 1}}};
    Product result{node.op == Op::Negate ? -1.0 : 1.0};
    result.multiply(splitProduct(graph, node.operands[0], depth - 1), node.op == Op::Square ? 2 : 1);
    if (isBinary)
        result.multiply(splitProduct(graph, node.operands[1], depth - 1), node.op == Op::Divide ? -1 : 1);
    return result;
}

/// As `Product::of`, but what the terms of a sum have in common is taken out of it.
Product withCommonFactors(Graph& graph, NodeId id, int depth) {
    const Product whole = Product::of(graph, id);
    Product result{whole.coefficient};
    for (const auto& [factor, power] : whole.powers) {
        const Node node = graph[factor];
        Product common;
        if (depth > 0 && power > 0 && (node.op == Op::Add || node.op == Op::Subtract)) {
            Product left = withCommonFactors(graph, node.operands[0], depth - 1);
            Product right = withCommonFactors(graph, node.operands[1], depth - 1);
            for (const auto& [part, leftPower] : left.powers) {
                const auto twin = right.powers.find(part);
                if (twin != right.powers.end() && std::min(leftPower, twin->second) > 0)
                    common.powers[part] = std::min(leftPower, twin->second);
            }
            if (!common.powers.empty()) {
                left.multiply(common, -1);
                right.multiply(common, -1);
                common.multiply({1, {{graph.apply(node.op, left.build(graph), right.build(graph)), 1}}}, 1);
            }
        }
        result.multiply(common.powers.empty() ? Product{1, {{factor, 1}}} : common, power);
    }
    return result;
}

bool keepsSign(Op op) {
    return op == Op::Tanh || op == Op::Sinh || op == Op::Atan;
}

/// The u in |u| or in a positive power of |u|.
std::optional<NodeId> underBars(const Graph& graph, NodeId id) {
    Node node = graph[id];
    if (node.op == Op::Power && graph.constantValue(node.operands[1]).value_or(0) > 0)
        node = graph[node.operands[0]];
    return node.op == Op::Abs ? std::optional(node.operands[0]) : std::nullopt;
}

} // namespace

Product Product::of(const Graph& graph, NodeId root) {
    return splitProduct(graph, root, deepestProduct);
}

void Product::multiply(const Product& other, int power) {
    coefficient *= std::pow(other.coefficient, power);
    for (const auto& [factor, otherPower] : other.powers) {
        if ((powers[factor] += power * otherPower) == 0)
            powers.erase(factor);
    }
}

NodeId Product::build(Graph& graph) const {
    NodeId numerator = graph.constant(coefficient);
    NodeId denominator = Graph::one;
    for (const auto& [factor, power] : powers) {
        NodeId& part = power > 0 ? numerator : denominator;
        part = graph.apply(Op::Multiply, part, graph.apply(Op::Power, factor, graph.constant(std::abs(power))));
    }
    return graph.apply(Op::Divide, numerator, denominator);
}

NodeId withSimpleRoots(Graph& graph, NodeId root) {
    const Product whole = withCommonFactors(graph, root, deepestSum);
    Product signs{whole.coefficient < 0 ? -1.0 : 1.0};
    for (const auto& [factor, power] : whole.powers) {
        const Node node = graph[factor];
        const bool unwraps = power > 0 && keepsSign(node.op);
        signs.multiply(unwraps ? withCommonFactors(graph, node.operands[0], deepestSum) : Product{1, {{factor, 1}}},
                       power);
    }
    const auto isOdd = [&](NodeId factor) { return signs.powers.contains(factor) && signs.powers[factor] % 2 == 1; };
    // A factor of even order stays: without it the function would be positive where it is zero.
    Product simple{signs.coefficient < 0 ? -1.0 : 1.0};
    for (const auto& [factor, power] : signs.powers) {
        const auto inside = underBars(graph, factor);
        if (!(power > 0 && inside && isOdd(*inside)))
            simple.powers[factor] = isOdd(factor) ? 1 : power;
    }
    return simple.powers == signs.powers || !std::isnormal(whole.coefficient) ? root : simple.build(graph);
}

} // namespace switchplane
