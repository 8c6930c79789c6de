// A study's plot, seen through other views than its own.
#pragma once

#include "core/study/choice.h"

namespace switchplane {

/// What the plot shows now.
[[nodiscard]] StudyZoom viewsOf(const Scene& scene);

/// Whether the arithmetic can follow a study over this side of a view.
[[nodiscard]] bool isResolvable(Interval side);

/// The views with `wanted` for one panel. The others follow along the first axis, which all panels share.
/// A parameter whose slider keeps to one side of zero keeps to it, since a negative rate or delay has no meaning.
/// A view that the arithmetic cannot resolve changes nothing.
[[nodiscard]] StudyZoom withView(StudyZoom views, std::size_t panel, Rect wanted, const Settings& settings);

/// The settings with the sliders of the varied parameters running over what is seen.
[[nodiscard]] Settings overVisibleRanges(Settings settings);

/// For every change of settings or model: a zoom lasts only until the plot gets other axes.
void dropZoomOfOtherAxes(const Model& original, const Settings& before, const Model& edited, Settings& after);

/// The plot with these views, and nothing that would be painted outside them.
[[nodiscard]] Scene seenThrough(Scene scene, const StudyZoom& zoom);

/// A part of a map with each regime in the colour that it has in the whole, unless it shows one that the whole lacks.
[[nodiscard]] Scene inColoursOf(const Scene& whole, Scene part);

/// Runs the open study over what its zoom shows, and frames its plot so.
[[nodiscard]] StudyResult computeStudyAsSeen(const ModelPtr& model, const Settings& settings,
                                             const std::stop_token& stop = {}, Progress* progress = nullptr);

} // namespace switchplane
