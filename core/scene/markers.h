// The markers of equilibria and tangencies, and of places where an orbit stops early.
#pragma once

#include "core/scene/tracks.h"

namespace switchplane {

/// Needs the portrait's survey and solutions. Against time a rest point is a line; its marker sits near the late end.
void addMarkers(const Portrait& portrait, const Projector& project, bool overTime, Scene& scene);

[[nodiscard]] Symbol symbolOf(const Equilibrium& equilibrium);
[[nodiscard]] Symbol symbolOf(const Tangency& tangency);

/// The file's name for the point, with R for real or V for virtual where a switch makes that a question.
[[nodiscard]] RichText labelOf(const Equilibrium& equilibrium);

} // namespace switchplane
