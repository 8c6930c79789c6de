// Cuts text into TeX's tokens: one for each character or command.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

/// Drops comments, and spells Unicode mathematics such as β, ≤ and x² as LaTeX does. Throws `TextError`.
[[nodiscard]] Tokens scan(std::string_view utf8);

} // namespace switchplane::latex
