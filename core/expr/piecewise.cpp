#include "core/expr/piecewise.h"

#include "core/expr/algebra.h"
#include "core/expr/multilinear.h"
#include "core/expr/product.h"

#include <stdexcept>

namespace switchplane {
namespace {

Nodes switchesIn(const Graph& graph, const Nodes& roots, std::size_t movingInputs) {
    Nodes found = graph.reachable(roots);
    std::erase_if(found,
                  [&](NodeId id) { return !isComparison(graph[id].op) || !graph.usesInputs({id}, 0, movingInputs); });
    return found;
}

/// Turns a comparison of a switched quantity into a choice between comparisons of smooth ones.
NodeId unnested(Graph& graph, Op comparison, NodeId operand, std::size_t movingInputs, std::size_t& splitsLeft) {
    const Nodes inner = switchesIn(graph, {operand}, movingInputs);
    if (inner.empty())
        return graph.apply(comparison, withSimpleRoots(graph, operand));
    if (splitsLeft-- == 0)
        throw std::length_error("too many switches");
    const auto branch = [&](NodeId truth) {
        const Nodes frozen = graph.substitute({operand}, {inner.front()}, {truth});
        return unnested(graph, comparison, frozen.front(), movingInputs, splitsLeft);
    };
    const NodeId yes = branch(Graph::one);
    return graph.apply(Op::Select, inner.front(), yes, branch(Graph::zero));
}

} // namespace

Piecewise::Piecewise(Graph& graph, const Nodes& outputs, std::size_t movingInputs) {
    std::size_t splitsLeft = 8 * mostSurfaces;
    outputs_ = graph.rewrite(graph, outputs, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (!isComparison(node.op))
            return std::nullopt;
        return unnested(graph, node.op, node.operands[0], movingInputs, splitsLeft);
    });
    std::vector<Polynomial> forms;
    for (const NodeId comparison : switchesIn(graph, outputs_, movingInputs)) {
        const NodeId function = graph[comparison].operands[0];
        Polynomial form(graph, function);
        const auto twin = std::ranges::find_if(forms, [&](const Polynomial& f) { return form.ratioTo(f).has_value(); });
        const bool reversed = twin != forms.end() && *form.ratioTo(*twin) < 0;
        switches_[comparison] = {static_cast<std::size_t>(twin - forms.begin()), reversed ? Side::Below : Side::Above};
        if (twin != forms.end())
            continue;
        if (forms.size() == mostSurfaces)
            throw std::length_error("too many switches");
        forms.push_back(std::move(form));
        surfaces_.push_back(function);
    }
}

std::optional<Piecewise::Switch> Piecewise::switchOf(std::size_t output) const {
    const auto found = switches_.find(outputs_[output]);
    return found == switches_.end() ? std::nullopt : std::optional(found->second);
}

Nodes Piecewise::withIndicators(Graph& graph, const Nodes& indicators) const {
    return graph.rewrite(graph, outputs_, [&](NodeId id, const Node& node) -> std::optional<NodeId> {
        const auto found = isComparison(node.op) ? switches_.find(id) : switches_.end();
        if (found == switches_.end())
            return std::nullopt;
        const NodeId above = indicators[found->second.surface];
        return found->second.trueSide == Side::Above ? above : graph.apply(Op::Subtract, Graph::one, above);
    });
}

Nodes Piecewise::piece(Graph& graph, const Sides& sides) const {
    Nodes indicators;
    for (const Side side : sides)
        indicators.push_back(side == Side::Above ? Graph::one : Graph::zero);
    return withIndicators(graph, indicators);
}

Nodes Piecewise::blend(Graph& graph, const Nodes& weights) const {
    Nodes unknown = weights;
    std::erase_if(unknown, [&](NodeId weight) { return graph.constantValue(weight).has_value(); });
    return multilinear(graph, withIndicators(graph, weights), unknown);
}

std::vector<Sides> allSides(std::size_t count, const Sides& choices) {
    std::vector<Sides> result{{}};
    for (std::size_t k = 0; k < count; ++k) {
        std::vector<Sides> longer;
        for (const Sides& sides : result) {
            for (const Side choice : choices)
                longer.emplace_back(sides).push_back(choice);
        }
        result = std::move(longer);
    }
    std::ranges::stable_sort(result, {}, boundCount);
    return result;
}

NodeId withKinksAsSwitches(Graph& graph, NodeId root) {
    const auto spellOut = [&](NodeId, const Node& node) -> std::optional<NodeId> {
        const Expr a{&graph, node.operands[0]};
        const Expr b{&graph, node.operands[1]};
        switch (node.op) {
        case Op::Abs: return a.then(Op::Positive).select(a, -a).id;
        case Op::Min: return (a - b).then(Op::Positive).select(b, a).id;
        case Op::Max: return (a - b).then(Op::Positive).select(a, b).id;
        default: return std::nullopt;
        }
    };
    return graph.rewrite(graph, {root}, spellOut).front();
}

} // namespace switchplane
