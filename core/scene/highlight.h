// What was picked in a bifurcation diagram, in the portrait. It is drawn from its own points and not sought again,
// since the portrait's search misses most unstable cycles and every homoclinic loop.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"
#include "core/scene/tracks.h"

namespace switchplane {

/// The `kind` of one that is no bifurcation.
inline constexpr std::string_view plainCycleKind = "cycle";
/// A turn with more samples is thinned, so that a workspace stays small.
inline constexpr std::size_t mostHighlightStates = 4000;

/// All that `Highlight::kind` may be.
[[nodiscard]] std::vector<std::string> highlightKinds();

[[nodiscard]] Highlight highlightOf(const Cycle& cycle, Vector parameters);
[[nodiscard]] Highlight highlightOf(const Bifurcation& point, Vector parameters);

/// Null if there is none, or if it belongs to other values of the parameters.
[[nodiscard]] const Highlight* currentHighlight(const Settings& settings);

/// Gives the parameters the object's values, and widens the view where it does not hold the object.
void showHighlight(const Highlight& object, Settings& settings);

void addHighlight(const Portrait& portrait, const Projector& project, Scene& scene);
/// For the finished scene: puts its marker over the others, and names it in the legend.
void finishHighlight(Portrait& portrait);

} // namespace switchplane
