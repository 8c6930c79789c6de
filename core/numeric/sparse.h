// Solves large sparse linear systems. Eigen does the work.
#pragma once

#include "core/expr/interval.h"

#include <optional>

namespace switchplane {

struct SparseEntry {
    std::size_t row;
    std::size_t column;
    double value;
};

/// One solution for each right side. Entries at the same place add up. Nothing if the square matrix is singular.
[[nodiscard]] std::optional<std::vector<Vector>> solveSparse(const std::vector<SparseEntry>& entries,
                                                             const std::vector<Vector>& rights);

} // namespace switchplane
