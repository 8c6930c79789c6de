#include "core/expr/parser.h"

#include "core/expr/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace switchplane {
namespace {

/// Operators from the loosest to the tightest binding. `not` sits between `and` and the comparisons.
const std::array<std::vector<std::string_view>, 5> levels{
    {{"or"}, {"and"}, {"<", "<=", ">", ">="}, {"+", "-"}, {"*", "/"}}};
constexpr std::size_t comparisonLevel = 2;

[[noreturn]] void failChoice(Place place) {
    throw TextError(place, worded("write a choice as if(CONDITION, A, B)"));
}

/// Whether a space is enough to end the exponent, as in `x^2 y`. In `e^2 x` and `2^-a t`, more may be meant to be
/// raised.
bool endsAtSpace(const Syntax& base, const Syntax& exponent) {
    const bool isExponential = base.kind == Syntax::Kind::Name && base.text == "e";
    const bool isSigned = exponent.kind == Syntax::Kind::Prefix;
    return !isExponential && (!isSigned || exponent.operands.front().kind == Syntax::Kind::Number);
}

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
    for (std::size_t i = position_ - std::min<std::size_t>(position_, 2); i <= position_; ++i) {
        if (tokens_[i].splitsDigits && (i + 1 >= position_ || sees(",")))
            throw TextError(tokens_[i].place, worded("unexpected ','; write decimals with a point, as in {}.{}",
                                                     tokens_[i - 1].text, tokens_[i + 1].text));
    }
    const std::string found =
        peek().kind == Token::Kind::End ? worded("the line ends") : worded("found '{}'", peek().text);
    throw TextError(peek().place, worded("expected {}, but {}", expected, found));
}

void Parser::expect(std::string_view text) {
    if (!accept(text))
        fail(fmt::format("'{}'", text));
}

void Parser::expectEnd() const {
    if (peek().kind == Token::Kind::End)
        return;
    if (sees(")"))
        throw TextError(peek().place, worded("this ')' closes no bracket"));
    if (sees(";") || (sees(",") && sees("=", 2)))
        throw TextError(peek().place, worded("write one statement a line"));
    if (const auto place = nameTakenForFactor())
        throw TextError(*place, worded("write ',' between two assignments"));
    if (sees(",") && sees("if", 1))
        failChoice(peek(1).place);
    if (seesRange())
        throw TextError(peek().place, worded("write a range as: in [LOW, HIGH]"));
    const bool operand =
        peek().kind == Token::Kind::Name || peek().kind == Token::Kind::Number || sees("(") || sees("[");
    fail(operand ? worded("an operator such as '*'") : worded("the end of the line"));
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
        throw TextError(peek().place, worded("the expression nests more than {} deep", deepestNesting));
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
    std::size_t operandStart = position_;
    result.operands.push_back(operand());
    const bool multiplies = level + 1 == levels.size();
    while (true) {
        if (std::ranges::any_of(levels[level], [&](std::string_view text) { return sees(text); }))
            result.operators.push_back(tokens_[position_++].text);
        else if (!multiplies || !seesImpliedProduct())
            break;
        else if (!result.operators.empty() && result.operators.back() == "/")
            failAmbiguous(operandStart, "/");
        else
            result.operators.emplace_back("*");
        operandStart = position_;
        result.operands.push_back(operand());
    }
    if (result.operators.empty())
        return std::move(result.operands.front());
    return result;
}

void Parser::failAmbiguous(std::size_t firstToken, std::string_view sign) {
    const auto spelled = [&](std::size_t from) {
        std::string text;
        for (std::size_t i = from; i < position_; ++i) {
            text += i > from && followsSpace(i) ? " " : "";
            text += (tokens_[i].kind == Token::Kind::Superscript ? "^" : "") + tokens_[i].text;
        }
        return text;
    };
    const Place place = peek().place;
    const std::size_t cut = position_;
    const std::string left = spelled(firstToken);
    static_cast<void>(signedPower());
    throw TextError(place, worded("'{0}{1}{3}{2}' is ambiguous; write '{0}({1}*{2})' or '{0}{1}*{2}'", sign, left,
                                  spelled(cut), followsSpace(cut) ? " " : ""));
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
    if (const Token& raised = peek(); raised.kind == Token::Kind::Superscript) {
        ++position_;
        Syntax power{Syntax::Kind::Power, "^", base.place};
        power.operands.push_back(std::move(base));
        power.operands.push_back({Syntax::Kind::Number, raised.text, raised.place, raised.number});
        return power;
    }
    if (!sees("^"))
        return base;
    const std::size_t exponentStart = position_ + 1;
    Syntax power = prefixed(&Parser::signedPower);
    const bool hasEnded = isClosing(position_ - 1) || (followsSpace(position_) && endsAtSpace(base, power.operands[0]));
    if (!hasEnded && seesImpliedProduct()) {
        descend();
        failAmbiguous(exponentStart, "^");
    }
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
    if (sees("(") || sees("[")) {
        const bool followsName = sees("(") && position_ > 0 && tokens_[position_ - 1].kind == Token::Kind::Name;
        Syntax brackets{Syntax::Kind::Brackets, followsName ? tokens_[position_ - 1].text : "", token.place};
        ++position_;
        brackets.operands.push_back(expression());
        close(token);
        return brackets;
    }
    return nameOrCall();
}

Syntax Parser::nameOrCall() {
    const Place place = peek().place;
    Syntax result{Syntax::Kind::Name, name(worded("a number, a name or '('")).text, place};
    if (result.text == "if" && !sees("("))
        failChoice(place);
    const Token& opening = peek();
    const bool isSpaced = followsSpace(position_);
    const bool isValue = values_ != nullptr && values_->contains(result.text);
    if (sees("(") && (!isValue || !isSpaced || seesArguments())) {
        ++position_;
        result.kind = Syntax::Kind::Call;
        result.isSpaced = isSpaced;
        do {
            result.operands.push_back(expression());
            result.splitsDigits |= peek().splitsDigits;
        } while (accept(","));
        close(opening);
    }
    return result;
}

void Parser::close(const Token& opening) {
    const std::string_view closing = opening.text == "[" ? "]" : ")";
    if (!accept(closing))
        fail(worded("an operator, or a '{}' to close the '{}' in column {}", closing, opening.text,
                    opening.place.column));
}

} // namespace switchplane
