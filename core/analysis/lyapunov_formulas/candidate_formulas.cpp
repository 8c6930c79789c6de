#include "core/analysis/lyapunov_formulas/candidate_formulas.h"

#include "core/analysis/lyapunov_formulas/exact_weights.h"
#include "core/analysis/lyapunov_formulas/rate_form.h"
#include "core/analysis/lyapunov_formulas/summand_text.h"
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

/// A letter that the model does not use, with or without a number.
std::string weightStemFor(const ModelAlgebra& algebra) {
    for (std::string stem : {"c", "w", "kappa", "omega"}) {
        if (!algebra.isTaken(stem) && !algebra.isTaken(stem + "0") && !algebra.isTaken(stem + "1") &&
            !algebra.isTaken(stem + "2"))
            return stem;
    }
    return "weight_";
}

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
        // As products, the coordinates share the rounding of a factor such as R₀ − 1, and keep their ratios.
        spellings.emplace(star, formula.empty() ? fullNumberText(formulas.stars.back().value)
                                                : printer.factoredText(form->second));
    }
    const std::string stem = weightStemFor(algebra);
    SummandWriter named(state, {});
    SummandWriter writtenOut(state, spellings);
    for (std::size_t k = 0; k < candidate.summands.size(); ++k) {
        const double value = weights.empty() ? candidate.weights[k] : state.valueOf(weights[k].value);
        formulas.isRescaled = formulas.isRescaled || (candidate.weights[k] == 1 && value != 1);
        CandidateFormulas::Constant weight{"1", "", std::abs(value)};
        std::string text = fullNumberText(weight.value);
        if (!weights.empty()) {
            const Rational size = value < 0 ? -weights[k].value : weights[k].value;
            const auto needsNumber = [&](SymbolId star) {
                return !state.closedForms().contains(star) && algebra.dependsOn(size, star);
            };
            if (std::ranges::none_of(state.stars(), needsNumber))
                text = writtenOut.textOf(state.withClosedForms(size));
            weight.formula = printer.text(size);
            weight.isChosen = weights[k].isChosen;
        }
        if ((weights.empty() ? text : weight.formula) != "1") {
            weight.name = algebra.freeName(stem + std::to_string(formulas.weights.size() + 1));
            formulas.weights.push_back(weight);
        }
        writtenOut.add(candidate.summands[k], value < 0, text);
        named.add(candidate.summands[k], value < 0, weight.name);
    }
    for (std::size_t i = 0; i < candidate.box.size(); ++i) {
        if (candidate.box[i].lo >= 0)
            formulas.populations.push_back(i);
    }
    formulas.function = writtenOut.sumText();
    formulas.named = named.sumText();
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
        Rationals margins;
        std::string condition;
        for (const NodeId margin : mode.margins) {
            margins.push_back(algebra.of(margin));
            condition += (condition.empty() ? "" : " and ") + positivityText(algebra, printer, margins.back());
        }
        const RateForm form = rateFormOf(state, rate, candidate.box, margins);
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
