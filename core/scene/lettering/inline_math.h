// Reads what stands between two dollars: LaTeX's mathematics, in which names may also be spelled as in a model.
//
// Unlike the reader of models it asks for no meaning, only for how each piece is printed.
#pragma once

#include "core/model/formula.h"

namespace switchplane {

/// A row. Throws `InputError` with the cause.
[[nodiscard]] Formula readInlineMath(std::u32string_view source);

} // namespace switchplane
