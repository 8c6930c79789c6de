#include "core/expr/lane_tape.h"

#include <utility>

namespace switchplane {
namespace {

class Fuser {
public:
    Fuser(const Graph& graph, const Nodes& outputs) : graph_(graph), uses_(graph.size()), emitted_(graph.size()) {
        for (const NodeId id : graph.reachable(outputs)) {
            for (std::size_t k = 0; k < operandCount(graph[id].op); ++k)
                ++uses_[graph[id].operands.at(k)];
        }
        for (const NodeId id : outputs)
            uses_[id] += 2;
    }

    /// Operands are computed just before their first use, which keeps few of them alive.
    void emit(NodeId id) {
        const Node node = graph_[id];
        if (emitted_[id] || node.op == Op::Input)
            return;
        emitted_[id] = true;
        LaneInstruction step{LaneInstruction::Kind::Sum, node.op, 0, id};
        if (node.op == Op::Constant || isSum(node) || scaling(node)) {
            collect(id, 1, step, LaneInstruction::mostTerms, true);
        } else if (node.op == Op::Multiply && (isOwnSum(node.operands[0]) || isOwnSum(node.operands[1]))) {
            const std::size_t sum = isOwnSum(node.operands[1]) ? 1 : 0;
            collect(node.operands.at(sum), 1, step, LaneInstruction::mostTerms);
            step.isScaled = true;
            step.scaler = node.operands.at(1 - sum);
            emit(step.scaler);
        } else {
            step = {LaneInstruction::Kind::Plain, node.op == Op::Square ? Op::Multiply : node.op, 3, id};
            for (std::size_t k = 0; k < 3; ++k)
                step.operands.at(k) = node.operands.at(std::min(k, operandCount(node.op) - 1));
        }
        for (std::size_t k = 0; k < step.count; ++k)
            emit(step.operands.at(k));
        code.push_back(step);
    }

    std::vector<LaneInstruction> code;

private:
    static bool isSum(const Node& node) { return node.op == Op::Add || node.op == Op::Subtract; }
    [[nodiscard]] bool isOwnSum(NodeId id) const { return uses_[id] == 1 && isSum(graph_[id]); }

    /// The factor and the operand, if the node is a constant times something.
    [[nodiscard]] std::optional<std::pair<double, NodeId>> scaling(const Node& node) const {
        const auto left = graph_.constantValue(node.operands[0]);
        const auto right = graph_.constantValue(node.operands[1]);
        if (node.op == Op::Negate)
            return std::pair(-1.0, node.operands[0]);
        if (node.op == Op::Multiply && left)
            return std::pair(*left, node.operands[1]);
        if ((node.op == Op::Multiply || node.op == Op::Divide) && right)
            return std::pair(node.op == Op::Multiply ? *right : 1 / *right, node.operands[0]);
        return std::nullopt;
    }

    /// Adds `factor` times the node to the sum, which may grow to `room` operands.
    void collect(NodeId id, double factor, LaneInstruction& sum, std::size_t room, bool isRoot = false) const {
        const Node node = graph_[id];
        const bool isOwn = isRoot || uses_[id] == 1;
        const bool fitsTwo = sum.count + 2U <= room;
        if (node.op == Op::Constant) {
            sum.constant += factor * node.value;
        } else if (const auto scaled = scaling(node); scaled && isOwn) {
            collect(scaled->second, factor * scaled->first, sum, room);
        } else if (isOwn && fitsTwo && isSum(node) && std::abs(factor) == 1) {
            // k·(a − b) stays as it is: multiplied out, it would lose the digits that the difference keeps.
            collect(node.operands[0], factor, sum, room - 1);
            collect(node.operands[1], node.op == Op::Add ? factor : -factor, sum, room);
        } else if (isOwn && fitsTwo && sum.kind == LaneInstruction::Kind::Sum &&
                   (node.op == Op::Multiply || node.op == Op::Square)) {
            sum.kind = LaneInstruction::Kind::ProductSum;
            std::shift_right(sum.operands.begin(), sum.operands.end(), 2);
            std::shift_right(sum.factors.begin(), sum.factors.end(), 2);
            sum.operands[0] = node.operands[0];
            sum.operands[1] = node.operands[node.op == Op::Square ? 0 : 1];
            sum.factors[0] = factor;
            sum.count += 2;
        } else {
            sum.operands.at(sum.count) = id;
            sum.factors.at(sum.count++) = factor;
        }
    }

    const Graph& graph_;
    std::vector<int> uses_;
    std::vector<bool> emitted_;
};

} // namespace

LaneTape::LaneTape(const Graph& graph, const Nodes& outputs, std::size_t inputCount) : rowCount_(inputCount) {
    Fuser fuser(graph, outputs);
    for (const NodeId id : outputs)
        fuser.emit(id);
    code_ = std::move(fuser.code);
    assignRows(graph, outputs);
}

void LaneTape::assignRows(const Graph& graph, const Nodes& outputs) {
    std::vector<std::size_t> lastUse(graph.size());
    const auto forEachOperand = [](LaneInstruction& step, const auto& visit) {
        std::for_each_n(step.operands.begin(), step.count, visit);
        if (step.isScaled)
            visit(step.scaler);
    };
    for (std::size_t i = 0; i < code_.size(); ++i)
        forEachOperand(code_[i], [&](NodeId id) { lastUse[id] = i; });
    for (const NodeId id : outputs)
        lastUse[id] = SIZE_MAX;
    std::vector<std::uint32_t> rows(graph.size());
    const auto rowOfNode = [&](NodeId id) {
        return graph[id].op == Op::Input ? static_cast<std::uint32_t>(graph[id].inputIndex()) : rows[id];
    };
    std::vector<std::uint32_t> spare;
    for (std::size_t i = 0; i < code_.size(); ++i) {
        LaneInstruction& step = code_[i];
        forEachOperand(step, [&](std::uint32_t& operand) {
            const NodeId id = std::exchange(operand, rowOfNode(operand));
            if (lastUse[id] == i && graph[id].op != Op::Input) {
                spare.push_back(rows[id]);
                lastUse[id] = SIZE_MAX;
            }
        });
        if (spare.empty())
            spare.push_back(static_cast<std::uint32_t>(rowCount_++));
        rows[std::exchange(step.target, spare.back())] = spare.back();
        spare.pop_back();
    }
    std::ranges::transform(outputs, std::back_inserter(outputs_), rowOfNode);
}

} // namespace switchplane
