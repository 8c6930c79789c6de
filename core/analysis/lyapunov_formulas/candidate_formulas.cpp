#include "core/analysis/lyapunov_formulas/candidate_formulas.h"

#include "core/analysis/lyapunov_formulas/exact_weights.h"
#include "core/analysis/lyapunov_formulas/rate_form.h"
#include "core/analysis/lyapunov_formulas/sum_text.h"
#include "core/expr/number.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

/// With all its digits, unless the last ones are only rounding, as in 4.000000000000001.
std::string fullNumberText(double value) {
    constexpr double fewRoundings = 4e-16;
    const std::string shorter = fmt::format("{:.13g}", value);
    return std::abs(parseNumber(shorter) - value) <= fewRoundings * std::abs(value) ? shorter
                                                                                    : fmt::format("{}", value);
}

/// Such as "I > sigma", with the variables on the left.
std::string positivityText(ModelAlgebra& algebra, FormulaPrinter& printer, const Rational& margin) {
    const bool isPolynomial = margin.denominator().number().has_value();
    const auto [larger, smaller] = isPolynomial ? printer.sidesOf(margin) : std::pair(margin, algebra.number(0));
    const auto firstOf = [&](const Rational& side) {
        return std::pair(!algebra.dependsOnState(side), printer.cost(side));
    };
    return firstOf(larger) <= firstOf(smaller) ? printer.text(larger) + " > " + printer.text(smaller)
                                               : printer.text(smaller) + " < " + printer.text(larger);
}

/// Writes the summands with one spelling of the stars.
class SummandWriter {
public:
    /// A star without a spelling goes by its name.
    SummandWriter(const StarredState& state, const std::map<SymbolId, std::string>& spellings)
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

    std::string textOf(const Summand& summand) {
        using Shape = Summand::Shape;
        const std::vector<std::size_t>& variables = summand.variables;
        if (summand.isHinge()) {
            const Rational margin = summand.sign * algebra_.of(summand.node);
            return fmt::format("if({}, {}, 0)", positivityText(algebra_, printer_, margin), hingeText(summand));
        }
        switch (summand.shape) {
        case Shape::Volterra:
            return fmt::format("{} - {}*ln({}/{})", offsetText(variables), asTerm(restText(variables)),
                               asTerm(totalText(variables)), asAtom(restText(variables)));
        case Shape::Square: return asAtom(offsetText(variables)) + "^2/2";
        case Shape::Cross: return asTerm(offsetText({variables[0]})) + "*" + asTerm(offsetText({variables[1]}));
        default: return printed(summand);
        }
    }

private:
    std::string printed(Summand summand) {
        Nodes attractor;
        for (const Rational& coordinate : state_.coordinates())
            attractor.push_back(algebra_.nodeOf(coordinate));
        summand.sign = summand.isHinge() || summand.shape == Summand::Shape::Potential ? summand.sign : 1;
        return printer_.text(algebra_.of(smoothNodeOf(algebra_.graph(), summand, attractor)));
    }

    std::string hingeText(const Summand& summand) {
        using Shape = Summand::Shape;
        const std::string margin = printer_.text(summand.sign * algebra_.of(summand.node));
        const std::array sides = algebra_.graph()[summand.node].operands;
        switch (summand.shape) {
        case Shape::LogHinge:
            return "ln(" + printer_.text((algebra_.of(sides[0]) / algebra_.of(sides[1])).power(summand.sign)) + ")";
        case Shape::SquareHinge: return asAtom(margin) + "^2/2";
        case Shape::CrossHinge: return asTerm(margin) + "*" + asTerm(offsetText(summand.variables));
        default: return margin;
        }
    }

    [[nodiscard]] std::string totalText(const std::vector<std::size_t>& variables) const {
        std::string sum;
        for (const std::size_t i : variables)
            appendTerm(sum, false, "1", algebra_[i].name);
        return sum;
    }

    [[nodiscard]] std::string restText(const std::vector<std::size_t>& variables) const {
        std::string sum;
        for (const std::size_t i : variables) {
            if (coordinates_[i] != "0")
                sum += sum.empty() ? coordinates_[i] : " + " + asTerm(coordinates_[i]);
        }
        return sum;
    }

    [[nodiscard]] std::string offsetText(const std::vector<std::size_t>& variables) const {
        std::string sum = totalText(variables);
        for (const std::size_t i : variables) {
            if (coordinates_[i] != "0")
                appendTerm(sum, true, "1", coordinates_[i]);
        }
        return sum;
    }

    const StarredState& state_;
    ModelAlgebra& algebra_;
    FormulaPrinter printer_;
    std::vector<std::string> coordinates_;
};

/// `weights` may be empty, and then the candidate's numbers stand.
CandidateFormulas formulasWith(const StarredState& state, const Candidate& candidate,
                               const std::vector<ExactWeight>& weights) {
    ModelAlgebra& algebra = state.algebra();
    FormulaPrinter printer(algebra, Spelling::Named);
    CandidateFormulas formulas;
    std::map<SymbolId, std::string> spellings;
    for (const SymbolId star : state.stars()) {
        const auto form = state.closedForms().find(star);
        const std::string formula = form == state.closedForms().end() ? "" : printer.text(form->second);
        formulas.stars.push_back({algebra[star].name, formula, state.valueOf(algebra.symbol(star))});
        spellings.emplace(star, formula.empty() ? fullNumberText(formulas.stars.back().value) : formula);
    }
    SummandWriter named(state, {});
    SummandWriter writtenOut(state, spellings);
    for (std::size_t k = 0; k < candidate.summands.size(); ++k) {
        const Summand& summand = candidate.summands[k];
        const double value = weights.empty() ? candidate.weights[k] : state.valueOf(weights[k].value);
        const bool hasMinus = summand.sign < 0 && !summand.isHinge() && summand.shape != Summand::Shape::Potential;
        CandidateFormulas::Constant weight{"1", "", std::abs(value)};
        std::string text = fullNumberText(weight.value);
        if (!weights.empty()) {
            const Rational size = value < 0 ? -weights[k].value : weights[k].value;
            const Rational closed = algebra.substituted(size, state.closedForms());
            text = std::ranges::any_of(state.stars(), [&](SymbolId star) { return algebra.dependsOn(closed, star); })
                       ? text
                       : printer.text(closed);
            weight.formula = printer.text(size);
            weight.isChosen = weights[k].isChosen;
        }
        if ((weights.empty() ? text : weight.formula) != "1") {
            const std::string stem = algebra.isTaken("c") || algebra.isTaken("c0") ? "w" : "c";
            weight.name = algebra.freeName(stem + std::to_string(formulas.weights.size() + 1));
            formulas.weights.push_back(weight);
        }
        appendTerm(formulas.function, (value < 0) != hasMinus, text, writtenOut.textOf(summand));
        appendTerm(formulas.named, (value < 0) != hasMinus, weight.name, named.textOf(summand));
    }
    return formulas;
}

std::vector<CandidateFormulas::Rate> ratesWith(const StarredState& state, const Candidate& candidate,
                                               const std::vector<ModeRates>& modes,
                                               const std::vector<ExactWeight>& weights) {
    ModelAlgebra& algebra = state.algebra();
    FormulaPrinter printer(algebra, Spelling::Named);
    std::vector<CandidateFormulas::Rate> rates;
    for (const ModeRates& mode : modes) {
        Rational rate = algebra.number(0);
        for (std::size_t k = 0; k < weights.size(); ++k)
            rate = rate + weights[k].value * mode.rates[k];
        std::string condition;
        for (const NodeId margin : mode.margins)
            condition += (condition.empty() ? "" : " and ") + positivityText(algebra, printer, algebra.of(margin));
        const RateForm form = rateFormOf(state, rate, candidate.box);
        rates.push_back({condition, form.text, form.isEvident, form.usesMeans});
    }
    return rates;
}

/// Nothing if the algebra gives up.
template <class Compute>
auto unlessTooHard(Compute compute) -> std::optional<decltype(compute())> {
    try {
        return compute();
    } catch (const TooLarge&) {
        return std::nullopt;
    } catch (const Interrupted&) {
        return std::nullopt;
    } catch (const std::domain_error&) {
        return std::nullopt;
    }
}

} // namespace

CandidateFormulas numericFormulasOf(const Model& model, const Vector& parameters, const Candidate& candidate) {
    ModelAlgebra algebra(model, parameters, {});
    return formulasWith(StarredState(algebra, candidate, false), candidate, {});
}

std::optional<CandidateFormulas> exactFormulasOf(const Model& model, const Vector& parameters,
                                                 const Candidate& candidate, const std::stop_token& stop) {
    // Each stage may take a few seconds.
    constexpr double stageWork = 1e7;
    return unlessTooHard([&] {
        ModelAlgebra algebra(model, parameters, {stop});
        const StarredState state(algebra, candidate, true);
        algebra.ring().allow(stageWork);
        const std::vector<ModeRates> modes = modeRatesOf(state, candidate);
        const auto weights = unlessTooHard([&] { return exactWeightsOf(state, candidate, modes); });
        algebra.ring().allow(stageWork);
        CandidateFormulas formulas = formulasWith(state, candidate, weights.value_or(std::vector<ExactWeight>{}));
        if (weights && state.hasRelations())
            formulas.rates =
                unlessTooHard([&] { return ratesWith(state, candidate, modes, *weights); }).value_or(formulas.rates);
        return formulas;
    });
}

} // namespace switchplane
