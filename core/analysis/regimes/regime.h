// The attractors of a model at one set of parameter values, in words that stay the same while they merely move.
#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/analysis/equilibria/equilibrium.h"
#include "core/flow/system/system.h"
#include "core/model/model.h"

namespace switchplane {

struct RegimePart {
    /// An equilibrium's kind, "cycle" or "other".
    std::string_view kind;
    /// Such as "E₁", "equilibrium with I = 0" or "sliding cycle".
    RichText words;
    /// For a cycle, one of its points.
    Vector state;
    /// Of an equilibrium: its mode, and the weight of each surface that holds it.
    Sides sides{};
    Vector weights{};
    bool isContinuum = false;
    /// Only in a list of all equilibria: a `phrase` that says how it exists, such as "real".
    std::string_view status{};
};

/// Sorted by status, and then by words.
using Regime = std::vector<RegimePart>;

[[nodiscard]] RichText cycleWords(Cycle::Kind kind);

[[nodiscard]] RegimePart partFor(const Model& model, const Vector& parameters, const System& system,
                                 const Equilibrium& point);

/// Such as "E₁ and 2 smooth cycles", or "E₀, E₁ real; E₂ virtual".
[[nodiscard]] RichText wordsFor(const Regime& regime);

} // namespace switchplane
