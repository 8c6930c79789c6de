// Reads the values in a table of parameters.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

/// Gives `name = value` for each value that follows a symbol in its row, or stands below one in a row of symbols.
/// Under a heading such as "Value", only that column counts.
[[nodiscard]] std::vector<Tokens> valuesInTable(Span body);

} // namespace switchplane::latex
