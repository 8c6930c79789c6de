#include "core/expr/lexer.h"

#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace switchplane {
namespace {

bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

bool isSuperscript(char32_t c) {
    return superscripts.find(c) != std::u32string_view::npos;
}

bool isLetter(char32_t c) {
    // Latin, Greek and Cyrillic letters, subscripts, kana, Chinese characters and Hangul.
    static constexpr std::array<std::u32string_view, 14> ranges{
        U"az",   U"AZ",           U"__",           U"ℓℓ",           U"ÀÖ",           U"Øö",           U"øɏ",
        U"Άԯ", U"\u1D62\u1D6A", U"\u2080\u2089", U"\u2090\u209C", U"\u3041\u30FA", U"\u3400\u9FFF", U"\uAC00\uD7A3"};
    return std::ranges::any_of(ranges, [c](std::u32string_view range) { return range[0] <= c && c <= range[1]; });
}

class Lexer {
public:
    Lexer(std::u32string_view line, int lineNumber) : line_(line), lineNumber_(lineNumber) {}

    Token next() {
        Token token = read();
        token.length = static_cast<int>(position_ - start_);
        return token;
    }

private:
    Token read() {
        skipWhile(isSpace);
        start_ = position_;
        const char32_t first = peek();
        if (position_ == line_.size() || first == U'#')
            return {Token::Kind::End, "", place()};
        if (isDigit(first) || (first == U'.' && isDigit(peek(1))))
            return number();
        if (first == U'"')
            return text();
        if (isSuperscript(first))
            return superscript();
        if (!isLetter(first))
            return symbol();
        skipWhile([](char32_t c) { return isLetter(c) || isDigit(c); });
        return {Token::Kind::Name, taken(), place()};
    }

    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return position_ + ahead < line_.size() ? plainForm(line_[position_ + ahead]) : U'\0';
    }
    [[nodiscard]] Place place() const { return {lineNumber_, static_cast<int>(start_) + 1}; }
    [[nodiscard]] std::string taken() const { return plainForm(toUtf8(line_.substr(start_, position_ - start_))); }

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
            throw TextError(place(), worded("the number '{}' is out of range", token.text));
        if (stop != end)
            throw TextError(place(), worded("'{}' is not a number", token.text));
        return token;
    }

    Token text() {
        const std::size_t close = line_.find_first_of(line_[start_] == U'"' ? U"\"" : U"\"”“＂", start_ + 1);
        if (close == std::u32string_view::npos)
            throw TextError(place(), worded("this text has no closing '\"'"));
        position_ = close + 1;
        return {Token::Kind::Text, toUtf8(line_.substr(start_ + 1, close - start_ - 1)), place()};
    }

    Token superscript() {
        skipWhile(isSuperscript);
        std::string digits;
        for (const char32_t c : line_.substr(start_, position_ - start_))
            digits += std::string_view("0123456789-+").at(superscripts.find(c));
        const bool hasSign = digits.front() == '-' || digits.front() == '+';
        if (digits.size() > 9 || digits.size() == (hasSign ? 1 : 0) ||
            digits.find_first_of("-+", 1) != std::string::npos)
            throw TextError(place(), worded("the exponent '{}' is not a whole number; write it with '^'", taken()));
        return {Token::Kind::Superscript, digits, place(), std::stod(digits)};
    }

    Token symbol() {
        // A Chinese keyboard gives …… for ^ and —— for _, which must not pass for two minus signs.
        static constexpr std::array<std::pair<std::string_view, std::string_view>, 9> spellings{{{"**", "^"},
                                                                                                 {"……", "^"},
                                                                                                 {"<=", "<="},
                                                                                                 {">=", ">="},
                                                                                                 {"≤", "<="},
                                                                                                 {"≥", ">="},
                                                                                                 {"&&", "and"},
                                                                                                 {"||", "or"},
                                                                                                 {"″", "''"}}};
        if (line_.substr(start_, 2) == U"——")
            throw TextError(place(), worded("'——' is ambiguous; write '_' within a name, or '-' to subtract"));
        const std::string ahead = toUtf8(std::u32string{peek(), peek(1)});
        for (const auto& [typed, meaning] : spellings) {
            if (ahead.starts_with(typed)) {
                position_ += toCodePoints(typed).size();
                return {Token::Kind::Symbol, std::string(meaning), place()};
            }
        }
        const char32_t first = peek();
        ++position_;
        if (std::u32string_view(U"+-*/^()[],=<>':;.?").find(first) == std::u32string_view::npos) {
            const std::string shown = first < U' ' ? "" : "'" + taken() + "' ";
            throw TextError(place(), worded("unexpected character {}(U+{:04X})", shown, unsigned{first}));
        }
        Token token{Token::Kind::Symbol, taken(), place()};
        token.splitsDigits = first == U',' && start_ > 0 && isDigit(plainForm(line_[start_ - 1])) && isDigit(peek());
        return token;
    }

    std::u32string_view line_;
    int lineNumber_;
    std::size_t start_ = 0;
    std::size_t position_ = 0;
};

} // namespace

std::vector<Token> tokenize(std::u32string_view line, int lineNumber) {
    Lexer lexer(line, lineNumber);
    std::vector<Token> tokens{lexer.next()};
    while (tokens.back().kind != Token::Kind::End)
        tokens.push_back(lexer.next());
    if (tokens.size() > 1) {
        const auto last = tokens.end() - 2;
        if (last->kind == Token::Kind::Symbol && last->text.find_first_of(";,.") == 0)
            tokens.erase(last);
    }
    return tokens;
}

} // namespace switchplane
