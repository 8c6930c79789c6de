// Writes V′ so that a reader sees its sign: as a product, as completed squares, or as parts that the inequality of
// arithmetic and geometric means keeps from being positive.
#pragma once

#include "core/analysis/lyapunov_formulas/starred_state.h"

namespace switchplane {

struct RateForm {
    /// As `.eqs` text, with the stars by name. Empty if it is too long to read.
    std::string text{};
    /// Whether each term is plainly not positive in the mode, where no population is negative, at the present values.
    bool isEvident = false;
    /// Whether seeing that takes the inequality of means.
    bool usesMeans = false;
};

/// A population is a variable that is not negative in `box`. The `margins` are positive in the mode.
[[nodiscard]] RateForm rateFormOf(const StarredState& state, const Rational& rate, const Box& box,
                                  const Rationals& margins);

} // namespace switchplane
