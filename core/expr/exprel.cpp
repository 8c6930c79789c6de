#include "core/expr/exprel.h"

#include "core/expr/algebra.h"
#include "core/expr/product.h"

namespace switchplane {
namespace {

/// The node is `sign`·(eᵘ − 1).
struct ExpMinusOne {
    NodeId u;
    double sign;
};

std::optional<ExpMinusOne> asExpMinusOne(const Graph& graph, const Node& node) {
    if (node.op != Op::Add && node.op != Op::Subtract)
        return std::nullopt;
    const double unit = node.op == Op::Add ? -1 : 1;
    for (std::size_t k = 0; k < 2; ++k) {
        const Node power = graph[node.operands.at(k)];
        if (power.op == Op::Exp && graph.constantValue(node.operands.at(1 - k)) == unit)
            return ExpMinusOne{power.operands[0], node.op == Op::Subtract && k == 1 ? -1.0 : 1.0};
    }
    return std::nullopt;
}

/// Multiplies by `factor` to the `power`. Returns whether that cancels a multiple of it on the other side of the bar.
bool multiplyCancelling(const Graph& graph, Product& product, NodeId factor, int power) {
    const Polynomial form(graph, factor);
    for (const auto& [other, otherPower] : product.powers) {
        const auto ratio = otherPower * power < 0 ? form.ratioTo(Polynomial(graph, other)) : std::nullopt;
        if (ratio) {
            product.multiply({*ratio, {{other, 1}}}, power);
            return true;
        }
    }
    product.multiply({1, {{factor, 1}}}, power);
    return false;
}

std::optional<NodeId> cancelledQuotient(Graph& graph, NodeId id) {
    const Product original = Product::of(graph, id);
    std::optional<Product> result;
    for (const auto& [factor, power] : original.powers) {
        const auto difference = asExpMinusOne(graph, graph[factor]);
        if (!difference)
            continue;
        Product trial = result.value_or(original);
        const Product u = Product::of(graph, difference->u);
        const NodeId exprel = graph.apply(Op::Exprel, difference->u, Graph::zero);
        trial.multiply({difference->sign * u.coefficient, {{factor, -1}, {exprel, 1}}}, power);
        bool cancels = false;
        for (const auto& [part, partPower] : u.powers)
            cancels |= multiplyCancelling(graph, trial, part, power * partPower) && partPower > 0;
        if (cancels)
            result = std::move(trial);
    }
    return result ? std::optional(result->build(graph)) : std::nullopt;
}

/// The u in ln(1 + u).
std::optional<NodeId> asLnOfOnePlus(const Graph& graph, const Node& node) {
    const Node sum = graph[node.operands[0]];
    const bool matches = node.op == Op::Ln && sum.op == Op::Add && sum.operands[0] == Graph::one;
    return matches ? std::optional(sum.operands[1]) : std::nullopt;
}

bool usesExprelForms(const Graph& graph, const Nodes& roots) {
    return std::ranges::any_of(graph.reachable(roots), [&](NodeId id) {
        return asExpMinusOne(graph, graph[id]) || asLnOfOnePlus(graph, graph[id]);
    });
}

} // namespace

double exprel(double u, double order) {
    // Beyond this the recurrence, which is an integration by parts, loses no digits.
    if (std::abs(u) > order + 0.5) {
        const double power = std::exp(u);
        if (std::isinf(power))
            return power;
        double value = (power - 1) / u;
        for (int k = 1; k <= static_cast<int>(order); ++k)
            value = (power - k * value) / u;
        return value;
    }
    if (order == 0)
        return u == 0 ? 1 : std::expm1(u) / u;
    // Taylor's series of the integral; for negative u Kummer's transformation of it, whose terms do not alternate.
    double term = 1 / (order + 1);
    double sum = term;
    for (int j = 1; term > 1e-17 * sum; ++j) {
        term *= (u < 0 ? -u : u * (order + j) / j) / (order + j + 1);
        sum += term;
    }
    return u < 0 ? std::exp(u) * sum : sum;
}

Interval exprelRange(Interval u, double order) {
    // Far more than the few roundings in each term.
    const double margin = 4e-15 * (order + 1) * (order + 1);
    // Past this eᵘ overflows before the quotient does.
    constexpr double largestU = 700;
    constexpr double smallestNormal = 2.3e-308;
    return {std::max(exprel(std::min(u.lo, largestU), order) * (1 - margin) - smallestNormal, 0.0),
            exprel(u.hi, order) * (1 + margin) + smallestNormal};
}

Nodes withExprelQuotients(Graph& graph, const Nodes& roots) {
    if (!usesExprelForms(graph, roots))
        return roots;
    return graph.rewrite(graph, roots, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Multiply && node.op != Op::Divide)
            return std::nullopt;
        return cancelledQuotient(graph, graph.apply(node.op, node.operands[0], node.operands[1]));
    });
}

Nodes withExprelDifferences(Graph& graph, const Nodes& roots) {
    if (!usesExprelForms(graph, roots))
        return roots;
    return graph.rewrite(graph, roots, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (const auto u = asLnOfOnePlus(graph, node)) {
            const NodeId logarithm = graph.apply(Op::Ln, node.operands[0]);
            return graph.apply(Op::Divide, *u, graph.apply(Op::Exprel, logarithm, Graph::zero));
        }
        const auto difference = asExpMinusOne(graph, node);
        if (!difference)
            return std::nullopt;
        // Below this eᵘ is lost beside 1, and u may be −∞.
        constexpr double leastU = -50;
        const Expr whole{&graph, difference->u};
        const Expr u = -(-whole).with(Op::Min, whole.number(-leastU));
        return (difference->sign * u * u.with(Op::Exprel, u.number(0))).id;
    });
}

} // namespace switchplane
