// The cycle or point that was picked in a diagram, as a workspace file holds it.
#pragma once

#include "app/document/json_field.h"
#include "core/scene/settings.h"

namespace switchplane {

/// Throws `InputError` for a bad value.
[[nodiscard]] Highlight readHighlight(const JsonField& field, const Model& model);
[[nodiscard]] nlohmann::ordered_json highlightJson(const Highlight& object, const Model& model);

} // namespace switchplane
