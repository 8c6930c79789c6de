// Tells what a pasted text is: which notation it is in, and whether it is another model or an edit of the present one.
#pragma once

#include "core/import/reader_table.h"

namespace switchplane {

/// The suffix of files in the text's notation, such as ".tex". It takes the marks of a whole model to tell, so `.eqs`
/// text, any piece of it, and whatever is in doubt give nothing.
[[nodiscard]] std::string_view foreignSuffixOf(std::string_view utf8);

/// The reader for that suffix, or null.
[[nodiscard]] const ModelReader* readerOfText(std::string_view utf8);

/// Whether some line is an equation in `.eqs` syntax. The other lines may have mistakes.
[[nodiscard]] bool holdsEquation(std::string_view eqs);

/// Whether it has only comments and blank lines.
[[nodiscard]] bool saysNothing(std::string_view eqs);

/// Whether `pasted` holds a model that is no edit of `present`. An edit keeps the title. If one of the two has none, an
/// edit keeps all the equations, or some equation and most of the names.
[[nodiscard]] bool isAnotherModel(std::string_view pasted, std::string_view present);

} // namespace switchplane
