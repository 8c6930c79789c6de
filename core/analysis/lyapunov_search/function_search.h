// Searches for a Lyapunov function among weighted sums of the usual terms.
//
// Sample states give a linear programme for the weights. Its answer is attacked by climbing and then by a judge, and
// each state that refutes it joins the samples: counterexample-guided synthesis, as in Kapinski, Deshmukh,
// Sankaranarayanan and Aréchiga (HSCC 2014). Unlike theirs, our V′ may vanish away from the attractor, so the weights
// are made exact.
#pragma once

#include "core/analysis/lyapunov/prover.h"
#include "core/analysis/lyapunov_search/summand.h"
#include "core/model/model.h"
#include "core/numeric/progress.h"

namespace switchplane {

struct FunctionSearch {
    Vector parameters;
    Box box;
    Equilibrium attractor;
    /// Has the last word on a candidate. If that fails, the proof's point says where.
    std::function<Proof(const Candidate&)> judge;
    std::stop_token stop{};
    /// Is told of `functionSearchSteps` steps at most.
    Progress* progress = nullptr;
};

/// V is sought for all states first, then for a few times the box, and last for the box alone.
inline constexpr std::array searchReaches{HUGE_VAL, 3.0, 1.0};
inline constexpr std::size_t functionSearchSteps = searchReaches.size();

/// Whether the judge has accepted a candidate. The equations must depend on the present state alone.
[[nodiscard]] bool searchFunction(const Model& model, const FunctionSearch& search);

} // namespace switchplane
