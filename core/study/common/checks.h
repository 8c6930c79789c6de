// Checks a model's Lyapunov and Dulac functions, and words the results.
#pragma once

#include "core/analysis/lyapunov/lyapunov.h"
#include "core/scene/settings.h"

namespace switchplane {

struct Checks {
    /// Each is absent if the model has no function, or no attractor, for it.
    std::optional<Check> lyapunov;
    std::optional<Check> least;
    std::optional<Check> dulac;
    /// The one against which `least` compares.
    Vector attractor;
};

[[nodiscard]] Checks runChecks(const Model& model, const Settings& settings, const std::stop_token& stop = {},
                               Progress* progress = nullptr);

/// Without the negative values of the variables that are proved never to take them.
[[nodiscard]] Box withinOrthant(const Model& model, const Vector& parameters, Box box);

/// Such as "S = 16, I = 5".
[[nodiscard]] std::string pointText(const Model& model, const Vector& state);

/// One check in words.
struct Finding {
    /// "lyapunov", "least" or "dulac".
    std::string_view key;
    /// What was asked, such as "V never rises", and what was found, such as "V rises somewhere".
    std::string claim;
    std::string conclusion;
    Check check;
    /// The bound and the box, the witness, or why it is undecided.
    std::string details;
};

[[nodiscard]] std::vector<Finding> findingsOf(const Model& model, const Checks& checks);

/// The model text with this expression as its first `lyapunov` or `dulac` function, in place of an earlier candidate.
/// An empty one only removes that.
[[nodiscard]] std::string withCandidate(const std::string& text, const std::string& keyword,
                                        const std::string& expression);
[[nodiscard]] std::string candidateIn(const std::string& text, const std::string& keyword);

} // namespace switchplane
