// Expressions compiled to run on many points at once. Sums and products are fused, and registers are reused.
#pragma once

#include "core/expr/graph.h"
#include "core/expr/lane_kernel.h"

namespace switchplane {

/// Immutable, so any number of threads may run one tape, each on rows of its own.
class LaneTape {
public:
    LaneTape(const Graph& graph, const Nodes& outputs, std::size_t inputCount);

    /// The first rows are the inputs, and a run leaves them alone.
    [[nodiscard]] std::size_t rowCount() const { return rowCount_; }
    [[nodiscard]] std::size_t rowOf(std::size_t output) const { return outputs_[output]; }
    void run(LaneRow* rows, std::size_t used) const { runLanes(code_.data(), code_.size(), rows, used); }

private:
    /// Until this is done, operands and targets are nodes of the graph.
    void assignRows(const Graph& graph, const Nodes& outputs);

    std::vector<LaneInstruction> code_;
    std::vector<std::size_t> outputs_;
    std::size_t rowCount_;
};

} // namespace switchplane
