// Expressions as one graph in which equal subexpressions are the same node and constants are folded.
// Operands always come before their users, so every pass is a loop, however deep the expression.
#pragma once

#include "core/expr/op.h"

#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace switchplane {

using NodeId = std::uint32_t;
using Nodes = std::vector<NodeId>;

struct Node {
    Op op = Op::Constant;
    std::array<NodeId, 3> operands{};
    /// A constant's value, or an input's index.
    double value = 0;

    [[nodiscard]] std::size_t inputIndex() const { return static_cast<std::size_t>(value); }
    bool operator==(const Node& other) const;
};

class Graph {
public:
    static constexpr NodeId zero = 0;
    static constexpr NodeId one = 1;

    Graph();

    NodeId constant(double value);
    NodeId input(std::size_t index);
    NodeId apply(Op op, NodeId a, NodeId b = zero, NodeId c = zero);

    /// By value, because adding a node moves the others.
    [[nodiscard]] Node operator[](NodeId id) const { return nodes_[id]; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] std::optional<double> constantValue(NodeId id) const;

    /// The roots and all that they use, operands first.
    [[nodiscard]] Nodes reachable(const Nodes& roots) const;
    /// Whether any root uses an input with an index in [first, last).
    [[nodiscard]] bool usesInputs(const Nodes& roots, std::size_t first, std::size_t last) const;

    /// Is given a node's id in the source and the node with its operands already rewritten.
    using Replacement = std::function<std::optional<NodeId>(NodeId, const Node&)>;
    /// Copies expressions of `source`, which may be this graph, replacing the nodes for which `replace` answers.
    Nodes rewrite(const Graph& source, const Nodes& roots, const Replacement& replace);
    /// The roots with `replacements[i]` in place of each `originals[i]`.
    Nodes substitute(const Nodes& roots, const Nodes& originals, const Nodes& replacements);

private:
    /// The place in `table_` that holds the node, or else the vacant one where it belongs.
    [[nodiscard]] std::size_t placeOf(const Node& node) const;
    NodeId intern(const Node& node);
    std::optional<NodeId> simplify(Op op, NodeId a, NodeId b, NodeId c);
    std::optional<NodeId> wholePower(NodeId base, NodeId exponent);

    std::vector<Node> nodes_;
    /// A hash table of ids with open addressing, so that the graph, which every motion copies, is two flat arrays.
    Nodes table_;
};

/// A node together with its graph, so that formulas can be written with operators.
struct Expr {
    Graph* graph;
    NodeId id;

    [[nodiscard]] Expr then(Op op) const { return {graph, graph->apply(op, id)}; }
    [[nodiscard]] Expr with(Op op, Expr other) const { return {graph, graph->apply(op, id, other.id)}; }
    [[nodiscard]] Expr select(Expr yes, Expr no) const { return {graph, graph->apply(Op::Select, id, yes.id, no.id)}; }
    friend Expr operator-(Expr a) { return a.then(Op::Negate); }
    friend Expr operator+(Expr a, Expr b) { return a.with(Op::Add, b); }
    friend Expr operator-(Expr a, Expr b) { return a.with(Op::Subtract, b); }
    friend Expr operator*(Expr a, Expr b) { return a.with(Op::Multiply, b); }
    friend Expr operator/(Expr a, Expr b) { return a.with(Op::Divide, b); }
    [[nodiscard]] Expr number(double value) const { return {graph, graph->constant(value)}; }
    friend Expr operator*(double factor, Expr a) { return a.number(factor) * a; }
    friend Expr operator+(Expr a, double term) { return a + a.number(term); }
    friend Expr operator-(double term, Expr a) { return a.number(term) - a; }
};

} // namespace switchplane
