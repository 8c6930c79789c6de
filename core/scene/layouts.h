// Arranges a portrait's orbits and markers in the chosen layout, and says what is a projection and what a slice.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Needs the portrait's survey and solutions and, for a plane, its backdrop.
void arrangeScene(Portrait& portrait);

/// The plane of each panel, for the layouts that have panels.
[[nodiscard]] std::vector<std::array<std::size_t, 2>> panelAxes(const Settings& settings);

} // namespace switchplane
