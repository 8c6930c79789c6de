// The curves of a family of cycles in a bifurcation diagram.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/scene/settings.h"

namespace switchplane {

/// Lies under the curves of cycles that slide, as it does under a sliding segment in the portrait.
inline constexpr Ink slidingBand = Ink::Attracting;
inline constexpr Symbol lostSymbol{Symbol::Shape::Cross};

/// Strokes, a pick at each of their points, and a marker where the family was lost. Needs the scene's view.
void addFamily(const CycleFamily& family, const Settings& settings, Scene& scene);

/// The settings' parameters, with this value for the one that is varied.
[[nodiscard]] Vector parametersAt(const Settings& settings, double value);

} // namespace switchplane
