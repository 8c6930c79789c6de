#include "core/import/latex/rate_equation.h"

#include "core/expr/words.h"
#include "core/import/latex/quantity.h"

#include <algorithm>
#include <set>

namespace switchplane::latex {
namespace {

/// Such as D^\alpha x and {}^C_0 D_t^q x.
bool isFractional(Span left) {
    const auto isD = [](const Token& token) {
        const std::string_view base = std::string_view(token.text).substr(token.text.find(':') + 1);
        return token.isName() && (base == "D" || base.starts_with("D_"));
    };
    const auto d = static_cast<std::size_t>(std::ranges::find_if(left, isD) - left.begin());
    return (d == 0 || at(left, 0).isAny("^ _")) && at(left, d + 1).is("^") && !at(left, d + 3).isDigit() &&
           at(left, closing(left, d + 2) + 1).isName();
}

/// Such as dS = (…) dt + σ S dB.
bool hasDifferentials(Span left, Span right) {
    const auto isDt = [](const Token& d, const Token& t) { return (d.isName("d") && t.isName("t")) || t.isName("dt"); };
    return at(left, 0).isName("d") && at(left, 1).isName() && std::ranges::adjacent_find(right, isDt) != right.end();
}

std::string refusalOf(const Clause& clause, Span left, Span right) {
    const auto isRefused = [](const Token& token) { return token.isAny("\\fractional \\compound"); };
    const auto isByTime = [](const Token& token) { return token.is("\\partial") && token.by == "t"; };
    const bool differentiates = std::ranges::any_of(left, [](const Token& token) { return token.order > 0; });
    if (const auto found = std::ranges::find_if(left, isRefused); found != left.end())
        return causeOfRefusal(*found);
    if (std::ranges::any_of(left, isByTime) || textOf(between(left, 0, 4)) == "\\partial_{t")
        return causeOfRefusal({Token::Kind::Command, "\\partial", {}});
    if (isFractional(left))
        return causeOfRefusal({Token::Kind::Command, "\\fractional", {}});
    if (hasDifferentials(left, right))
        return worded(
            "equations with noise or bare differentials are not supported; write each as \\frac{dx}{dt} = ...");
    if (differentiates && clause.relation() == "\\in")
        return worded("a differential inclusion is not supported; give the equation on each side of the surface");
    const auto isVector = [](const Token& token) { return token.isAny("\\matrix \\derivative"); };
    const bool isTuple = unbracketed(left).size() < left.size() && split(unbracketed(left), ",").size() > 1;
    if (differentiates && (isTuple || std::ranges::any_of(left, isVector)))
        return causeOfRefusal({Token::Kind::Command, "\\matrix", {}});
    return "";
}

/// In `x' = f(x, y) = y - x` and `x' = y - x =: f(x, y)`, the side that is more than a name for the other.
Span rightSideOf(const std::vector<Span>& sides) {
    const auto isCall = [](Span side) {
        const auto head = headOf(side);
        return head && !head->arguments.empty() && head->arguments != std::vector<std::string>{"t"};
    };
    for (std::size_t i = 1; i + 1 < sides.size(); ++i) {
        if (!isCall(sides[i]) && !(headOf(sides[i]) && !headOf(sides[i + 1])))
            return sides[i];
    }
    return sides.back();
}

/// The names that have a prime on some right side. There, as in `\beta' S`, it marks another parameter.
std::set<std::string> primedParameters(const Clauses& clauses) {
    std::set<std::string> names;
    for (const Clause& clause : clauses) {
        const std::vector<Span> sides = clause.sides();
        for (const Token& token : sides.size() > 1 ? sides[1] : Span()) {
            if (token.primed)
                names.insert(token.text);
        }
    }
    return names;
}

std::optional<Equation> equationOf(const Clause& clause, const std::set<std::string>& primed) {
    const std::vector<Span> sides = clause.sides();
    const Span left = sides[0];
    if (left.empty() || !listed(clause.relation(), "= \\in"))
        return std::nullopt;
    const Span right = rightSideOf(sides);
    if (std::string refusal = refusalOf(clause, left, right); !refusal.empty())
        return Equation{.variable = "", .refusal = std::move(refusal)};
    const auto highest = std::ranges::max_element(left, {}, &Token::order);
    const bool estimates = split(clause.tokens, "< <= > >=").size() > 1 && textOf(Span(clause.tokens).last(1)) == "0" &&
                           at(clause.tokens, clause.tokens.size() - 3).text != "t";
    const bool equatesRates = sides.size() > 2 && at(sides[1], 0).order > 0 && textOf(sides.back()) == "0";
    const bool isValue = highest->primed && primed.contains(highest->text) && quantityOf(right);
    if (highest->order == 0 || estimates || equatesRates || isValue || clause.relation() != "=")
        return std::nullopt;
    Equation equation{
        .variable = highest->text, .order = highest->order, .time = highest->by, .left = left, .right = right};
    const Span after(highest + 1, left.end());
    if (at(after, 0).is("(") && (after.size() == closing(after, 0) + 1 || at(after, 2).is(")"))) {
        // x'(0) is a start, and f'(S^*) or V'(x, y) no rate.
        if (!at(after, 1).isName() || !at(after, 2).is(")") || after[1].text.find_first_of("_^") != std::string::npos)
            return std::nullopt;
        equation.time = equation.time.empty() ? after[1].text : equation.time;
    }
    return equation;
}

} // namespace

std::vector<Equation> equationsIn(const Clauses& clauses) {
    const std::set<std::string> primed = primedParameters(clauses);
    std::vector<Equation> equations;
    for (std::size_t i = 0; i < clauses.size(); ++i) {
        if (auto equation = equationOf(clauses[i], primed)) {
            equation->clause = i;
            equations.push_back(std::move(*equation));
        }
    }
    return equations;
}

std::string jumpingVariable(const Clause& clause) {
    const std::vector<Span> sides = clause.sides();
    const Span left = sides[0];
    const Token& first = at(left, 0);
    if (at(left, 1).is("\\gets"))
        return first.text;
    if (clause.relation() != "=")
        return listed(first.text, "t") && clause.relation() == "\\neq" ? "t" : "";
    if (first.isName("Delta") || first.is("\\triangle"))
        return at(left, 1).text;
    if (first.text.ends_with("^plus"))
        return first.text.substr(0, first.text.find('^'));
    const std::string argument = textOf(between(left, 1, left.size()));
    const bool isJustAfter = argument.find("^plus") != std::string::npos ||
                             argument.find("^{+}") != std::string::npos || argument.ends_with("+)");
    return isJustAfter && at(left, 1).is("(") && !at(left, 2).text.starts_with('0') ? first.text : "";
}

std::string causeOfRefusal(const Token& command) {
    if (command.isAny("\\int \\iint \\oint"))
        return worded("integrals are not supported; add a variable whose derivative is the integrand");
    if (command.isAny("\\sum \\prod \\dots"))
        return worded("'{}' is not supported; write out every term", command.text);
    if (command.isAny("\\partial \\nabla \\triangle"))
        return worded("partial derivatives are not supported; write ordinary differential equations");
    if (command.is("\\fractional"))
        return worded("fractional derivatives are not supported; write equations of the first order");
    if (command.isAny("\\compound \\derivative"))
        return worded("only the derivative of a single variable is supported; write an equation for each");
    if (command.is("\\matrix"))
        return worded("this use of a vector or a matrix is not supported; write an equation for each variable");
    if (command.kind == Token::Kind::Command && !command.isLayout())
        return worded("the command '{}' is not understood; write it out, or paste its \\newcommand too", command.text);
    if (command.isLayout())
        return worded("the formula goes on here with no operator; write +, - or \\times, or end it with a comma");
    if (command.text.empty())
        return worded("the formula ends too early");
    return worded("'{}' is not understood here", command.text);
}

void requireWhole(const Clause& clause) {
    const Span sequel = clause.sequel;
    if (sequel.empty())
        return;
    std::size_t digits = clause.tokens.size();
    while (at(clause.tokens, digits - 1).isDigit())
        --digits;
    const bool endsInInteger = digits < clause.tokens.size() && !at(clause.tokens, digits - 1).is(".");
    const bool isTight = !sequel[0].spaced && !at(sequel, 1).spaced && !at(sequel, 1).isLayout();
    // 1,2,3 is a list, but 1,250,500 may be one number.
    const std::vector<Span> groups = split(sequel, ",");
    const bool mayBeOneNumber =
        groups.size() == 2 || (groups.size() > 2 && groups[1].size() == 3 && !at(groups[1], 1).is("."));
    if (isTight && sequel[0].is(",") && endsInInteger && sequel[1].isDigit() && mayBeOneNumber)
        throw TextError(sequel[0].place, worded("a comma between digits is ambiguous; write 1.5 or 1500"));
    const bool multiplies = isTight && sequel[0].is(".") && sequel[1].kind != Token::Kind::Prose;
    if (multiplies || (!quantityOf(clause.sides().back()) && split(sequel, "+ -").size() > 1))
        throw TextError(sequel[0].place, worded("'{}' is not understood here", sequel[0].text));
}

} // namespace switchplane::latex
