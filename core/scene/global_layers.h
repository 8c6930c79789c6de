// The layers that show the global picture: limit cycles, separatrices, basins, and where V rises.
#pragma once

#include "core/scene/tracks.h"

namespace switchplane {

/// Finds what those of the layers that are shown need, with the effort of this quality.
void findGlobalFeatures(Portrait& portrait, Quality quality, const std::stop_token& stop, Progress* progress);

/// Also what was picked in a diagram.
void addGlobalCurves(const Portrait& portrait, const Projector& project, Scene& scene);
/// Only for the view of one plane. Adds their legend entries too.
void addGlobalTints(Portrait& portrait);

/// Why one of these layers has no meaning for the portrait; empty if it has one, or is another layer.
[[nodiscard]] std::string reasonAgainstGlobal(Layer layer, const Portrait& portrait);

/// The equilibrium's name or, if it has none, its place.
[[nodiscard]] RichText titleOf(const Equilibrium& point);
[[nodiscard]] RichText titleOf(const Attractor& attractor);

} // namespace switchplane
