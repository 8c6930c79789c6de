// Finds the initial-value problem that a script poses.
#pragma once

#include "core/import/script/solvers.h"

namespace switchplane::script {

struct Problem {
    std::unique_ptr<Store> store;
    Equations equations{};
    /// Those that solve these very equations, in order.
    std::vector<SolverCall> calls{};
};

/// The program must outlive the result. Throws `TextError`.
[[nodiscard]] Problem findProblem(const Program& program);

} // namespace switchplane::script
