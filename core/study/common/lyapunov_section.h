// What the search for a Lyapunov function has found, as a section of an article.
#pragma once

#include "core/study/common/article.h"
#include "core/study/common/lyapunov_finder.h"

namespace switchplane {

struct LyapunovSection {
    /// The first is the heading. None has a reading.
    std::vector<Passage> passages;
    /// As `.eqs` text; empty if none was found.
    std::string function;
};

/// Runs the search.
[[nodiscard]] LyapunovSection lyapunovSection(const ModelPtr& model, const Settings& settings,
                                              const std::stop_token& stop, Progress* progress);

/// V, its constants and V′, or why there is none. Without the checks, which the window lists by themselves.
[[nodiscard]] std::vector<Passage> functionPassages(const Model& model, const FoundFunctions& found);

/// What follows from V, and what does not. Empty if there is no V.
[[nodiscard]] std::vector<std::string> conclusionsFrom(const Model& model, const FoundFunctions& found);

} // namespace switchplane
