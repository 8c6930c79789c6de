// The layers behind the orbits: regions, switching lines, direction field, nullclines and level sets.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Adds to the portrait's scene, and touches neither its solutions nor its tracks.
void addBackdrop(Portrait& portrait);

/// Why this layer has no meaning for the portrait; empty if it has one.
[[nodiscard]] std::string reasonAgainst(Layer layer, const Portrait& portrait);

/// The file's invariant regions and curves that apply at the portrait's parameters.
[[nodiscard]] std::vector<std::pair<Ink, const Overlay*>> activeOverlays(const Portrait& portrait);

/// Names those of the user's levels that are not drawn. Empty if all are.
[[nodiscard]] std::string unseenLevelsWarning(const Portrait& portrait);

} // namespace switchplane
