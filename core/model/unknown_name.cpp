#include "core/model/unknown_name.h"

#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/builtin.h"

#include <boost/algorithm/string/case_conv.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace switchplane {
namespace {

bool isArgument(const std::string& name, const Statement& statement) {
    return std::ranges::count(statement.arguments, name, &Token::text) > 0;
}

bool startsWithTime(const Syntax& syntax) {
    const Syntax* first = &syntax;
    while (first->kind == Syntax::Kind::Chain)
        first = &first->operands.front();
    return first->kind == Syntax::Kind::Name && first->text == "t";
}

std::string productOf(const std::vector<std::string>& factors) {
    return fmt::format("{}", fmt::join(factors, "*"));
}

std::string inSmallLetters(const std::string& name) {
    return boost::to_lower_copy(name, std::locale::classic());
}

/// As in `mu = 0.5 per day`, which is not 0.5*per*d*a*y.
bool isUnit(const NameUse& use) {
    static const std::set<std::string> units{"per",    "day",  "days",  "week", "weeks", "month",
                                             "months", "year", "years", "yr",   "hour",  "hours"};
    const Statement& statement = *use.statement;
    if (statement.kind != Statement::Kind::Definition || !units.contains(use.name->text))
        return false;
    const Syntax& value = statement.expressions.front();
    return value.kind == Syntax::Kind::Chain && value.operands.front().kind == Syntax::Kind::Number;
}

/// For a word of the language in capitals or with its letters swapped, which would otherwise pass for a factor.
std::string connectiveLike(const std::string& name) {
    const std::string small = inSmallLetters(name);
    for (const std::string_view word : {"and", "or", "not", "in", "for", "where", "when"}) {
        if (small[0] == word[0] && std::ranges::is_permutation(small, word))
            return std::string(word);
    }
    return {};
}

NameGuess exponentialGuess(const NameUse& use, NameSplit split) {
    split.factors.back() = "exp";
    const std::string head = productOf(split.factors);
    const bool isAlone = split.factors.size() == 1;
    NameGuess guess{.spelling = head + "(...)", .isSure = isAlone || split.isSure, .isExponential = true};
    const Syntax& exponent = *use.exponent;
    const Syntax& leaf = exponent.kind == Syntax::Kind::Prefix ? exponent.operands.front() : exponent;
    if (use.isBound && !isAlone)
        return guess;
    if (exponent.kind == Syntax::Kind::Brackets)
        guess.splices = {{use.name->place, exponent.place, head}};
    else if (leaf.kind == Syntax::Kind::Name)
        guess.splices = {{use.name->place, exponent.place, head + "("}, {endOf(leaf), endOf(leaf), ")"}};
    return guess;
}

NameGuess plainGuess(const NameUse& use, const NameSplit& split) {
    if (split.factors.size() < 2)
        return {};
    const std::string product = productOf(split.factors);
    if (use.isBound && use.exponent != nullptr)
        return {product};
    // Like 1/2x, 1/ax has two readings.
    const std::string spelling = use.isBound ? "(" + product + ")" : product;
    return {spelling, {{use.name->place, endOf(*use.name), spelling}}, {}, split.isSure && !use.isBound};
}

/// For `sinx`, and for `AND` or `wehre`.
std::string respelling(const std::string& name, const DefinedNames& known) {
    for (const auto& entry : builtins()) {
        const std::string argument = name.starts_with(entry.first) ? name.substr(entry.first.size()) : "";
        if (argument == "t" || known.variables.contains(argument))
            return fmt::format("{}({})", entry.first, argument);
    }
    return connectiveLike(name);
}

} // namespace

Place endOf(const Syntax& name) {
    return {name.place.line, name.place.column + static_cast<int>(toCodePoints(name.text).size())};
}

NameGuesser::NameGuesser(const std::vector<Statement>& statements) {
    using enum Statement::Kind;
    known_.values = {"t", "pi", "π"};
    for (const auto& entry : builtins())
        functions_.insert(entry.first);
    for (const Statement& statement : statements) {
        const std::string& name = statement.name.text;
        const bool isState = statement.kind == Equation || statement.kind == FrozenEquation;
        if (!isState && statement.kind != Definition)
            continue;
        if (!statement.parameterValue())
            (isState ? states_ : formulas_).insert(name);
        if (!statement.arguments.empty()) {
            functions_.insert(name);
            continue;
        }
        functions_.erase(name);
        known_.values.insert(name);
        if (!statement.parameterValue())
            known_.variables.insert(name);
    }
    for (const Statement& statement : statements) {
        hasTimedFormula_ =
            hasTimedFormula_ || (statement.kind == Definition && mayBeTime(statement.expressions[0], {}));
        for (const Syntax* expression : statement.everyExpression())
            collect({&statement, expression});
    }
}

void NameGuesser::collect(const NameUse& use) {
    const Syntax& syntax = *use.name;
    const bool isLocal = isArgument(syntax.text, *use.statement);
    const bool isFunction = !isLocal && functions_.contains(syntax.text);
    if (syntax.kind == Syntax::Kind::Name && !isLocal && !isFunction && !defines(syntax.text))
        uses_.push_back(use);
    if (syntax.kind == Syntax::Kind::Call && !isFunction &&
        (isLocal || !states_.contains(syntax.text) || !startsWithTime(syntax.operands[0])))
        uses_.push_back(use);
    for (std::size_t i = 0; i < syntax.operands.size(); ++i) {
        NameUse inner{use.statement, &syntax.operands[i]};
        if (syntax.kind == Syntax::Kind::Chain) {
            inner.isBound = i > 0 && syntax.operators[i - 1] == "/";
        } else if (syntax.kind == Syntax::Kind::Prefix) {
            inner.isBound = use.isBound;
        } else if (syntax.kind == Syntax::Kind::Power) {
            const bool isInExp = syntax.operands[0].text == "e" && !defines("e");
            inner.isBound = i == 0 ? use.isBound : !isInExp;
            inner.exponent = i == 0 ? &syntax.operands[1] : nullptr;
        }
        collect(inner);
    }
}

/// Errs on the side of yes, so that no delay is ever rewritten as a product.
bool NameGuesser::mayBeTime(const Syntax& syntax, const Statement& statement) const {
    const std::string& name = syntax.text;
    if (syntax.kind == Syntax::Kind::Name && (name == "t" || isArgument(name, statement)))
        return true;
    if (hasTimedFormula_ && formulas_.contains(name))
        return true;
    const auto endsName = [&](const std::string& state) { return name.ends_with(state); };
    if (syntax.kind == Syntax::Kind::Call &&
        (name == "sin" || name == "cos" || (!functions_.contains(name) && std::ranges::any_of(states_, endsName))))
        return false;
    return std::ranges::any_of(syntax.operands, [&](const Syntax& operand) { return mayBeTime(operand, statement); });
}

const NameUse* NameGuesser::useAt(Place place) const {
    const auto found = std::ranges::find_if(uses_, [&](const NameUse& use) {
        return use.name->place.line == place.line && use.name->place.column == place.column;
    });
    return found == uses_.end() ? nullptr : &*found;
}

NameGuess NameGuesser::callGuess(const NameUse& use, const NameSplit& split, const DefinedNames& known) const {
    static const std::set<std::string> usualFunctions{"f", "g", "h", "F", "G", "H", "u", "theta", "Theta", "θ", "Θ"};
    const Syntax& call = *use.name;
    if (split.factors.empty())
        return {};
    const std::string& last = split.factors.back();
    const Syntax& argument = call.operands.front();
    const bool isAlone = split.factors.size() == 1;
    const bool staysCall = functions_.contains(last) || (states_.contains(last) && startsWithTime(argument));
    const bool isFactor = argument.kind != Syntax::Kind::Name && !mayBeTime(argument, *use.statement);
    const bool isUndefined = isAlone && !known.values.contains(last);
    if (!staysCall && (call.operands.size() > 1 || (isUndefined && !isFactor)))
        return {};
    const std::string product = productOf(split.factors);
    NameGuess guess{product + (staysCall ? "(...)" : "*(...)")};
    if (!use.isBound)
        guess.splices = {{call.place, endOf(call), product + (staysCall || (call.isSpaced && isFactor) ? "" : "*")}};
    guess.isSure =
        (staysCall || isFactor) && (isAlone ? !(isUndefined && usualFunctions.contains(last)) : split.isSure);
    return guess;
}

NameGuess NameGuesser::guess(const NameUse& use, const std::vector<std::string>& parameters) const {
    const Syntax& syntax = *use.name;
    DefinedNames known = known_;
    known.values.insert(parameters.begin(), parameters.end());
    for (const Token& argument : use.statement->arguments) {
        known.values.insert(argument.text);
        known.variables.insert(argument.text);
    }
    const bool isCalled = syntax.kind == Syntax::Kind::Call;
    if (isUnit(use) || (isCalled && functions_.contains(inSmallLetters(syntax.text)) && syntax.text.size() > 2))
        return {};
    if (const std::string spelling = isCalled ? "" : respelling(syntax.text, known); !spelling.empty())
        return {.spelling = spelling, .splices = {{syntax.place, endOf(syntax), spelling}}, .mayBeParameter = true};
    // A square is likelier to be that of a parameter e.
    const bool mayEndInExp =
        !isCalled && !defines("e") && use.exponent != nullptr && use.exponent->kind != Syntax::Kind::Number;
    const std::set<std::string> exponential = mayEndInExp ? std::set<std::string>{"e"} : std::set<std::string>{};
    const NameSplit split = splitName(syntax.text, known, isCalled ? functions_ : exponential);
    const bool endsInExp = !split.factors.empty() && exponential.contains(split.factors.back());
    NameGuess guess = isCalled    ? callGuess(use, split, known)
                      : endsInExp ? exponentialGuess(use, split)
                                  : plainGuess(use, split);
    guess.isSure = guess.isSure && !guess.splices.empty();
    guess.mayBeParameter = !isCalled;
    std::copy_if(
        split.factors.begin(), split.factors.end() - (endsInExp ? 1 : 0), std::back_inserter(guess.undefined),
        [&](const std::string& factor) { return !known.values.contains(factor) && !functions_.contains(factor); });
    return guess;
}

std::string NameGuesser::nearestTo(const NameUse& use, const NameGuess& guess) const {
    const std::string& name = use.name->text;
    std::vector<std::string> candidates(known_.values.begin(), known_.values.end());
    candidates.insert(candidates.end(), formulas_.begin(), formulas_.end());
    std::ranges::transform(use.statement->arguments, std::back_inserter(candidates), &Token::text);
    if (use.name->kind == Syntax::Kind::Call)
        candidates.insert(candidates.end(), functions_.begin(), functions_.end());
    // Offering x for wx would drop a factor, and beta is no misspelt eta.
    const bool isSymbol = guess.undefined == std::vector{name};
    std::erase_if(candidates, [&](const std::string& candidate) {
        const bool isShort = toCodePoints(candidate).size() <= 2;
        const bool isPart = name.find(candidate) != std::string::npos;
        return isSymbol ? name.ends_with(candidate) : isPart && (isShort || !guess.spelling.empty());
    });
    return guess.isSure ? "" : nearestName(name, candidates);
}

UnknownName NameGuesser::explained(const UnknownName& error) const {
    const NameUse* const use = useAt(error.place);
    if (use == nullptr || defines(use->name->text) || isArgument(use->name->text, *use->statement))
        return error;
    if (isUnit(*use))
        return {error.place, error.what() + worded("; put a unit in quotes, as in r = 0.5 \"per day\""), "", ""};
    const NameGuess likely = guess(*use);
    const std::string& spelling = likely.spelling;
    const std::string nearest = nearestTo(*use, likely);
    std::string cause = error.what();
    if (!spelling.empty() && spelling.find('*') == std::string::npos)
        return {error.place, cause + worded("; did you mean '{}'?", spelling), error.name, spelling};
    if (!spelling.empty() && likely.splices.empty() && use->isBound)
        cause =
            worded("{}; for a product, write {}, with brackets round all that divides or is raised", cause, spelling);
    else if (!spelling.empty())
        cause = worded("{}; for a product, write {}", cause, spelling);
    if (!nearest.empty())
        cause += worded("; did you mean '{}'?", nearest);
    return {error.place, cause, error.name, spelling.empty() ? nearest : spelling};
}

} // namespace switchplane
