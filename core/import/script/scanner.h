// Cuts a script into tokens: the part that both languages share.
#pragma once

#include "core/import/script/syntax.h"

#include <span>
#include <string_view>

namespace switchplane::script {

struct Token {
    /// Keywords count as symbols. A `Command` is a whole MATLAB statement such as `hold on`.
    enum class Kind { Number, Imaginary, Name, Text, Symbol, Command, Newline, Indent, Dedent, End };

    Kind kind = Kind::End;
    std::string text{};
    Place place{};
    /// Whether white space stands before it, which matters within MATLAB's brackets.
    bool spaced = false;
    double number = 0;
};

struct Tokens {
    /// The last is always `End`.
    std::vector<Token> list;
    Comments comments;
};

/// Both throw `TextError`.
[[nodiscard]] Tokens scanMatlab(std::string_view utf8);
[[nodiscard]] Tokens scanPython(std::string_view utf8);

class Scanner {
protected:
    explicit Scanner(std::string_view utf8);

    /// The plain form of the character, so that a minus sign copied from a PDF is a minus. Zero at the end.
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const;
    [[nodiscard]] char32_t typed(std::size_t ahead = 0) const;
    [[nodiscard]] bool sees(std::string_view text) const;
    [[nodiscard]] bool seesLineEnd() const { return peek() == U'\n' || peek() == 0; }
    [[nodiscard]] bool seesNumber() const;
    [[nodiscard]] bool seesName(std::size_t ahead = 0) const;
    [[nodiscard]] bool follows(Token::Kind kind) const;
    [[nodiscard]] bool follows(std::string_view symbol) const;

    void advance(std::size_t count = 1);
    void skipSpaces();
    /// Up to the line's end, which is left.
    std::string restOfLine();
    void comment();
    /// A point before one of `afterPoint` is left for an operator, as in MATLAB's `1./x`.
    void number(std::u32string_view afterPoint);
    std::string word();
    /// The longest that fits must come first in `symbols`.
    void symbol(std::span<const std::string_view> symbols);
    void add(Token::Kind kind, std::string text, Place start);
    Tokens finish();

    Tokens tokens;
    /// Those that are open.
    std::vector<Token> brackets;
    Place place;
    bool spaced = false;

private:
    std::u32string text_;
    std::size_t position_ = 0;
};

} // namespace switchplane::script
