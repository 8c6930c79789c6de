#include "core/expr/graph.h"

#include <bit>

namespace switchplane {
namespace {

constexpr NodeId vacantPlace = UINT32_MAX;

} // namespace

bool Node::operator==(const Node& other) const {
    // Bits, so that a NaN constant equals itself.
    return op == other.op && operands == other.operands &&
           std::bit_cast<std::uint64_t>(value) == std::bit_cast<std::uint64_t>(other.value);
}

std::size_t Graph::placeOf(const Node& node) const {
    auto hash = std::bit_cast<std::uint64_t>(node.value) + static_cast<std::uint64_t>(node.op);
    for (const NodeId operand : node.operands)
        hash = (hash ^ (hash >> 29U) ^ operand) * 0x9E3779B97F4A7C15U;
    const std::size_t mask = table_.size() - 1;
    std::size_t place = (hash >> 32U) & mask;
    while (table_[place] != vacantPlace && !(nodes_[table_[place]] == node))
        place = (place + 1) & mask;
    return place;
}

Graph::Graph() : table_(64, vacantPlace) {
    constant(0);
    constant(1);
}

NodeId Graph::intern(const Node& node) {
    if (2 * nodes_.size() >= table_.size()) {
        table_.assign(2 * table_.size(), vacantPlace);
        for (NodeId id = 0; id < nodes_.size(); ++id)
            table_[placeOf(nodes_[id])] = id;
    }
    NodeId& id = table_[placeOf(node)];
    if (id == vacantPlace) {
        id = static_cast<NodeId>(nodes_.size());
        nodes_.push_back(node);
    }
    return id;
}

NodeId Graph::constant(double value) {
    return intern({Op::Constant, {}, value == 0 ? 0 : value});
}

NodeId Graph::input(std::size_t index) {
    return intern({Op::Input, {}, static_cast<double>(index)});
}

std::optional<double> Graph::constantValue(NodeId id) const {
    return nodes_[id].op == Op::Constant ? std::optional(nodes_[id].value) : std::nullopt;
}

NodeId Graph::apply(Op op, NodeId a, NodeId b, NodeId c) {
    if (op != Op::Past && constantValue(a) && constantValue(b) && constantValue(c))
        return constant(compute(op, nodes_[a].value, nodes_[b].value, nodes_[c].value));
    if ((op == Op::Add || op == Op::Multiply) && b < a)
        std::swap(a, b);
    if (const auto simpler = simplify(op, a, b, c))
        return *simpler;
    return intern({op, {a, b, c}, 0});
}

std::optional<NodeId> Graph::simplify(Op op, NodeId a, NodeId b, NodeId c) {
    const auto when = [](bool applies, NodeId result) { return applies ? std::optional(result) : std::nullopt; };
    switch (op) {
    case Op::Negate: return when(nodes_[a].op == Op::Negate, nodes_[a].operands[0]);
    case Op::Add: return when(a == zero, b);
    case Op::Subtract:
        if (a == zero)
            return apply(Op::Negate, b);
        return a == b ? zero : when(b == zero, a);
    case Op::Multiply:
        if (a == zero || a == one)
            return a == zero ? zero : b;
        return a == b ? std::optional(apply(Op::Square, a)) : std::nullopt;
    case Op::Divide: return when(a == zero || b == one, a);
    case Op::Power: return wholePower(a, b);
    case Op::Select:
        if (constantValue(a))
            return a == zero ? c : b;
        return when(b == c, b);
    default: return std::nullopt;
    }
}

std::optional<NodeId> Graph::wholePower(NodeId base, NodeId exponent) {
    // Squaring is quicker than pow, and gives intervals that stay tight around zero.
    constexpr double largestUnrolled = 1024;
    const auto power = constantValue(exponent);
    if (!power || *power != std::round(*power) || std::abs(*power) > largestUnrolled)
        return std::nullopt;
    NodeId result = one;
    for (auto rest = static_cast<unsigned>(std::abs(*power)); rest != 0; rest /= 2) {
        if (rest % 2 == 1)
            result = apply(Op::Multiply, result, base);
        if (rest > 1)
            base = apply(Op::Square, base);
    }
    return *power < 0 ? apply(Op::Divide, one, result) : result;
}

Nodes Graph::reachable(const Nodes& roots) const {
    std::vector<bool> seen(nodes_.size());
    Nodes found;
    const auto visit = [&](NodeId id) {
        if (!seen[id])
            found.push_back(id);
        seen[id] = true;
    };
    std::for_each(roots.begin(), roots.end(), visit);
    for (std::size_t next = 0; next != found.size();) {
        const Node& node = nodes_[found[next++]];
        std::for_each_n(node.operands.begin(), operandCount(node.op), visit);
    }
    // Sorting pays only for a small part of the graph.
    if (32 * found.size() < nodes_.size()) {
        std::sort(found.begin(), found.end());
        return found;
    }
    for (NodeId id = 0, count = 0; count < found.size(); ++id) {
        if (seen[id])
            found[count++] = id;
    }
    return found;
}

bool Graph::usesInputs(const Nodes& roots, std::size_t first, std::size_t last) const {
    return std::ranges::any_of(reachable(roots), [&](NodeId id) {
        const Node& node = nodes_[id];
        return node.op == Op::Input && first <= node.inputIndex() && node.inputIndex() < last;
    });
}

Nodes Graph::rewrite(const Graph& source, const Nodes& roots, const Replacement& replace) {
    Nodes copies(source.size(), zero);
    for (const NodeId id : source.reachable(roots)) {
        const Node original = source[id];
        Node node = original;
        for (NodeId& operand : node.operands)
            operand = copies[operand];
        if (const auto replacement = replace(id, node))
            copies[id] = *replacement;
        else if (&source == this && node.operands == original.operands)
            copies[id] = id;
        else if (operandCount(node.op) == 0)
            copies[id] = intern(node);
        else
            copies[id] = apply(node.op, node.operands[0], node.operands[1], node.operands[2]);
    }
    Nodes result;
    for (const NodeId root : roots)
        result.push_back(copies[root]);
    return result;
}

Nodes Graph::substitute(const Nodes& roots, const Nodes& originals, const Nodes& replacements) {
    std::vector<std::optional<NodeId>> known(size());
    for (std::size_t i = originals.size(); i-- > 0;)
        known[originals[i]] = replacements[i];
    return rewrite(*this, roots, [&](NodeId id, const Node&) { return known[id]; });
}

} // namespace switchplane
