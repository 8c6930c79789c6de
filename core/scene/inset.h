// The inset of a portrait. It is a portrait of its own, so that it has the detail which a zoom would give.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

/// Nothing if this plot has no inset, or if its box cannot be shown; the portrait then gets a warning.
[[nodiscard]] std::optional<Settings> insetSettings(Portrait& portrait);

void addInset(const Portrait& magnified, Portrait& portrait);

} // namespace switchplane
