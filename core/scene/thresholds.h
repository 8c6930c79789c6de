// A switch read as a signal that is held against a level, as I against σ, for drawing both over time.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

struct Threshold {
    /// Both are nodes of the model's graph.
    NodeId signal;
    NodeId level;
    RichText signalName;
    RichText levelName;
    /// If the signal is one variable, now or earlier.
    std::optional<std::size_t> variable;
};

/// Nothing for a switch that does not depend on the state.
[[nodiscard]] std::optional<Threshold> thresholdOf(const Portrait& portrait, std::size_t surface);

} // namespace switchplane
