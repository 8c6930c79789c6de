// The attractors of a model at one set of parameter values, in words that stay the same while they merely move.
#pragma once

#include "core/analysis/equilibrium.h"
#include "core/model/model.h"

#include <stop_token>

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
};

/// Sorted by words.
using Regime = std::vector<RegimePart>;

/// The box is widened if it holds no attractor. `duration` is the time that a test orbit gets to settle.
[[nodiscard]] Regime regimeAt(const Model& model, const Vector& parameters, const Box& box, double duration,
                              const std::stop_token& stop = {});

[[nodiscard]] RichText wordsFor(const Regime& regime);

} // namespace switchplane
