#include "core/import/latex/leibniz.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// Enough for `d^{2}[Ca](t)`, and short enough to try at every slash.
constexpr std::size_t longestDifferential = 16;

/// Takes the d of a differential from the front, also where it shares its `\mathrm` with the name.
std::optional<Tokens> afterD(Span tokens) {
    if (tokens.empty() || tokens.size() > longestDifferential || !tokens[0].isName())
        return std::nullopt;
    Tokens rest;
    std::ranges::copy_if(tokens, std::back_inserter(rest), [](const Token& token) { return !token.isAny("{ }"); });
    if (rest[0].text == "d")
        rest.erase(rest.begin());
    else if (rest[0].upright && rest[0].text.size() > 1 && rest[0].text[0] == 'd' && rest[0].text[1] != '_')
        rest[0].text.erase(0, 1);
    else
        return std::nullopt;
    return rest;
}

/// The one name that the tokens spell, as in `S`, `S(t)`, `[Ca]` and `S^h`; otherwise nothing.
std::string differentiated(Span tokens, const std::string& by) {
    if (at(tokens, 0).is("(") && at(tokens, 2).isName())
        return "";
    tokens = unbracketed(tokens);
    if (tokens.size() > 3 && textOf(tokens.last(3)) == "(" + by + ")")
        tokens = unbracketed(tokens.first(tokens.size() - 3));
    const auto fits = [](const Token& token) { return (token.isName() && token.order == 0) || token.is("^"); };
    const auto isApart = [](const Token& token) { return token.isName() && token.text.size() > 1; };
    const bool isProduct = tokens.size() > 1 && !tokens[1].is("^") && isApart(tokens[0]);
    return at(tokens, 0).isName() && !isProduct && std::ranges::all_of(tokens, fits) ? textOf(tokens) : "";
}

/// The end of the differential that starts here: d, a name, and any order or argument.
std::size_t differentialEnd(Span tokens, std::size_t start) {
    std::size_t end = start + (at(tokens, start).text == "d" ? 2 : 1);
    return at(tokens, end).is("^") && at(tokens, end + 3).is("}") ? end + 4 : end;
}

bool applyOperator(Tokens& result, Span tokens, std::size_t& i) {
    Token derivative = tokens[i];
    const Span ahead = between(tokens, i + 1, i + 1 + longestDifferential);
    const std::size_t length = at(ahead, 0).isAny("( [") ? closing(ahead, 0) + 1 : 1;
    derivative.text = differentiated(between(ahead, 0, length), derivative.by);
    if (derivative.text.empty())
        return false;
    derivative.kind = Token::Kind::Name;
    result.push_back(std::move(derivative));
    i += length;
    return true;
}

bool applySlash(Tokens& result, Span tokens, std::size_t& i) {
    const std::size_t end = at(tokens, i + 1).is("{") ? i + 5 : differentialEnd(tokens, i + 1);
    const Span denominator = unbracketed(between(tokens, i + 1, end));
    if (!afterD(denominator))
        return false;
    for (std::size_t length = 1; length <= std::min(longestDifferential, result.size()); ++length) {
        const Span numerator = Span(result).last(length);
        if (auto derivative = derivativeOf(numerator, denominator); derivative && derivative->isName()) {
            derivative->place = numerator[0].place;
            derivative->spaced = true;
            result.resize(result.size() - length);
            result.push_back(std::move(*derivative));
            i = end - 1;
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<Token> derivativeOf(Span numerator, Span denominator) {
    if (at(denominator, 0).is("\\partial") && listed(at(denominator, 1).text, "t tau"))
        return Token{.kind = Token::Kind::Command, .text = "\\partial", .place = {}, .by = "t"};
    const std::optional<Tokens> above = afterD(numerator);
    const std::optional<Tokens> below = afterD(denominator);
    if (!above || !below || !at(*below, 0).isName() || (below->size() > 1 && !(*below)[1].is("^")))
        return std::nullopt;
    Token result{Token::Kind::Command, "\\derivative", {}};
    result.by = below->front().text;
    result.order = 1;
    Span operand = *above;
    if (below->size() > 1) {
        const Span order = Span(*below).subspan(2);
        if (order.size() != 1 || !order[0].isDigit() || order[0].is("0") || at(operand, 1).text != order[0].text)
            return Token{Token::Kind::Command, "\\fractional", {}};
        result.order = order[0].text[0] - '0';
        operand = operand.subspan(2);
    }
    if (const std::string name = differentiated(operand, result.by); !name.empty()) {
        result.kind = Token::Kind::Name;
        result.text = name;
    } else if (!operand.empty()) {
        result.text = "\\compound";
    }
    return result;
}

Tokens withSlashDerivatives(Tokens tokens) {
    Tokens result;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool applied = (tokens[i].is("\\derivative") && applyOperator(result, tokens, i)) ||
                             (tokens[i].is("/") && applySlash(result, tokens, i));
        if (!applied)
            result.push_back(std::move(tokens[i]));
    }
    return result;
}

} // namespace switchplane::latex
