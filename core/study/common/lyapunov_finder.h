// Finds a Lyapunov function and a Dulac function for a model. One counts only when the usual check, given its text,
// says that it holds.
#pragma once

#include "core/analysis/lyapunov_formulas/candidate_formulas.h"
#include "core/study/common/checks.h"

#include <chrono>

namespace switchplane {

struct FoundFunctions {
    /// Absent if none was found.
    std::optional<CandidateFormulas> lyapunov{};
    /// As `.eqs` text; empty if none was found.
    std::string dulac{};
    /// Of those two.
    Checks checks{};
    /// Where they were sought. Each check states its own.
    Box box{};
    /// The variables that V leaves out, because they act on no others and settle when those have.
    std::vector<std::size_t> omitted{};
    /// Whether the box holds a further equilibrium that is stable, or a continuum of them.
    bool hasOtherAttractor = false;
    /// Why there is no V, in a sentence or two.
    std::string reason{};
    /// The search was cancelled, or its time ran out.
    bool isCutShort = false;
};

/// Most searches take a second or two.
inline constexpr std::chrono::seconds lyapunovTimeLimit{45};

[[nodiscard]] FoundFunctions findFunctions(const Model& model, const Settings& settings,
                                           const std::stop_token& stop = {}, Progress* progress = nullptr,
                                           std::chrono::milliseconds limit = lyapunovTimeLimit);

/// The model's text with what was found as its candidates.
[[nodiscard]] std::string withFoundFunctions(std::string text, const FoundFunctions& found);

} // namespace switchplane
