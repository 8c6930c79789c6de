// Derives from a model's equations what a paper would: equilibria, their conditions, the sliding motion and R₀.
//
// Every parameter is a symbol with the sign of its value. Each formula is checked against the engine before it is kept.
#pragma once

#include "core/analysis/equilibria/name_memory.h"
#include "core/analysis/formulas/derivation.h"
#include "core/numeric/progress.h"

namespace switchplane {

struct DerivationOptions {
    Vector parameters{};
    /// The typical size of each variable, and the view, for the engine's search.
    Vector scale{};
    Box view{};
    /// A state that fixes the conserved totals. It may be empty.
    Vector start{};
    /// As in `StudyChoice`.
    std::vector<std::size_t> infected{};
    std::vector<std::size_t> newInfections{};
    NameMemory names{};
    std::chrono::duration<double> timeLimit = std::chrono::seconds(20);
    std::stop_token stop{};
    Progress* progress = nullptr;
};

/// After a stop or the time limit, what was finished, and a gap that says so. Throws `InputError` for a model of which
/// nothing can be derived.
[[nodiscard]] Derivation derive(const Model& model, const DerivationOptions& options);

} // namespace switchplane
