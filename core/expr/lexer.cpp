#include "core/expr/lexer.h"

#include "core/expr/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace switchplane {
namespace {

bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

bool isLetter(char32_t c) {
    // Latin, Greek and Cyrillic letters, subscripts, kana, Chinese characters and Hangul.
    static constexpr std::array<std::u32string_view, 14> ranges{
        U"az",   U"AZ",           U"__",           U"µµ",           U"ÀÖ",           U"Øö",           U"øɏ",
        U"Άԯ", U"\u1D62\u1D6A", U"\u2080\u2089", U"\u2090\u209C", U"\u3041\u30FA", U"\u3400\u9FFF", U"\uAC00\uD7A3"};
    return std::ranges::any_of(ranges, [c](std::u32string_view range) { return range[0] <= c && c <= range[1]; });
}

class Lexer {
public:
    Lexer(std::u32string_view line, int lineNumber) : line_(line), lineNumber_(lineNumber) {}

    Token next() {
        skipWhile(isSpace);
        start_ = position_;
        const char32_t first = peek();
        if (position_ == line_.size() || first == U'#')
            return {Token::Kind::End, "", place()};
        if (isDigit(first) || (first == U'.' && isDigit(peek(1))))
            return number();
        if (first == U'"')
            return text();
        if (!isLetter(first))
            return symbol();
        skipWhile([](char32_t c) { return isLetter(c) || isDigit(c); });
        return {Token::Kind::Name, taken(), place()};
    }

private:
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return position_ + ahead < line_.size() ? line_[position_ + ahead] : U'\0';
    }
    [[nodiscard]] Place place() const { return {lineNumber_, static_cast<int>(start_) + 1}; }
    [[nodiscard]] std::string taken() const { return toUtf8(line_.substr(start_, position_ - start_)); }

    void skipWhile(bool (*belongs)(char32_t)) {
        while (belongs(peek()))
            ++position_;
    }

    Token number() {
        skipWhile([](char32_t c) { return isDigit(c) || c == U'.'; });
        const std::size_t sign = peek(1) == U'+' || peek(1) == U'-' ? 1 : 0;
        if ((peek() == U'e' || peek() == U'E') && isDigit(peek(1 + sign))) {
            position_ += 1 + sign;
            skipWhile(isDigit);
        }
        Token token{Token::Kind::Number, taken(), place()};
        const char* const end = token.text.data() + token.text.size();
        const auto [stop, error] = std::from_chars(token.text.data(), end, token.number);
        if (error != std::errc())
            throw TextError(place(), fmt::format("the number '{}' is out of range", token.text));
        if (stop != end)
            throw TextError(place(), fmt::format("'{}' is not a number", token.text));
        return token;
    }

    Token text() {
        const std::size_t close = line_.find(U'"', start_ + 1);
        if (close == std::u32string_view::npos)
            throw TextError(place(), "this text has no closing '\"'");
        position_ = close + 1;
        return {Token::Kind::Text, toUtf8(line_.substr(start_ + 1, close - start_ - 1)), place()};
    }

    Token symbol() {
        const char32_t first = line_[position_++];
        if (std::u32string_view(U"+-*/^()[],=<>':").find(first) == std::u32string_view::npos) {
            const std::string shown = first < U' ' ? "" : "'" + taken() + "' ";
            throw TextError(place(), fmt::format("unexpected character {}(U+{:04X})", shown, unsigned{first}));
        }
        if ((first == U'<' || first == U'>') && peek() == U'=')
            ++position_;
        return {Token::Kind::Symbol, taken(), place()};
    }

    std::u32string_view line_;
    int lineNumber_;
    std::size_t start_ = 0;
    std::size_t position_ = 0;
};

} // namespace

bool isSpace(char32_t c) {
    return c == U' ' || c == U'\t' || c == U'\u00A0' || c == U'\u3000';
}

std::vector<Token> tokenize(std::u32string_view line, int lineNumber) {
    Lexer lexer(line, lineNumber);
    std::vector<Token> tokens{lexer.next()};
    while (tokens.back().kind != Token::Kind::End)
        tokens.push_back(lexer.next());
    return tokens;
}

} // namespace switchplane
