#include "core/expr/tape.h"

namespace switchplane {

Tape::Tape(const Graph& graph, const Nodes& outputs) {
    const Nodes used = graph.reachable(outputs);
    std::vector<std::uint32_t> registers(graph.size());
    code_.reserve(used.size());
    std::uint32_t next = 0;
    for (const NodeId id : used) {
        if (graph[id].op == Op::Input) {
            registers[id] = next++;
            inputs_.push_back(graph[id].inputIndex());
        }
    }
    for (const NodeId id : used) {
        if (graph[id].op == Op::Constant) {
            registers[id] = next++;
            constants_.push_back(graph[id].value);
        }
    }
    for (const NodeId id : used) {
        if (const Node node = graph[id]; operandCount(node.op) > 0) {
            registers[id] = next++;
            const auto [a, b, c] = node.operands;
            code_.push_back({node.op, {registers[a], registers[b], registers[c]}});
        }
    }
    for (const NodeId id : outputs)
        outputs_.push_back(registers[id]);
}

void Tape::evaluate(std::span<const double> in, std::span<double> out) const {
    thread_local Vector scratch;
    if (scratch.size() < registerCount())
        scratch.resize(registerCount());
    double* const registers = scratch.data();
    double* next = registers;
    for (const std::size_t index : inputs_)
        *next++ = in[index];
    for (const double constant : constants_)
        *next++ = constant;
    for (const auto& [op, operands] : code_)
        *next++ = compute(op, registers[operands[0]], registers[operands[1]], registers[operands[2]]);
    double sum = 0;
    for (std::size_t i = 0; i < out.size(); ++i)
        sum += out[i] = registers[outputs_[i]];
    if (std::isnan(sum)) [[unlikely]]
        takeLimits(registers, out);
}

Vector Tape::values(std::span<const double> in) const {
    Vector out(outputs_.size());
    evaluate(in, out);
    return out;
}

double Tape::value(std::span<const double> in) const {
    double out = 0;
    evaluate(in, {&out, 1});
    return out;
}

Box Tape::ranges(std::span<const Interval> in) const {
    Box out(outputs_.size());
    enclose(in, out);
    return out;
}

Interval Tape::range(std::span<const Interval> in) const {
    Interval out;
    enclose(in, {&out, 1});
    return out;
}

} // namespace switchplane
