// Puts the user's own words on a scene, and sets several scenes out as the panels of one figure.
#pragma once

#include "core/scene/settings.h"

namespace switchplane {

void applyStyling(const Styling& styling, Scene& scene);

/// Lettered (a), (b), (c), under one legend. A scene that has panels of its own gives its first.
[[nodiscard]] Scene sheetOf(std::vector<Scene> scenes, std::size_t columns);

/// Plain text, in which whatever stands between two `$` is set as a name.
[[nodiscard]] RichText captionText(const std::string& text);

} // namespace switchplane
