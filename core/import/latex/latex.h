// Translates the LaTeX of a paper, or a fragment of it. docs/latex.md says what is read and what is refused.
#pragma once

#include "core/model/translation.h"

namespace switchplane {

/// Throws `TextError`.
[[nodiscard]] TranslatedModel translateLatex(std::string_view utf8);

} // namespace switchplane
