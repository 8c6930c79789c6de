// Three coordinates as a box seen from the camera, in parallel projection.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Needs the portrait's survey and solutions.
[[nodiscard]] Scene spaceScene(const Portrait& portrait);

} // namespace switchplane
