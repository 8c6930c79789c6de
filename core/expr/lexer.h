// Cuts one line of a model into tokens, which hold the plain form of whatever was typed or pasted.
#pragma once

#include "core/expr/error.h"

#include <string_view>

namespace switchplane {

struct Token {
    /// A `Superscript` is a whole exponent, such as ² or ⁻¹.
    enum class Kind { Number, Name, Symbol, Superscript, Text, End };

    Kind kind = Kind::End;
    /// For `Text`, what stands between the quotes.
    std::string text;
    Place place;
    double number = 0;
    /// In characters, as typed.
    int length = 0;
    /// A comma with digits on both sides, which may be meant as a decimal point.
    bool splitsDigits = false;
};

/// The last token is always `End`, placed where any comment begins. Punctuation that ends the line is dropped.
/// Throws `TextError`.
[[nodiscard]] std::vector<Token> tokenize(std::u32string_view line, int lineNumber);

} // namespace switchplane
