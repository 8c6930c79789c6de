// Reads a call of `ode45`, `dde23`, `solve_ivp`, `odeint` or one of their kin.
#pragma once

#include "core/import/script/rates.h"

namespace switchplane::script {

/// Each part is empty if it cannot be worked out.
struct SolverCall {
    RightHandSide side;
    std::vector<double> start{};
    std::optional<double> firstTime{};
    std::optional<double> lastTime{};
    TermIds history{};
};

/// Takes the last part of a path. Solvers of other kinds of equation count too, so that they are refused.
[[nodiscard]] bool isSolver(const std::string& name);
/// Throws `TextError`.
[[nodiscard]] SolverCall readSolverCall(Store& store, Evaluator& evaluator, const std::string& name,
                                        const Arguments& arguments);

} // namespace switchplane::script
