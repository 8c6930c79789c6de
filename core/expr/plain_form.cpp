#include "core/expr/plain_form.h"

#include "core/expr/unicode.h"

#include <array>

namespace switchplane {
namespace {

/// Each string is a plain character followed by its other forms.
constexpr std::array<std::u32string_view, 19> families{
    U" \t\f\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u200B\u200E\u202F\u205F\u2060\u2061"
    U"\u3000\uFEFF",
    U"-−‐‑‒–—﹣",
    U"*×·⋅∗•∙・⨯\u2062",
    U"/÷∕⁄",
    U"^ˆ",
    U"'′’‘´ʹʼ",
    U"\"“”",
    U",、",
    U".。",
    U"[【",
    U"]】",
    U"<《",
    U">》",
    U"≤⩽≦",
    U"≥⩾≧",
    U"hℎ",
    U"μµ",
    U"εϵ",
    U"φϕ"};

/// Unicode repeats the alphabets and digits in bold, italic and other styles, and formula editors use them.
char32_t unstyled(char32_t c) {
    constexpr std::u32string_view latin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    constexpr std::u32string_view greek = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρϖ";
    if (U'\U0001D400' <= c && c <= U'\U0001D6A3')
        return latin[(c - U'\U0001D400') % latin.size()];
    if (U'\U0001D6A8' <= c && c <= U'\U0001D7C9')
        return greek[(c - U'\U0001D6A8') % greek.size()];
    return U'\U0001D7CE' <= c && c <= U'\U0001D7FF' ? U'0' + (c - U'\U0001D7CE') % 10 : c;
}

} // namespace

char32_t plainForm(char32_t c) {
    if (U' ' <= c && c <= U'~')
        return c;
    if (U'！' <= c && c <= U'～')
        return c - U'！' + U'!';
    for (const std::u32string_view family : families) {
        if (family.find(c) != std::u32string_view::npos)
            return family.front();
    }
    return unstyled(c);
}

std::string plainForm(std::string_view utf8) {
    std::u32string text = toCodePoints(utf8);
    for (char32_t& c : text)
        c = plainForm(c);
    return toUtf8(text);
}

bool isSpace(char32_t c) {
    return plainForm(c) == U' ';
}

std::vector<std::string> splitOutsideBrackets(const std::string& text) {
    std::vector<std::string> items(1);
    int depth = 0;
    for (const char c : text) {
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        if (c == ',' && depth == 0)
            items.emplace_back();
        else
            items.back() += c;
    }
    return items;
}

} // namespace switchplane
