#include "core/expr/algebra.h"

#include <set>

namespace switchplane {

std::optional<NodeId> withoutFactor(Graph& graph, NodeId root, NodeId factor) {
    std::vector<std::optional<NodeId>> quotients(graph.size());
    for (const NodeId id : graph.reachable({root})) {
        const Node node = graph[id];
        const auto [a, b, c] = node.operands;
        if (id == factor)
            quotients[id] = Graph::one;
        else if ((node.op == Op::Add || node.op == Op::Subtract) && quotients[a] && quotients[b])
            quotients[id] = graph.apply(node.op, *quotients[a], *quotients[b]);
        else if ((node.op == Op::Multiply || node.op == Op::Divide || node.op == Op::Negate) && quotients[a])
            quotients[id] = graph.apply(node.op, *quotients[a], b);
        else if (node.op == Op::Multiply && quotients[b])
            quotients[id] = graph.apply(Op::Multiply, a, *quotients[b]);
        else if (node.op == Op::Square && quotients[a])
            quotients[id] = graph.apply(Op::Multiply, a, *quotients[a]);
    }
    return quotients[root];
}

Nodes zeroFactors(Graph& graph, NodeId root, std::size_t inputCount) {
    Nodes factors;
    Nodes pending{root};
    std::set<NodeId> seen;
    const auto splitOffInput = [&](NodeId id) {
        for (std::size_t i = 0; i < inputCount; ++i) {
            const NodeId input = graph.input(i);
            if (const auto rest = withoutFactor(graph, id, input); rest && id != input) {
                pending.insert(pending.end(), {input, *rest});
                return true;
            }
        }
        return false;
    };
    while (!pending.empty()) {
        const NodeId id = pending.back();
        pending.pop_back();
        const Node node = graph[id];
        if (node.op == Op::Constant || !seen.insert(id).second)
            continue;
        if (node.op == Op::Multiply)
            pending.insert(pending.end(), {node.operands[0], node.operands[1]});
        else if (node.op == Op::Negate || node.op == Op::Square || node.op == Op::Divide || node.op == Op::Abs)
            pending.push_back(node.operands[0]);
        else if (!splitOffInput(id))
            factors.push_back(id);
    }
    return factors;
}

int degreeOf(const Graph& graph, NodeId root, const Nodes& fixed) {
    constexpr int none = 1000;
    std::vector<int> degrees(graph.size());
    for (const NodeId id : graph.reachable({root})) {
        const int a = degrees[graph[id].operands[0]];
        const int b = degrees[graph[id].operands[1]];
        switch (graph[id].op) {
        case Op::Constant: break;
        case Op::Input: degrees[id] = std::ranges::count(fixed, id) > 0 ? 0 : 1; break;
        case Op::Negate:
        case Op::Add:
        case Op::Subtract: degrees[id] = std::max(a, b); break;
        case Op::Multiply: degrees[id] = std::min(a + b, none); break;
        case Op::Square: degrees[id] = std::min(2 * a, none); break;
        case Op::Divide: degrees[id] = b == 0 ? a : none; break;
        case Op::Past: degrees[id] = none; break;
        default: degrees[id] = a + b + degrees[graph[id].operands[2]] == 0 ? 0 : none;
        }
    }
    return degrees[root];
}

Polynomial::Polynomial(const Graph& graph, NodeId root) {
    // Past these sizes a subexpression stays unexpanded, which bounds the cost of nested products.
    constexpr std::size_t mostTerms = 48;
    constexpr std::size_t highestDegree = 16;
    std::map<NodeId, Terms> known;
    for (const NodeId id : graph.reachable({root})) {
        Terms terms = expand(graph, id, known);
        std::erase_if(terms, [](const auto& term) { return term.second == 0; });
        const bool high =
            std::ranges::any_of(terms, [](const auto& term) { return term.first.size() > highestDegree; });
        known[id] = high || terms.size() > mostTerms ? Terms{{{id}, 1}} : std::move(terms);
    }
    terms_ = std::move(known[root]);
}

Polynomial::Terms Polynomial::expand(const Graph& graph, NodeId id, std::map<NodeId, Terms>& known) {
    const Node node = graph[id];
    const Terms& a = known[node.operands[0]];
    const Terms& b = known[node.operands[1]];
    switch (node.op) {
    case Op::Constant: return {{{}, node.value}};
    case Op::Negate: return sum({}, a, -1);
    case Op::Add: return sum(a, b, 1);
    case Op::Subtract: return sum(a, b, -1);
    case Op::Multiply: return product(a, b);
    case Op::Square: return product(a, a);
    case Op::Divide:
        if (const auto divisor = graph.constantValue(node.operands[1]))
            return sum({}, a, 1 / *divisor);
        [[fallthrough]];
    default: return {{{id}, 1}};
    }
}

Polynomial::Terms Polynomial::sum(Terms a, const Terms& b, double weight) {
    for (const auto& [unknowns, coefficient] : b)
        a[unknowns] += weight * coefficient;
    return a;
}

Polynomial::Terms Polynomial::product(const Terms& a, const Terms& b) {
    Terms result;
    for (const auto& [left, leftCoefficient] : a) {
        for (const auto& [right, rightCoefficient] : b) {
            Nodes unknowns;
            std::ranges::merge(left, right, std::back_inserter(unknowns));
            result[unknowns] += leftCoefficient * rightCoefficient;
        }
    }
    return result;
}

std::optional<double> Polynomial::ratioTo(const Polynomial& other) const {
    if (terms_.empty() || terms_.size() != other.terms_.size())
        return std::nullopt;
    const double ratio = terms_.begin()->second / other.terms_.begin()->second;
    const bool same = std::ranges::equal(terms_, other.terms_, [ratio](const auto& a, const auto& b) {
        return a.first == b.first && std::abs(a.second - ratio * b.second) <= 1e-14 * std::abs(a.second);
    });
    return same ? std::optional(ratio) : std::nullopt;
}

} // namespace switchplane
