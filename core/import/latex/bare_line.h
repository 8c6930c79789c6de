// Mathematics that was pasted without its dollars or its environment.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

struct BareLine {
    /// With the words in it marked as prose or keywords. Empty if the line is all prose.
    Tokens mathematics;
    std::size_t end = 0;
};

/// Reads up to the end of the line or the next delimiter, and further where a formula plainly goes on.
[[nodiscard]] BareLine bareLineAt(Span text, std::size_t start);

/// Whether the command's argument is a label or an address, and so neither prose nor mathematics.
[[nodiscard]] bool isReference(const Token& command);

} // namespace switchplane::latex
