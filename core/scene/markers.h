// The markers of equilibria and tangencies, and of places where an orbit stops early.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Needs the portrait's survey and solutions.
void addMarkers(Portrait& portrait);

[[nodiscard]] Symbol symbolOf(const Equilibrium& equilibrium);
[[nodiscard]] Symbol symbolOf(const Tangency& tangency);

/// The file's name for the point, with R for real or V for virtual where a switch makes that a question.
[[nodiscard]] RichText labelOf(const Equilibrium& equilibrium);

} // namespace switchplane
