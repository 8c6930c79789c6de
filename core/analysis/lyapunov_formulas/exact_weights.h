// The weights as formulas. The coefficients of V′ that vanish at the weights which were found are taken exactly, and
// solved for them.
#pragma once

#include "core/analysis/lyapunov_formulas/starred_state.h"

namespace switchplane {

/// The summands' rates in one mode.
struct ModeRates {
    /// Each is positive in the mode.
    Nodes margins;
    Rationals rates;
    /// The same with a symbol for each sum that divides. Empty if there is none.
    Rationals withPlainDivisors{};
};

/// The modes that meet the candidate's box.
[[nodiscard]] std::vector<ModeRates> modeRatesOf(const StarredState& state, const Candidate& candidate);

struct ExactWeight {
    Rational value;
    /// No cancellation fixes it, and it is the number that the search chose.
    bool isChosen = false;
};

/// In the parameters and the stars. They may be a multiple of the candidate's, if that is shorter.
[[nodiscard]] std::vector<ExactWeight> exactWeightsOf(const StarredState& state, const Candidate& candidate,
                                                      const std::vector<ModeRates>& modes);

} // namespace switchplane
