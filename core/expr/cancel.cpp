#include "core/expr/cancel.h"

#include <map>

namespace switchplane {
namespace {

/// From whatever is not a sum, a product or a quotient to its power, which may be negative.
using Monomial = std::map<NodeId, int>;

struct Coefficient {
    double value = 0;
    /// The sum of the sizes of what was added up.
    double size = 0;
};

using Laurent = std::map<Monomial, Coefficient>;

void addProduct(const Laurent& a, const Laurent& b, Laurent& sum) {
    for (const auto& [left, leftCoefficient] : a) {
        for (const auto& [right, rightCoefficient] : b) {
            Monomial product = left;
            for (const auto& [atom, power] : right)
                product[atom] += power;
            std::erase_if(product, [](const auto& factor) { return factor.second == 0; });
            sum[product].value += leftCoefficient.value * rightCoefficient.value;
            sum[product].size += leftCoefficient.size * rightCoefficient.size;
        }
    }
}

Laurent constantTerm(double value) {
    return {{{}, {value, std::abs(value)}}};
}

Laurent reciprocal(NodeId id, const Laurent& divisor) {
    if (divisor.size() != 1)
        return {{{{id, -1}}, {1, 1}}};
    Monomial inverse = divisor.begin()->first;
    for (auto& factor : inverse)
        factor.second = -factor.second;
    const double value = 1 / divisor.begin()->second.value;
    return {{inverse, {value, std::abs(value)}}};
}

Laurent multipliedOut(NodeId id, const Node& node, const Laurent& a, const Laurent& b) {
    Laurent result;
    switch (node.op) {
    case Op::Constant: return constantTerm(node.value);
    case Op::Negate: addProduct(a, constantTerm(-1), result); break;
    case Op::Add:
    case Op::Subtract: addProduct(b, constantTerm(node.op == Op::Add ? 1 : -1), result = a); break;
    case Op::Multiply: addProduct(a, b, result); break;
    case Op::Square: addProduct(a, a, result); break;
    case Op::Divide: addProduct(a, reciprocal(node.operands[1], b), result); break;
    default: return {{{{id, 1}}, {1, 1}}};
    }
    std::erase_if(result, [](const auto& term) { return std::abs(term.second.value) <= 1e-14 * term.second.size; });
    return result;
}

} // namespace

NodeId cancelled(Graph& graph, NodeId root) {
    constexpr std::size_t mostTerms = 80;
    std::map<NodeId, Laurent> known;
    for (const NodeId id : graph.reachable({root})) {
        const Node node = graph[id];
        Laurent terms = multipliedOut(id, node, known[node.operands[0]], known[node.operands[1]]);
        const auto isHigh = [](const auto& term) {
            return std::ranges::any_of(term.first, [](const auto& factor) { return std::abs(factor.second) > 16; });
        };
        if (terms.size() > mostTerms || std::ranges::any_of(terms, isHigh))
            return root;
        known[id] = std::move(terms);
    }
    Expr sum{&graph, Graph::zero};
    for (const auto& [monomial, coefficient] : known[root]) {
        Expr term = sum.number(1);
        for (const auto& [atom, power] : monomial)
            term = term * Expr{&graph, atom}.with(Op::Power, sum.number(power));
        sum = sum + coefficient.value * term;
    }
    return sum.id;
}

} // namespace switchplane
