// The user's words and looks, as the `style` of a workspace file.
#pragma once

#include "app/document/json_field.h"
#include "core/scene/settings.h"

namespace switchplane {

/// Throws `InputError` with the field at fault.
void readStyle(const JsonField& field, Settings& settings);
[[nodiscard]] nlohmann::ordered_json styleJson(const Settings& settings);

} // namespace switchplane
