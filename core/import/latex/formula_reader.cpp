#include "core/import/latex/formula_reader.h"

#include "core/expr/words.h"
#include "core/import/latex/symbol_names.h"

namespace switchplane::latex {
namespace {

/// Each bracket is searched anew, so a megabyte within a hundred of them would take many seconds.
constexpr std::size_t mostBracketedTokens = 5'000'000;

/// A list of one is that one.
Term simplest(Term list) {
    if (list.operands.size() > 1)
        return list;
    return list.operands[0].isInverse ? negation(inverse(std::move(list.operands[0]))) : std::move(list.operands[0]);
}

} // namespace

FormulaReader::FormulaReader(Span tokens, const Context& context, Place place, Enclosure enclosure)
    : tokens_(tokens), context_(context), place_(place), enclosure_(enclosure) {
    if (++enclosure_.depth > deepestNesting)
        failTooDeep(place);
}

FormulaReader FormulaReader::inner(Span tokens) const {
    return {tokens, context_, place(), enclosure_};
}

Place FormulaReader::place() const {
    return tokens_.empty() ? place_ : tokens_[std::min(position_, tokens_.size() - 1)].place;
}

void FormulaReader::fail() const {
    if (peek().kind == Token::Kind::Close)
        throw TextError(place(), worded("this '{}' closes no bracket", peek().text));
    throw TextError(place(), causeOfRefusal(peek()));
}

Term FormulaReader::formula() {
    while (!tokens_.empty() && tokens_.back().isLayout())
        tokens_ = tokens_.first(tokens_.size() - 1);
    Term term = sum();
    if (position_ < tokens_.size())
        fail();
    return term;
}

/// A row may end before an operator or after it. Some authors then write the operator on both rows.
bool FormulaReader::acceptOperator(std::string_view signs, std::string& sign) {
    std::size_t ahead = 0;
    while (peek(ahead).isLayout())
        ++ahead;
    if (!peek(ahead).isAny(signs))
        return false;
    sign = peek(ahead).text;
    position_ += ahead + 1;
    bool endsRow = false;
    while (peek().isLayout())
        endsRow |= tokens_[position_++].is("\\\\");
    if (endsRow && peek().is(sign)) {
        if (sign == "-")
            context_.remarks.add(place(), worded("the minus sign that ends a row and begins the next is read once"));
        ++position_;
    }
    return true;
}

Span FormulaReader::takeBrackets() {
    const Token& opening = peek();
    const std::size_t end = closing(tokens_, position_);
    const std::string pair = opening.text + at(tokens_, end).text;
    if (!listed(pair, "() [] {} \\{\\} \\lvert\\rvert \\cases\\endcases"))
        throw TextError(opening.place, worded("this '{}' is never closed", opening.text));
    const Span inside = between(tokens_, position_ + 1, end);
    if ((context_.usage.bracketed += inside.size()) > mostBracketedTokens)
        throw TextError(opening.place,
                        worded("the definitions are too long or too deeply nested when written out in full"));
    position_ = end + 1;
    return inside;
}

bool FormulaReader::seesFactor() const {
    const Token& next = peek();
    return next.isName() || next.isDigit() || next.kind == Token::Kind::Open || (next.is("|") && openBars_ == 0) ||
           (next.kind == Token::Kind::Command && !next.isLayout());
}

Term FormulaReader::sum() {
    while (peek().isLayout())
        ++position_;
    Term result{Kind::Sum, "", place()};
    std::string sign = "+";
    acceptOperator("+ -", sign);
    do {
        bool isSubtracted = sign == "-";
        if (acceptOperator("+ -", sign))
            isSubtracted ^= sign == "-";
        result.operands.push_back(product());
        result.operands.back().isInverse = isSubtracted;
    } while (acceptOperator("+ -", sign));
    return simplest(std::move(result));
}

Term FormulaReader::product() {
    Term result = termOf(Kind::Product, "", place(), power());
    for (std::string sign; true;) {
        const Place start = place();
        if (acceptOperator("* /", sign)) {
            const bool isNegative = peek().is("-");
            position_ += isNegative ? 1 : 0;
            result.operands.push_back(isNegative ? negation(power()) : power());
            result.operands.back().isInverse = sign == "/";
        } else if (!seesFactor()) {
            return simplest(std::move(result));
        } else if (peek().isDigit() && !peek().spaced && tokens_[position_ - 1].isName() &&
                   tokens_[position_ - 1].text.size() == 1) {
            throw TextError(start, worded("'{0}{1}' is ambiguous; write {0}_{1}, {0}^{1} or {1}{0}",
                                          tokens_[position_ - 1].text, peek().text));
        } else if (Term factor = power(); result.operands.back().isInverse) {
            throw TextError(start, worded("a product after '/' is ambiguous; write \\frac{a}{bc} or \\frac{a}{b}c"));
        } else {
            result.operands.push_back(std::move(factor));
        }
    }
}

Term FormulaReader::power() {
    return raised(atom());
}

Term FormulaReader::raised(Term base) {
    const Place start = base.place;
    if (peek().isAny("^ _") && textOf(between(tokens_, position_ + 1, position_ + 4)) == "{+}") {
        position_ += 4;
        return termOf(Kind::Builtin, "max", start, std::move(base), Term{Kind::Number, "0", start});
    }
    if (!peek().is("^"))
        return base;
    ++position_;
    Term exponent = inner(takeBrackets()).formula();
    return termOf(Kind::Power, "", start, std::move(base), std::move(exponent));
}

Term FormulaReader::atom() {
    const Token& token = peek();
    if (const std::string function = seenBuiltin(); !function.empty())
        return builtin(function);
    const std::size_t font = token.isAny("\\mathbb \\mathbf") ? 1 : 0;
    // The middle of a < x < b is read twice, so cases within conditions would double the work at each level.
    if (listed(peek(font).text, "1 I chi bb:I bf:I") && peek(font + 1).is("_") && !enclosure_.isCondition) {
        position_ += font + 2;
        return indicator();
    }
    if (token.isName())
        return name();
    if (token.isDigit() || (token.is(".") && peek(1).isDigit()))
        return number();
    if (token.is("\\cases") && !enclosure_.isCondition)
        return cases();
    if (token.isAny("( [ { \\{"))
        return group();
    if (token.isAny("| \\lvert"))
        return bars();
    if (token.is("\\sqrt"))
        return root();
    if (!token.is("\\frac"))
        fail();
    ++position_;
    Term numerator = inner(takeBrackets()).formula();
    Term denominator = inner(takeBrackets()).formula();
    return termOf(Kind::Product, "", token.place, std::move(numerator), inverse(std::move(denominator)));
}

Term FormulaReader::group() {
    const Token& opening = peek();
    const Span inside = takeBrackets();
    if (split(inside, ",").size() > 1)
        throw TextError(opening.place, causeOfRefusal({Token::Kind::Open, "\\matrix", {}}));
    Term term = inner(inside).formula();
    const bool isSeveral = term.kind == Kind::Sum || term.kind == Kind::Product || term.kind == Kind::Negation;
    if (opening.is("{") && peek().is("^") && isSeveral && unbracketed(inside).size() == inside.size() &&
        !inside[0].is("\\frac"))
        throw TextError(opening.place, worded("braces do not show what the exponent applies to; use round brackets"));
    return term;
}

Term FormulaReader::number() {
    const std::size_t start = position_;
    const std::optional<double> value = takeNumber(tokens_, position_);
    if (!value || peek().is("."))
        throw TextError(tokens_[start].place, worded("this number is malformed or out of range"));
    const std::string text = textOf(between(tokens_, start, position_));
    const bool mayBeProduct = context_.usage.hasPlainE || context_.dynamics.isVariable("E");
    if (text.find_first_of("eE") != std::string::npos && mayBeProduct)
        context_.remarks.add(tokens_[start].place, worded("'{}' is read as {}", text, numberText(*value)));
    return {Kind::Number, numberText(*value), tokens_[start].place};
}

Term FormulaReader::root() {
    const Place start = tokens_[position_++].place;
    std::optional<Term> degree;
    if (peek().is("["))
        degree = inner(takeBrackets()).formula();
    Term radicand = inner(takeArgument(tokens_, position_)).formula();
    if (!degree)
        return termOf(Kind::Builtin, "sqrt", start, std::move(radicand));
    Term exponent = termOf(Kind::Product, "", start, Term{Kind::Number, "1", start}, inverse(std::move(*degree)));
    return termOf(Kind::Power, "", start, std::move(radicand), std::move(exponent));
}

Term FormulaReader::bars() {
    const Token& opening = peek();
    if (opening.is("\\lvert"))
        return termOf(Kind::Builtin, "abs", opening.place, inner(takeBrackets()).formula());
    FormulaReader inside = inner(tokens_.subspan(position_ + 1));
    inside.openBars_ = 1;
    Term term = inside.sum();
    if (!inside.peek().is("|"))
        throw TextError(opening.place, worded("this '{}' is never closed", opening.text));
    position_ += inside.position_ + 2;
    return termOf(Kind::Builtin, "abs", opening.place, std::move(term));
}

} // namespace switchplane::latex
