// Translates right-hand sides written in MATLAB or Python. docs/scripts.md says what is read and what is refused.
#pragma once

#include "core/model/translation.h"

namespace switchplane {

/// Both throw `TextError`.
[[nodiscard]] TranslatedModel translateMatlab(std::string_view utf8);
[[nodiscard]] TranslatedModel translatePython(std::string_view utf8);

} // namespace switchplane
