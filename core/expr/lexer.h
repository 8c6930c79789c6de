// Cuts one line of a model into tokens.
#pragma once

#include "core/expr/error.h"

#include <string_view>

namespace switchplane {

struct Token {
    enum class Kind { Number, Name, Symbol, Text, End };

    Kind kind = Kind::End;
    /// For `Text`, what stands between the quotes.
    std::string text;
    Place place;
    double number = 0;
};

/// The last token is always `End`. Throws `TextError`.
[[nodiscard]] std::vector<Token> tokenize(std::u32string_view line, int lineNumber);

[[nodiscard]] bool isSpace(char32_t c);

} // namespace switchplane
