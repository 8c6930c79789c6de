// Picks the few orbits that show most of a flow.
//
// Greedy maximum coverage: the view is cut into cells, and each next orbit is the one that passes through the most
// cells that no chosen orbit has come near.
#pragma once

#include "core/flow/events/orbit.h"

#include <array>

namespace switchplane {

/// The positions of at most `most` of the candidates, the most telling first. Whole orbits are preferred to those that
/// the view would cut, and every place where orbits end gets one.
[[nodiscard]] std::vector<std::size_t> mostTelling(const std::vector<Orbit>& candidates, const Box& view,
                                                   std::array<std::size_t, 2> axes, std::size_t most);

} // namespace switchplane
