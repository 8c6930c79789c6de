// A study's plot, seen through other views than its own.
#pragma once

#include "core/study/choice.h"

namespace switchplane {

/// One view for each panel of the plot. Empty for the study's own views.
using StudyZoom = std::vector<Rect>;

/// What the plot shows now.
[[nodiscard]] StudyZoom viewsOf(const Scene& scene);

/// The views with `wanted` for one panel. The others follow along the first axis, which all panels share.
/// A parameter whose slider keeps to one side of zero keeps to it, since a negative rate or delay has no meaning.
/// A view that the arithmetic cannot resolve changes nothing.
[[nodiscard]] StudyZoom withView(StudyZoom views, std::size_t panel, Rect wanted, const Settings& settings);

/// The settings with the sliders of the varied parameters running over what is seen.
[[nodiscard]] Settings overVisibleRanges(Settings settings, const StudyZoom& zoom);

/// The plot with these views, and nothing that would be painted outside them.
[[nodiscard]] Scene seenThrough(Scene scene, const StudyZoom& zoom);

/// A part of a map with each regime in the colour that it has in the whole, unless it shows one that the whole lacks.
[[nodiscard]] Scene inColoursOf(const Scene& whole, Scene part);

} // namespace switchplane
