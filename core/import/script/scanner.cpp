#include "core/import/script/scanner.h"

#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/text_file.h"

#include <charconv>
#include <utility>

namespace switchplane::script {
namespace {

bool isDigit(char32_t c) {
    return c >= U'0' && c <= U'9';
}

bool isLetter(char32_t c) {
    // Beyond ASCII: the alphabets, subscripts and letter-like signs, and the scripts of East Asia.
    return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z') || c == U'_' || c == U'µ' ||
           (c >= U'À' && c < U'\u2000') || (c >= U'\u2080' && c <= U'\u214F') || (c >= U'\u3041' && c <= U'\uD7A3');
}

} // namespace

Scanner::Scanner(std::string_view utf8) {
    if (utf8.size() > largestModel)
        throw TextError({}, worded("the file is larger than the limit of 1 MiB"));
    char32_t last = 0;
    for (const char32_t c : toCodePoints(utf8)) {
        const bool endsLine = c == U'\r' || c == U'\u2028' || c == U'\u2029';
        if ((c != U'\n' || last != U'\r') && (c != U'\uFEFF' || !text_.empty()))
            text_ += endsLine ? U'\n' : c == 0 ? replacementCharacter : c;
        last = c;
    }
}

char32_t Scanner::typed(std::size_t ahead) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : 0;
}

char32_t Scanner::peek(std::size_t ahead) const {
    const char32_t c = typed(ahead);
    return c < 0x80 ? c : plainForm(c);
}

bool Scanner::sees(std::string_view text) const {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (peek(i) != static_cast<char32_t>(text[i]))
            return false;
    }
    return true;
}

bool Scanner::seesNumber() const {
    return isDigit(peek()) || (peek() == U'.' && isDigit(peek(1)));
}

bool Scanner::seesName(std::size_t ahead) const {
    return isLetter(peek(ahead));
}

bool Scanner::follows(Token::Kind kind) const {
    return tokens.list.empty() ? kind == Token::Kind::Newline : tokens.list.back().kind == kind;
}

bool Scanner::follows(std::string_view symbol) const {
    return follows(Token::Kind::Symbol) && tokens.list.back().text == symbol;
}

void Scanner::advance(std::size_t count) {
    for (; count > 0 && position_ < text_.size(); --count)
        place = text_[position_++] == U'\n' ? Place{place.line + 1, 1} : Place{place.line, place.column + 1};
}

void Scanner::skipSpaces() {
    for (; !seesLineEnd() && isSpace(typed()); advance())
        spaced = true;
}

std::string Scanner::restOfLine() {
    std::u32string rest;
    for (skipSpaces(); !seesLineEnd(); advance())
        rest += typed();
    while (!rest.empty() && isSpace(rest.back()))
        rest.pop_back();
    return toUtf8(rest);
}

void Scanner::comment() {
    for (const char32_t sign = peek(); peek() == sign;)
        advance();
    std::string text = restOfLine();
    if (!tokens.list.empty() && tokens.list.back().place.line == place.line)
        tokens.comments[place.line] = std::move(text);
}

void Scanner::number(std::u32string_view afterPoint) {
    const Place start = place;
    std::string digits;
    const auto take = [&] {
        digits += static_cast<char>(peek());
        advance(peek(1) == U'_' && isDigit(peek(2)) ? 2 : 1);
    };
    const auto takeDigits = [&] {
        while (isDigit(peek()))
            take();
    };
    takeDigits();
    if (peek() == U'.' && afterPoint.find(peek(1)) == std::u32string_view::npos) {
        take();
        takeDigits();
    }
    if ((peek() == U'e' || peek() == U'E') && isDigit(peek(peek(1) == U'+' || peek(1) == U'-' ? 2 : 1))) {
        take();
        take();
        takeDigits();
    }
    double value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc())
        throw TextError(start, worded("the number '{}' is out of range", digits));
    const std::string suffix = word();
    const bool isForeign = suffix == "i" || suffix == "j" || suffix == "J" ||
                           (digits == "0" && suffix.size() > 1 && suffix.find_first_of("xob") == 0);
    if (!suffix.empty() && !isForeign)
        throw TextError(start, worded("'{0}{1}' is not a number; to multiply, write {0}*{1}", digits, suffix));
    add(isForeign ? Token::Kind::Imaginary : Token::Kind::Number, digits + suffix, start);
    tokens.list.back().number = value;
}

std::string Scanner::word() {
    std::u32string letters;
    for (; seesName() || isDigit(peek()); advance())
        letters += peek();
    return toUtf8(letters);
}

void Scanner::symbol(std::span<const std::string_view> symbols) {
    const Place start = place;
    for (const std::string_view text : symbols) {
        if (!sees(text))
            continue;
        advance(text.size());
        add(Token::Kind::Symbol, std::string(text), start);
        if (text == "(" || text == "[" || text == "{")
            brackets.push_back(tokens.list.back());
        else if (!brackets.empty() && (text == ")" || text == "]" || text == "}"))
            brackets.pop_back();
        return;
    }
    if (typed() == replacementCharacter)
        throw TextError(start, worded("this is not text in UTF-8, UTF-16 or GBK; the file may be damaged"));
    const std::string shown = typed() < U' ' ? "" : "'" + toUtf8(std::u32string{typed()}) + "' ";
    throw TextError(start, worded("unexpected character {}(U+{:04X})", shown, unsigned{typed()}));
}

void Scanner::add(Token::Kind kind, std::string text, Place start) {
    tokens.list.push_back({kind, std::move(text), start, std::exchange(spaced, false)});
}

Tokens Scanner::finish() {
    if (!brackets.empty())
        throw TextError(brackets.back().place, worded("this '{}' is never closed", brackets.back().text));
    add(Token::Kind::End, "", place);
    return std::move(tokens);
}

} // namespace switchplane::script
