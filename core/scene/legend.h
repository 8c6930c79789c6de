// Names the kinds of curve and marker that a scene shows.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Needs the rest of the portrait's scene. Entries that the scene has already come last.
[[nodiscard]] std::vector<LegendEntry> legendOf(const Portrait& portrait);

/// How the file words the condition that makes this surface; null if it has none, as with `sign`.
[[nodiscard]] const Wording* wordingOf(const Model& model, const System& system, std::size_t surface);

/// What the weight of a surface's upper side is called: γ, say, or "share of x > 0".
[[nodiscard]] RichText controlName(const Model& model, const System& system, std::size_t surface);

} // namespace switchplane
