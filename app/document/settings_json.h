// A picture's settings as JSON, by the names of the model's variables and parameters.
#pragma once

#include "app/document/json_field.h"
#include "core/scene/settings.h"

namespace switchplane {

[[nodiscard]] nlohmann::ordered_json settingsJson(const Settings& settings, const Model& model);
/// Throws `InputError`.
[[nodiscard]] Settings readSettings(const JsonField& root, const Model& model);

} // namespace switchplane
