// A candidate Lyapunov function as `.eqs` text: whole, for the check, and in named parts, for a reader.
#pragma once

#include "core/analysis/lyapunov_search/summand.h"
#include "core/model/model.h"

#include <stop_token>

namespace switchplane {

struct CandidateFormulas {
    struct Constant {
        std::string name;
        /// In the parameters and, for a weight, the stars. Empty if it is known only as a number.
        std::string formula;
        double value = 0;
        /// A weight that other numbers near it would serve for as well.
        bool isChosen = false;
    };
    struct Rate {
        /// Empty if there is one mode.
        std::string condition;
        /// Empty if it is too long to read.
        std::string formula;
        /// As in `RateForm`.
        bool isEvident = false;
        bool usesMeans = false;
    };

    /// In the variables and the parameters alone.
    std::string function;
    /// The same, with the constants below by name.
    std::string named;
    /// The attractor's coordinates that are neither numbers nor parameters, and the weights that are not 1.
    std::vector<Constant> stars{};
    std::vector<Constant> weights{};
    /// V′ in each mode. Empty if it could not be had.
    std::vector<Rate> rates{};
    /// The variables that `isEvident` takes to be positive.
    std::vector<std::size_t> populations{};
    /// It is a multiple of the candidate, because that reads better.
    bool isRescaled = false;
};

/// With numbers for the attractor and the weights.
[[nodiscard]] CandidateFormulas numericFormulasOf(const Model& model, const Vector& parameters,
                                                  const Candidate& candidate);

/// With formulas wherever they can be had. Nothing if the algebra is too large, or is stopped.
[[nodiscard]] std::optional<CandidateFormulas> exactFormulasOf(const Model& model, const Vector& parameters,
                                                               const Candidate& candidate, const std::stop_token& stop);

} // namespace switchplane
