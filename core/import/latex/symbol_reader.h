// Gathers a letter with its accents, indices and signs of differentiation into one name.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

/// Takes the result of `withoutMarkup`. A name's text is `font:base~accent_index^label`, with the parts that it has.
/// Only those braces stay that group something, and the arguments of `\frac`, `\sqrt` and `^` always stand in braces.
[[nodiscard]] Tokens withSymbols(Span tokens);

} // namespace switchplane::latex
