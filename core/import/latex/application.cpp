// What a name means, and what the brackets after it hold: a time, a function's arguments, or a factor.
#include "core/expr/words.h"
#include "core/import/latex/formula_reader.h"
#include "core/import/latex/symbol_names.h"
#include "core/import/latex/vocabulary.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

bool holdsName(Span tokens, const std::string& name) {
    return std::ranges::any_of(tokens, [&](const Token& token) { return token.isName(name); });
}

/// Whether time is a term of the sum, as in t - τ, and not just somewhere in it, as in 1 + cos t.
bool isShiftOf(Span sum, const std::string& time) {
    const std::vector<Span> terms = split(sum, "+ -");
    const auto isTime = [&](Span term) {
        const bool isAdded = term.data() == sum.data() || term.data()[-1].is("+");
        return term.size() == 1 && term[0].isName(time) && isAdded;
    };
    return terms.size() > 1 && std::ranges::any_of(terms, isTime);
}

/// Nobody brackets a lone name, or a list, in order to multiply.
bool isArgumentList(Span inside) {
    return split(inside, ", ;").size() > 1 || (at(inside, 0).isName() && (inside.size() == 1 || headOf(inside)));
}

} // namespace

Term FormulaReader::call(Kind kind, const std::string& function, Span arguments, Place place) {
    // Braces around the brackets, as in `\max{(a, b)}`.
    if (split(unbracketed(arguments), ",").size() > 1)
        arguments = unbracketed(arguments);
    Term term{kind, function, place};
    for (const Span argument : split(arguments, ", ;")) {
        if (argument.size() != 1 || !context_.glossary.isState(argument[0].text))
            term.operands.push_back(inner(argument).formula());
    }
    if (term.operands.empty())
        throw TextError(place, causeOfRefusal({Token::Kind::Open, "\\matrix", {}}));
    return term;
}

bool FormulaReader::isArgument(const std::string& symbol) const {
    return std::ranges::count(context_.arguments, symbol) > 0;
}

bool FormulaReader::isVariable(const std::string& symbol) const {
    return context_.dynamics.isVariable(symbol.substr(0, symbol.find('@')));
}

std::string FormulaReader::symbolOf(const Token& name) const {
    if (name.order == 0)
        return name.text;
    if (context_.dynamics.isVariable(name.text)) {
        const int order = context_.dynamics.equations.at(name.text)[0].order;
        if (name.order < order || (name.order == order && name.text == context_.subject))
            return rateOf(name.text, name.order);
        throw TextError(name.place, worded("the derivative of '{}' cannot stand here; put its equation's right side in "
                                           "its place",
                                           spelled(name.text)));
    }
    if (!name.primed)
        throw TextError(name.place, worded("'{}' is differentiated here, but has no equation; noise is not supported",
                                           spelled(name.text)));
    return name.text + std::string(static_cast<std::size_t>(name.order), '\'');
}

Term FormulaReader::name() {
    const Token& token = tokens_[position_++];
    const std::string symbol = symbolOf(token);
    // The exponent comes before the argument in x^2(t).
    const bool isRaised = peek().is("^");
    const Span exponent = isRaised ? (++position_, takeBrackets()) : Span();
    if (symbol == "e" && isRaised)
        return exponential(token, exponent);
    const bool isNoise = symbol == "d" && listed(peek().text, "W_t B_t") && !isVariable(peek().text);
    if (isNoise || (listed(symbol, "xi_t eta_t") && !context_.glossary.plain(symbol)))
        throw TextError(token.place, worded("noise is not supported; leave it out"));
    if (symbol == "Delta" && peek().isName() && !context_.glossary.plain(symbol))
        context_.remarks.add(token.place, worded("'{}' is read as {}", "\\Delta", worded("a factor")));
    const bool followsNumber = at(tokens_, position_ - 2).isDigit();
    if (symbol == "pi" && !enclosure_.isBuiltin && !followsNumber && !context_.glossary.plain(symbol))
        context_.remarks.add(token.place, worded("'{}' is read as {}", "\\pi", "3.14159"));
    std::optional<Term> term;
    if (peek().is("(") || (peek().is("[") && context_.glossary.function(symbol) && !context_.glossary.plain(symbol))) {
        const std::size_t open = position_;
        term = application(symbol, takeBrackets(), token.place);
        position_ = term ? position_ : open;
    }
    if (!term)
        term = plainName(symbol, token.place);
    return isRaised ? termOf(Kind::Power, "", token.place, std::move(*term), inner(exponent).formula())
                    : std::move(*term);
}

/// Where e is also a name of the model, e^2 is its square, and e^{-x} still the exponential.
Term FormulaReader::exponential(const Token& letter, Span exponent) {
    const bool isName = !letter.upright && (context_.usage.hasPlainE || isVariable("e") || isArgument("e") ||
                                            context_.glossary.hasValue("e"));
    Term power = inner(exponent).formula();
    if (isName && power.kind == Kind::Number) {
        context_.remarks.add(letter.place,
                             worded("e with a plain number as its exponent is read as the model's own e"));
        return termOf(Kind::Power, "", letter.place, plainName("e", letter.place), std::move(power));
    }
    if (isName)
        context_.remarks.add(letter.place, worded("this power of e is read as exp, although the model has its own e"));
    return termOf(Kind::Builtin, "exp", letter.place, std::move(power));
}

Term FormulaReader::plainName(const std::string& symbol, Place place) {
    const Glossary& glossary = context_.glossary;
    if (symbol == context_.time)
        return {Kind::Time, "", place};
    if (isArgument(symbol))
        return {Kind::Argument, symbol, place};
    const Meaning* plain = glossary.plain(symbol);
    if (context_.showsTime && isVariable(symbol))
        return termOf(Kind::Call, symbol, place, Term{Kind::Time, "", place});
    if (context_.usage.shiftsDefinitions && plain != nullptr && plain->varies())
        return termOf(Kind::Call, symbol, place, Term{Kind::Time, "", place});
    if (symbol == "pi" && plain == nullptr && !isVariable(symbol))
        return {Kind::Builtin, "pi", place};
    context_.usage.hasPlainE |= symbol == "e";
    // After φ(I) = …, a bare φ is short for φ(I).
    const Meaning* function = glossary.function(symbol);
    const auto isKnown = [&](const std::string& name) { return isVariable(name) || name == context_.time; };
    if (function == nullptr || !std::ranges::all_of(function->first().arguments, isKnown) ||
        !(context_.usage.called.contains(symbol) || (function->first().isNear && plain == nullptr)))
        return {Kind::Name, symbol, place};
    Term term{Kind::Call, functionSymbol(symbol), place};
    for (const std::string& argument : function->first().arguments)
        term.operands.push_back(plainName(argument, place));
    return term;
}

std::optional<Term> FormulaReader::application(const std::string& symbol, Span inside, Place place) {
    const Glossary& glossary = context_.glossary;
    const Meaning* plain = glossary.plain(symbol);
    if (symbol == context_.time)
        return std::nullopt;
    if (isVariable(symbol) || isArgument(symbol))
        return atTime(symbol, inside, place);
    if (const Meaning* function = glossary.function(symbol)) {
        if (isArgumentList(inside))
            context_.usage.called.insert(symbol);
        const bool isCalled = context_.usage.called.contains(symbol);
        const bool isLikely = function->first().isNear && plain == nullptr;
        // After α(V) = …, the brackets in α(1 - m) hold a factor.
        const std::string& argument = function->first().arguments[0];
        if (isLikely && !isCalled && isVariable(argument) && !holdsName(inside, argument)) {
            context_.remarks.add(
                place, worded("'{}' is read as {}", spelled(symbol), spelled(symbol) + "(" + spelled(argument) + ")*"));
            return std::nullopt;
        }
        if (isLikely && !isCalled && split(inside, "+ -").size() > 1 && !isShiftOf(inside, context_.time))
            context_.remarks.add(place, worded("'{}' is read as the function of line {}, and not as a factor",
                                               spelled(symbol), function->first().clause->place().line));
        if (isCalled || isLikely)
            return call(Kind::Call, functionSymbol(symbol), inside, place);
    }
    if (plain == nullptr || !(plain->varies() || plain->first().takesTime))
        return undefinedApplication(symbol, inside, place);
    // A definition may list what it depends on, as ε(I) and H(Z) do.
    const auto isListed = [&](Span part) {
        const auto head = headOf(part);
        return head && (isVariable(head->name) || glossary.isState(head->name) || head->name == context_.time);
    };
    if (std::ranges::all_of(split(inside, ", ;"), isListed))
        return plainName(symbol, place);
    return atTime(symbol, inside, place);
}

std::optional<Term> FormulaReader::atTime(const std::string& symbol, Span inside, Place place) {
    if (inside.size() == 1 && inside[0].isName(context_.time))
        return plainName(symbol, place);
    if (isShiftOf(inside, context_.time)) {
        if (context_.glossary.hasValue(symbol))
            return plainName(symbol, place);
        context_.usage.shiftsDefinitions |= !isVariable(symbol);
        return call(Kind::Call, symbol, inside, place);
    }
    const bool isOneTerm = split(inside, "+ -").size() == 1;
    const auto isLetter = [](const Token& token) { return token.kind != Token::Kind::Command || token.is("\\frac"); };
    const bool isOtherTime = holdsName(inside, context_.time) && std::ranges::all_of(inside, isLetter);
    const bool isConstant = !context_.dynamics.varies(inside) && (isArgumentList(inside) || quantityOf(inside));
    if (split(inside, ", ;").size() > 1 || (isOneTerm && (isOtherTime || isConstant)))
        throw TextError(place, worded("'{0}' may be taken only at t or at t minus a delay; to multiply, write {0} "
                                      "\\cdot (...)",
                                      spelled(symbol)));
    if (isArgumentList(inside))
        context_.remarks.add(
            place, worded("'{}' is read as a factor, because the text defines no such function", spelled(symbol)));
    return std::nullopt;
}

std::optional<Term> FormulaReader::undefinedApplication(const std::string& symbol, Span inside, Place place) {
    const bool isDefined = context_.glossary.plain(symbol) != nullptr;
    const std::string letter = symbol.substr(0, symbol.find_first_of("_^~'"));
    if (!isDefined && context_.dynamics.first.knowsHeaviside && listed(symbol, "H Theta theta cal:H")) {
        context_.remarks.add(place, worded("'{}' is read as {}", spelled(symbol), worded("Heaviside's step function")));
        return call(Kind::Builtin, "step", inside, place);
    }
    const bool isSum = split(inside.subspan(at(inside, 0).is("-") ? 1 : 0), "+ -").size() > 1;
    const bool isWord = letter.size() > 2 && letter.find(':') == std::string::npos && !isGreek(letter);
    const bool suggestsFunction = isWord || listed(letter, "f g h F G H Theta Phi phi varphi Psi psi cal:H cal:F");
    const bool isOfTime =
        (inside.size() == 1 && inside[0].isName(context_.time)) || (!isDefined && isShiftOf(inside, context_.time));
    const bool isCall = isDefined
                            ? split(inside, ", ;").size() > 1
                            : isArgumentList(inside) || (suggestsFunction && !isSum) || (isWord && letter[0] > 'Z');
    if (isOfTime || isCall)
        throw TextError(place, worded("the function '{0}' is not defined; add its formula or, to multiply, write {0} "
                                      "\\cdot (...)",
                                      spelled(symbol)));
    if (isArgumentList(inside) || (!isDefined && (suggestsFunction || !isSum)))
        context_.remarks.add(
            place, worded("'{}' is read as a factor, because the text defines no such function", spelled(symbol)));
    return std::nullopt;
}

} // namespace switchplane::latex
