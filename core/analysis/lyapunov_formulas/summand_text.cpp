#include "core/analysis/lyapunov_formulas/summand_text.h"

#include "core/analysis/lyapunov_formulas/sum_text.h"

#include <fmt/core.h>

namespace switchplane {

std::string positivityText(ModelAlgebra& algebra, FormulaPrinter& printer, const Rational& margin) {
    const bool isPolynomial = margin.denominator().number().has_value();
    const auto [larger, smaller] = isPolynomial ? printer.sidesOf(margin) : std::pair(margin, algebra.number(0));
    const auto firstOf = [&](const Rational& side) {
        return std::pair(!algebra.dependsOnState(side), printer.cost(side));
    };
    return firstOf(larger) <= firstOf(smaller) ? printer.text(larger) + " > " + printer.text(smaller)
                                               : printer.text(smaller) + " < " + printer.text(larger);
}

SummandWriter::SummandWriter(const StarredState& state, const std::map<SymbolId, std::string>& spellings)
    : state_(state), algebra_(state.algebra()), printer_(algebra_, Spelling::Named) {
    for (const Rational& coordinate : state.coordinates()) {
        const auto own = coordinate.number() ? spellings.end() : spellings.find(coordinate.symbols().front());
        coordinates_.push_back(own == spellings.end() ? printer_.text(coordinate) : own->second);
    }
    std::map<SymbolId, std::string> aliases;
    for (const auto& [star, text] : spellings)
        aliases.emplace(star, asAtom(text));
    printer_.spell(Spelling::Named, aliases);
}

void SummandWriter::add(const Summand& summand, bool isNegative, const std::string& weight) {
    const bool hasMinus = summand.sign < 0 && !summand.isHinge() && summand.shape != Summand::Shape::Potential;
    std::string& sum = summand.isHinge() ? hinges_[summand.node].at(summand.sign > 0 ? 0 : 1) : smooth_;
    const std::string term = textOf(summand);
    // A hinge such as −x gives its sign to the sum.
    const bool isNegated = term.starts_with('-') && term.find(' ') == std::string::npos;
    appendTerm(sum, (isNegative != hasMinus) != isNegated, weight, term.substr(isNegated ? 1 : 0));
}

std::string SummandWriter::sumText() {
    std::string sum = smooth_;
    for (auto [surface, sides] : hinges_) {
        const int sign = sides[0].empty() ? -1 : 1;
        if (sign < 0)
            std::swap(sides[0], sides[1]);
        sum += fmt::format(" + if({}, {}, {})", positivityText(algebra_, printer_, sign * algebra_.of(surface)),
                           sides[0], sides[1].empty() ? "0" : sides[1]);
    }
    return sum;
}

std::string SummandWriter::textOf(const Summand& summand) {
    using Shape = Summand::Shape;
    const Variables& variables = summand.variables;
    const std::array sides = algebra_.graph()[summand.node].operands;
    const auto marginText = [&] { return printer_.text(summand.sign * algebra_.of(summand.node)); };
    switch (summand.shape) {
    case Shape::Volterra: {
        std::string text = offsetText(variables);
        appendTerm(text, true, restText(variables), logarithmText(variables));
        return text;
    }
    case Shape::Reciprocal:
        return fmt::format("{} + {}/{} - 1", logarithmText(variables), asTerm(restText(variables)),
                           totalText(variables));
    case Shape::Square: return asAtom(offsetText(variables)) + "^2/2";
    case Shape::Cross: return asTerm(offsetText({variables[0]})) + "*" + asTerm(offsetText({variables[1]}));
    case Shape::LogHinge:
        return "ln(" + printer_.text((algebra_.of(sides[0]) / algebra_.of(sides[1])).power(summand.sign)) + ")";
    case Shape::LinearHinge: return marginText();
    case Shape::SquareHinge: return asAtom(marginText()) + "^2/2";
    case Shape::CrossHinge: return asTerm(marginText()) + "*" + asTerm(offsetText(variables));
    default: return printed(summand);
    }
}

std::string SummandWriter::printed(Summand summand) {
    Nodes attractor;
    for (const Rational& coordinate : state_.coordinates())
        attractor.push_back(algebra_.nodeOf(coordinate));
    summand.sign = summand.shape == Summand::Shape::Potential ? summand.sign : 1;
    return printer_.text(algebra_.of(smoothNodeOf(algebra_.graph(), summand, attractor)));
}

std::string SummandWriter::totalText(const Variables& variables) const {
    std::string sum;
    for (const std::size_t i : variables)
        appendTerm(sum, false, "1", algebra_[i].name);
    return sum;
}

std::string SummandWriter::restText(const Variables& variables) const {
    std::string sum;
    for (const std::size_t i : variables) {
        if (coordinates_[i] != "0")
            sum += sum.empty() ? coordinates_[i] : " + " + asTerm(coordinates_[i]);
    }
    return sum;
}

std::string SummandWriter::logarithmText(const Variables& variables) const {
    if (restText(variables) == "1")
        return "ln(" + totalText(variables) + ")";
    return fmt::format("ln({}/{})", asTerm(totalText(variables)), asAtom(restText(variables)));
}

std::string SummandWriter::offsetText(const Variables& variables) const {
    std::string sum = totalText(variables);
    for (const std::size_t i : variables) {
        if (coordinates_[i] != "0")
            appendTerm(sum, true, "1", coordinates_[i]);
    }
    return sum;
}

} // namespace switchplane
