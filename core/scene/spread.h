// Chooses starts whose orbits fill the view evenly.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Each new seed is the place in the view that lies farthest from all orbits so far.
[[nodiscard]] std::vector<Seed> spreadSeeds(const Portrait& portrait, std::size_t count,
                                            const std::stop_token& stop = {});

} // namespace switchplane
