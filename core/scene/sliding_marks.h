// The fold lines, two-folds and cusps of the view in space.
#pragma once

#include "core/scene/tracks.h"

namespace switchplane {

/// A part of the mesh of a switching surface.
[[nodiscard]] Stroke meshStroke(Stretch::Kind kind, Polyline line);

/// Needs the portrait's survey, and the mesh in the scene. The strokes that have a colour get their legend here.
void addSlidingMarks(const Portrait& portrait, const Projector& project, Scene& scene);

} // namespace switchplane
