// Reads an edited text, and notes which of the file's claims were made for other equations.
#pragma once

#include "core/model/model.h"

#include <string_view>

namespace switchplane {

/// A claim is outdated if it reads as it did before the first edit, and the equations no longer do. Whoever writes or
/// rewrites a claim takes it over. Throws `TextError`.
[[nodiscard]] ModelPtr parseEdit(std::string_view text, const ModelPtr& previous);

/// The same model with its texts in the present language.
[[nodiscard]] ModelPtr reread(const Model& model);

/// The same model as if its file had been written so: no claim is outdated, unless something is frozen.
[[nodiscard]] ModelPtr withClaimsRenewed(const Model& model);

} // namespace switchplane
