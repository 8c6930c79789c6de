// The open study, its choices and its zoom in a workspace file.
#pragma once

#include "app/document/json_field.h"
#include "core/scene/settings.h"

namespace switchplane {

/// Throws `InputError` with the path of the mistake.
void readStudy(const JsonField& field, const Model& model, Settings& settings);
[[nodiscard]] nlohmann::ordered_json studyJson(const Settings& settings, const Model& model);

} // namespace switchplane
