// Keeps what the user has set up when the equations are edited.
#pragma once

#include "core/scene/settings.h"

namespace switchplane {

/// Settings for `edited`. Whatever the edit changed follows the new text; the rest stays as in `settings`.
[[nodiscard]] Settings carriedOver(const Model& original, const Settings& settings, const Model& edited);

} // namespace switchplane
