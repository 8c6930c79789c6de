// Expands the author's abbreviations: `\newcommand`, `\def`, `\let` and `\DeclareMathOperator`.
#pragma once

#include "core/import/latex/scanner.h"

namespace switchplane::latex {

/// What a macro gives has the place of its use. Throws `TextError` if the expansion does not end.
[[nodiscard]] Tokens expandMacros(Tokens tokens);

} // namespace switchplane::latex
