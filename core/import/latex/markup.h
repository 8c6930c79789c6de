// Strips from mathematics what only changes its look, and gives each sign one spelling.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

/// Letters become names, and a word in `\mathrm` or `\text` one name. Every brace around rows becomes the brackets
/// `\cases` and `\endcases`, and every wide space `\quad`. Unknown commands stay, to be refused if they are needed.
[[nodiscard]] Tokens withoutMarkup(Span mathematics);

} // namespace switchplane::latex
