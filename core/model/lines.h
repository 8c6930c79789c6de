// The lines of a model's text, and changes to it at the places that tokens and errors give.
#pragma once

#include "core/expr/error.h"

#include <string_view>

namespace switchplane {

/// Without their ends, of whatever kind, and without a byte order mark.
[[nodiscard]] std::vector<std::u32string_view> sourceLines(std::u32string_view text);

/// Puts `text` in the place of all from `from` up to, but not including, `to`.
struct Splice {
    Place from;
    Place to;
    std::string text{};
};

/// The splices may come in any order, but must not overlap. A place past the last line is the end of the text.
[[nodiscard]] std::string spliced(const std::string& text, std::vector<Splice> splices);

/// The text with these lines after its last, each ended as its own lines are.
[[nodiscard]] std::string withLinesAdded(std::string text, const std::vector<std::string>& lines);

} // namespace switchplane
