#include "core/expr/multilinear.h"

#include "core/expr/piecewise.h"

#include <bitset>
#include <stdexcept>

namespace switchplane {
namespace {

using Uses = std::bitset<Piecewise::mostSurfaces>;

class Extender {
public:
    Extender(Graph& graph, const Nodes& indicators) : graph_(graph), indicators_(indicators) {}

    Nodes extend(const Nodes& roots) {
        noteUses();
        return graph_.rewrite(graph_, roots, [this](NodeId id, const Node& node) { return mean(id, node); });
    }

private:
    void noteUses() {
        for (auto id = static_cast<NodeId>(uses_.size()); id < graph_.size(); ++id) {
            Uses uses;
            for (const NodeId operand : graph_[id].operands)
                uses |= operand < id ? uses_[operand] : Uses();
            const auto found = graph_[id].op == Op::Input ? std::ranges::find(indicators_, id) : indicators_.end();
            if (found != indicators_.end())
                uses.set(static_cast<std::size_t>(found - indicators_.begin()));
            uses_.push_back(uses);
        }
    }

    /// Nothing, where applying the operation to the operands' means already gives the mean.
    std::optional<NodeId> mean(NodeId id, const Node& withMeans) {
        const Node node = graph_[id];
        const Uses a = uses_[node.operands[0]];
        const Uses b = uses_[node.operands[1]];
        const Uses c = uses_[node.operands[2]];
        const bool linear = node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate ||
                            (node.op == Op::Multiply && (a & b).none()) || (node.op == Op::Divide && b.none()) ||
                            (node.op == Op::Select && a.none());
        if (linear || (a | b | c).none())
            return std::nullopt;
        if (node.op == Op::Select && (a & (b | c)).none())
            return mix(withMeans.operands[0], withMeans.operands[1], withMeans.operands[2]);
        if (const auto known = split_.find(id); known != split_.end())
            return known->second;
        if (split_.size() > mostSplits)
            throw std::length_error("too many sliding surfaces act through one nonlinear term");
        std::size_t first = 0;
        while (!uses_[id][first])
            ++first;
        const NodeId indicator = indicators_[first];
        const Nodes cases = extend({graph_.substitute({id}, {indicator}, {Graph::one}).front(),
                                    graph_.substitute({id}, {indicator}, {Graph::zero}).front()});
        return split_[id] = mix(indicator, cases[0], cases[1]);
    }

    NodeId mix(NodeId weight, NodeId on, NodeId off) {
        const Expr base{&graph_, off};
        return (base + Expr{&graph_, weight} * (Expr{&graph_, on} - base)).id;
    }

    static constexpr std::size_t mostSplits = 2000;
    Graph& graph_;
    const Nodes& indicators_;
    std::vector<Uses> uses_;
    std::map<NodeId, NodeId> split_;
};

} // namespace

Nodes multilinear(Graph& graph, const Nodes& roots, const Nodes& indicators) {
    return indicators.empty() ? roots : Extender(graph, indicators).extend(roots);
}

} // namespace switchplane
