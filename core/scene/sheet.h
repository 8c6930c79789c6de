// Sets several scenes out as the panels of one figure.
#pragma once

#include "core/scene/scene.h"

namespace switchplane {

/// Lettered (a), (b), (c), under one legend. A scene that has panels of its own gives its first.
[[nodiscard]] Scene sheetOf(std::vector<Scene> scenes, std::size_t columns);

} // namespace switchplane
