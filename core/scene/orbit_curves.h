// Turns a solution into the curves that a picture draws.
#pragma once

#include "core/scene/tracks.h"

namespace switchplane {

/// Only motion along a switching surface is drawn as sliding. A captured orbit stands for turns too small to see, and
/// one that rests at a corner has nothing to slide on, so both keep the orbit's own line.
[[nodiscard]] Track orbitCurves(const Seed& seed, const Solution& solution, const Projector& project);

} // namespace switchplane
