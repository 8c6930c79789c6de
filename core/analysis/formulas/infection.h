// Splits the rates into gains and losses, and guesses which variables are infected.
//
// An infection is a gain that takes two variables, and that one of them loses. The infected are the variables that
// receive it, and those through which they pass it on.
#pragma once

#include "core/analysis/formulas/derivation_context.h"

namespace switchplane {

struct RateTerm {
    std::size_t variable;
    NodeId node;
    /// With its delays, and with every delayed value the present one.
    Rational written;
    Rational value;
    bool isGain;
    /// It has a factor such as N − I, which stands for the uninfected.
    bool drawsOnPool;
};

/// A factor of parameters alone, such as 1 − p, is not multiplied out.
[[nodiscard]] std::vector<RateTerm> rateTermsOf(DerivationContext& context, const Subsystem& mode);

/// Empty if nothing looks like an infection.
[[nodiscard]] std::vector<std::size_t> guessInfected(DerivationContext& context);

/// Whether these variables stay at zero once they all are: under one mode's field, and under the model's.
[[nodiscard]] bool diesOutIn(DerivationContext& context, const Subsystem& mode,
                             const std::vector<std::size_t>& variables);
[[nodiscard]] bool canDieOut(DerivationContext& context, const std::vector<std::size_t>& variables);

/// The guess for a gain of an infected variable: it is one if it takes an uninfected variable.
[[nodiscard]] bool looksLikeNewInfection(DerivationContext& context, const RateTerm& gain);

/// The one in which papers write the equation of an endemic state. There must be some.
[[nodiscard]] std::size_t chiefInfected(const Model& model, const std::vector<std::size_t>& infected);

} // namespace switchplane
