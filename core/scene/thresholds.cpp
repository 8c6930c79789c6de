#include "core/scene/thresholds.h"

#include "core/expr/past.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

std::optional<std::size_t> variableIn(const Model& model, NodeId id) {
    const Node node = model.graph[id];
    if (node.op == Op::Past)
        return Recall::from(model.graph[node.operands[1]].value).variable;
    return node.op == Op::Input && node.inputIndex() < model.dimension() ? std::optional(node.inputIndex())
                                                                         : std::nullopt;
}

bool dependsOnState(const Model& model, NodeId id) {
    return model.graph.usesInputs({id}, 0, model.dimension()) || !pastsIn(model.graph, {id}).empty();
}

/// The words for the side that is the larger one where the comparison holds, and for the other.
std::array<RichText, 2> operandNames(const Wording& wording) {
    const RichText& text = wording.sides[1];
    for (auto run = text.begin(); run != text.end(); ++run) {
        const std::size_t sign = run->text.find_first_of("<>");
        if (sign == std::string::npos || sign == 0)
            continue;
        const RichText left = RichText(text.begin(), run) + upright(run->text.substr(0, sign - 1));
        const RichText right =
            upright(run->text.substr(std::min(sign + 2, run->text.size()))) + RichText(run + 1, text.end());
        return run->text[sign] == '>' ? std::array{left, right} : std::array{right, left};
    }
    return {};
}

} // namespace

std::optional<Threshold> thresholdOf(const Portrait& portrait, std::size_t surface) {
    const Model& model = *portrait.model;
    const NodeId comparison = portrait.system->equations().origins[surface];
    const NodeId margin = model.graph[comparison].operands[0];
    if (comparison == Graph::zero || !dependsOnState(model, margin))
        return std::nullopt;
    const Node difference = model.graph[margin];
    std::array sides{margin, Graph::zero};
    if (difference.op == Op::Subtract)
        sides = {difference.operands[0], difference.operands[1]};
    if (difference.op == Op::Negate)
        sides = {Graph::zero, difference.operands[0]};
    const auto wording = model.comparisons.find(comparison);
    std::array<RichText, 2> names =
        wording != model.comparisons.end() ? operandNames(wording->second) : std::array<RichText, 2>{};
    // In `I - σ > 0` the graph has other sides than the words do.
    const bool wordsFit = !names[0].empty() &&
                          (difference.op != Op::Subtract || (plainText(names[0]) != "0" && plainText(names[1]) != "0"));
    const auto rankOf = [&](NodeId side) {
        return std::pair(variableIn(model, side).has_value(), dependsOnState(model, side));
    };
    if (rankOf(sides[1]) > rankOf(sides[0])) {
        std::swap(sides[0], sides[1]);
        std::swap(names[0], names[1]);
    }
    if (!wordsFit)
        names = {prose(worded("signal")), prose(worded("threshold"))};
    return Threshold{sides[0], sides[1], names[0], names[1], variableIn(model, sides[0])};
}

} // namespace switchplane
