// Looks along a portrait's orbits for points that contradict a function of the model's file. Each point is confirmed by
// interval arithmetic on a small box around it, so neither rounding nor a switch nearby can fake one. A model with
// delays has none, since its rates are not functions of the point.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

struct Signs {
    bool positive = false;
    bool negative = false;
};

/// The signs that the function's rate of change takes off the switching surfaces. Nodes are of the model's graph.
[[nodiscard]] Signs signsOfRate(const Portrait& portrait, NodeId function);

/// Whether the divergence of the field times this factor takes both signs within one mode of a planar model.
[[nodiscard]] bool divergenceChangesSign(const Portrait& portrait, NodeId factor);

/// Whether an orbit passes from where the margin is positive to where it is negative.
[[nodiscard]] bool someOrbitLeaves(const Portrait& portrait, NodeId margin);

} // namespace switchplane
