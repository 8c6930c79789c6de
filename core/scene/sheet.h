// Sets several scenes out as the panels of one figure.
#pragma once

#include "core/scene/scene.h"

namespace switchplane {

/// The one that carries the title.
[[nodiscard]] Scene& firstPlotOf(Scene& scene);

/// "(a) " for the first.
[[nodiscard]] std::string panelLetter(std::size_t index);

/// Lettered (a), (b), (c), under one legend. A scene that has panels of its own keeps them, within its cell.
[[nodiscard]] Scene sheetOf(std::vector<Scene> scenes, std::size_t columns);

} // namespace switchplane
