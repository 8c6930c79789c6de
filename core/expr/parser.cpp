#include "core/expr/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace switchplane {
namespace {

/// Operators from the loosest to the tightest binding. `not` sits between `and` and the comparisons.
const std::array<std::vector<std::string_view>, 5> levels{
    {{"or"}, {"and"}, {"<", "<=", ">", ">="}, {"+", "-"}, {"*", "/"}}};
constexpr std::size_t comparisonLevel = 2;

} // namespace

const Token& Parser::peek(std::size_t ahead) const {
    return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
}

bool Parser::sees(std::string_view text, std::size_t ahead) const {
    return peek(ahead).kind != Token::Kind::Text && peek(ahead).text == text;
}

bool Parser::accept(std::string_view text) {
    const bool seen = sees(text);
    position_ += seen ? 1 : 0;
    return seen;
}

void Parser::fail(std::string_view expected) const {
    const std::string found = peek().kind == Token::Kind::End ? "the line ends" : "found '" + peek().text + "'";
    throw TextError(peek().place, fmt::format("expected {}, but {}", expected, found));
}

void Parser::expect(std::string_view text) {
    if (!accept(text))
        fail(fmt::format("'{}'", text));
}

void Parser::expectEnd() const {
    if (peek().kind == Token::Kind::End)
        return;
    if (sees(")"))
        throw TextError(peek().place, "this ')' closes no bracket");
    if (sees(",") && peek(1).kind == Token::Kind::Number)
        throw TextError(peek().place, "unexpected ','; write decimals with a point, as in 0.5");
    const bool operand = peek().kind == Token::Kind::Name || peek().kind == Token::Kind::Number || sees("(");
    fail(operand ? "an operator such as '*'" : "the end of the line");
}

Token Parser::name(std::string_view role) {
    if (peek().kind != Token::Kind::Name)
        fail(role);
    return tokens_[position_++];
}

std::string Parser::optionalText() {
    return peek().kind == Token::Kind::Text ? tokens_[position_++].text : "";
}

void Parser::descend() {
    if (++depth_ > deepestNesting)
        throw TextError(peek().place, fmt::format("the expression nests more than {} deep", deepestNesting));
}

Syntax Parser::expression() {
    descend();
    Syntax result = chain(0);
    --depth_;
    return result;
}

Syntax Parser::chain(std::size_t level) {
    const auto operand = [&] {
        if (level + 1 == levels.size())
            return signedPower();
        return level + 1 == comparisonLevel ? negation() : chain(level + 1);
    };
    Syntax result{Syntax::Kind::Chain, "", peek().place};
    result.operands.push_back(operand());
    while (std::ranges::any_of(levels[level], [&](std::string_view text) { return sees(text); })) {
        result.operators.push_back(tokens_[position_++].text);
        result.operands.push_back(operand());
    }
    if (result.operators.empty())
        return std::move(result.operands.front());
    return result;
}

Syntax Parser::prefixed(Syntax (Parser::*operand)()) {
    const Token& token = tokens_[position_++];
    Syntax result{Syntax::Kind::Prefix, token.text, token.place};
    descend();
    result.operands.push_back((this->*operand)());
    --depth_;
    return result;
}

Syntax Parser::negation() {
    return sees("not") ? prefixed(&Parser::negation) : chain(comparisonLevel);
}

Syntax Parser::signedPower() {
    if (sees("-") || sees("+"))
        return prefixed(&Parser::signedPower);
    Syntax base = atom();
    if (!sees("^"))
        return base;
    Syntax power = prefixed(&Parser::signedPower);
    power.kind = Syntax::Kind::Power;
    power.place = base.place;
    power.operands.insert(power.operands.begin(), std::move(base));
    return power;
}

Syntax Parser::atom() {
    const Token& token = peek();
    if (token.kind == Token::Kind::Number) {
        ++position_;
        return {Syntax::Kind::Number, token.text, token.place, token.number};
    }
    if (accept("(")) {
        Syntax brackets{Syntax::Kind::Brackets, "", token.place};
        brackets.operands.push_back(expression());
        close(token);
        return brackets;
    }
    Syntax result{Syntax::Kind::Name, name("a number, a name or '('").text, token.place};
    const Token& opening = peek();
    if (accept("(")) {
        result.kind = Syntax::Kind::Call;
        do
            result.operands.push_back(expression());
        while (accept(","));
        close(opening);
    }
    return result;
}

void Parser::close(const Token& opening) {
    if (!accept(")"))
        fail(fmt::format("an operator, or a ')' to close the '(' in column {}", opening.place.column));
}

} // namespace switchplane
