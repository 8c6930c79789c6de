#include "core/import/latex/token.h"

#include "core/expr/words.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

std::size_t closingOf(Span tokens, std::size_t open, bool bracesOnly) {
    int depth = 0;
    for (std::size_t i = open; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (token.kind == Token::Kind::Open && (!bracesOnly || token.text[0] == '{') && ++depth > deepestNesting)
            failTooDeep(token.place);
        if (token.kind == Token::Kind::Close && (!bracesOnly || token.text[0] == '}') && --depth == 0)
            return i;
    }
    return tokens.size();
}

} // namespace

bool listed(std::string_view word, std::string_view list) {
    if (word.empty())
        return false;
    for (std::size_t start = list.find(word); start != std::string_view::npos; start = list.find(word, start + 1)) {
        const std::size_t end = start + word.size();
        if ((start == 0 || list[start - 1] == ' ') && (end == list.size() || list[end] == ' '))
            return true;
    }
    return false;
}

bool Token::isAny(std::string_view signs) const {
    return kind != Kind::Name && kind != Kind::Letter && kind != Kind::Digit && kind != Kind::Prose &&
           listed(text, signs);
}

bool Token::isRelation() const {
    return isAny("= < <= > >= \\neq \\in");
}

bool Token::isOperator() const {
    return isAny("+ - * /");
}

bool Token::isLayout() const {
    return isAny("\\\\ & \\quad");
}

const Token& at(Span tokens, std::size_t index) {
    static const Token nothing;
    return index < tokens.size() ? tokens[index] : nothing;
}

Span between(Span tokens, std::size_t first, std::size_t end) {
    end = std::min(end, tokens.size());
    return first < end ? tokens.subspan(first, end - first) : Span();
}

std::string textOf(Span tokens) {
    std::string text;
    for (const Token& token : tokens)
        text += token.text;
    return text;
}

void append(Tokens& tokens, Span more) {
    tokens.insert(tokens.end(), more.begin(), more.end());
}

std::size_t closing(Span tokens, std::size_t open) {
    return closingOf(tokens, open, false);
}

Span takeArgument(Span tokens, std::size_t& index) {
    while (at(tokens, index).kind == Token::Kind::LineEnd)
        ++index;
    if (index >= tokens.size())
        return {};
    const std::size_t start = index++;
    if (!tokens[start].is("{"))
        return tokens.subspan(start, 1);
    const std::size_t end = closingOf(tokens, start, true);
    index = std::min(end + 1, tokens.size());
    return between(tokens, start + 1, end);
}

Span takeOption(Span tokens, std::size_t& index) {
    // Without a limit, many brackets that never close would each be followed to the end.
    constexpr std::size_t longestOption = 200;
    if (!at(tokens, index).is("["))
        return {};
    const Span ahead = between(tokens, index + 1, index + longestOption);
    const auto end = std::ranges::find_if(ahead, [](const Token& token) { return token.isAny("[ ]"); });
    if (end == ahead.end() || end->is("["))
        return {};
    const Span option(ahead.begin(), end);
    index += option.size() + 2;
    return option;
}

std::vector<Span> split(Span tokens, std::string_view signs) {
    std::vector<Span> parts;
    std::size_t start = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind == Token::Kind::Open) {
            i = closing(tokens, i);
        } else if (tokens[i].isAny(signs)) {
            parts.push_back(tokens.subspan(start, i - start));
            start = i + 1;
        }
    }
    parts.push_back(tokens.subspan(start));
    return parts;
}

Span trimmed(Span tokens) {
    while (!tokens.empty() && (tokens.front().isLayout() || tokens.front().isAny(", ;")))
        tokens = tokens.subspan(1);
    while (!tokens.empty() && (tokens.back().isLayout() || tokens.back().isAny(", ; . :")))
        tokens = tokens.first(tokens.size() - 1);
    return tokens;
}

Span unbracketed(Span tokens) {
    const bool enclosed = at(tokens, 0).kind == Token::Kind::Open && closing(tokens, 0) + 1 == tokens.size();
    return enclosed ? tokens.subspan(1, tokens.size() - 2) : tokens;
}

void failTooDeep(Place place) {
    throw TextError(place, worded("the formula nests more than {} deep", deepestNesting));
}

} // namespace switchplane::latex
