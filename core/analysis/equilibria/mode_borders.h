// The parts of the switching surfaces that lie between two modes, and how the two fields meet them.
#pragma once

#include "core/flow/system/equations.h"

namespace switchplane {

/// One surface between two modes, with its Lie derivatives along the field below it and the field above it.
struct ModeBorder {
    std::size_t surface;
    NodeId function;
    /// Non-negative where the other surfaces allow these two modes.
    Nodes margins;
    std::array<Nodes, 2> fields{};
    std::array<NodeId, 2> rates{};
    std::array<NodeId, 2> bends{};
};

/// Goes on while `visit` returns true, and returns whether it came to all of them.
bool forEachBorder(Equations& equations, const std::function<bool(ModeBorder)>& visit);

[[nodiscard]] std::vector<ModeBorder> bordersOf(Equations& equations);

} // namespace switchplane
