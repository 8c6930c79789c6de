#include "core/study/common/lyapunov_section.h"

#include "core/analysis/formulas/formula_reader.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/study/common/article_parts.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

using LyapunovRate = CandidateFormulas::Rate;

Formula formulaOfText(const std::string& text) {
    int budget = 2000;
    return formulaOf(syntaxOf(text), {}, budget);
}

Formula related(Formula left, const char* sign, const std::string& right) {
    return relation(std::move(left), sign, formulaOfText(right));
}

Passage sentencePassage(Passage::Kind kind, const std::string& text, std::optional<Rigour> rigour = {}) {
    return {.kind = kind, .text = withPowersOfTen(text), .rigour = rigour};
}

RichText typesetPoint(const Model& model, const Vector& state) {
    RichText text;
    for (std::size_t i = 0; i < state.size(); ++i) {
        text = i == 0 ? text : text + prose(", ");
        text = text + typesetName(model.variables[i]) + withPowersOfTen(" = " + shownNumber(state[i]));
    }
    return text;
}

/// Such as S* = η₂/β = 16.
Passage constantPassage(const CandidateFormulas::Constant& constant) {
    // A value that this many digits give to within rounding counts as equal to them.
    constexpr double rounding = 1e-13;
    const std::string value = fmt::format("{:.6g}", constant.value);
    const bool isEqual = std::abs(parseNumber(value) - constant.value) <= rounding * std::abs(constant.value);
    Formula row = formulaOfName(constant.name);
    if (!constant.formula.empty())
        row = related(std::move(row), "=", constant.formula);
    if (constant.formula != value)
        row = related(std::move(row), isEqual ? "=" : "≈", value);
    const bool isExact = !constant.formula.empty() && !constant.isChosen;
    return {.kind = Passage::Kind::Display,
            .text = constant.isChosen ? prose(worded("One choice of many:")) : RichText{},
            .formula = std::move(row),
            .rigour = isExact ? Rigour::Exact : Rigour::Numerical};
}

std::string variableList(const Model& model, const std::vector<std::size_t>& variables) {
    std::string names;
    for (const std::size_t i : variables)
        names += (names.empty() ? "" : ", ") + model.variables[i];
    return names;
}

/// For rates whose terms are all evidently not positive.
std::string evidenceText(const Model& model, const CandidateFormulas& formulas) {
    std::string text =
        formulas.populations.empty()
            ? worded("At the present values no term is positive, also beyond the box of the check.")
            : worded("At the present values no term is positive for {} > 0, also beyond the box of the check.",
                     variableList(model, formulas.populations));
    if (std::ranges::any_of(formulas.rates, &LyapunovRate::usesMeans))
        text += " " + worded("For the brackets, that is the inequality of arithmetic and geometric means.");
    if (formulas.rates.size() > 1)
        text += " " + worded("Each formula is for its own mode. Only the check covers any sliding motion.");
    return text;
}

void addRatePassages(const Model& model, const CandidateFormulas& formulas, std::vector<Passage>& passages) {
    const std::vector<LyapunovRate>& rates = formulas.rates;
    if (rates.empty() || std::ranges::any_of(rates, [](const LyapunovRate& rate) { return rate.formula.empty(); })) {
        passages.push_back(sentencePassage(Passage::Kind::Caveat, worded("No short formula for V′ was found.")));
        return;
    }
    passages.push_back(
        sentencePassage(Passage::Kind::Prose, formulas.stars.empty()
                                                  ? worded("Along the orbits:")
                                                  : worded("Along the orbits, by the equations of the equilibrium:")));
    Formula derivative = formulaOfText("V");
    derivative.append({Formula::Kind::Upright, "′"});
    for (const LyapunovRate& rate : rates)
        passages.push_back(
            {.kind = Passage::Kind::Display,
             .text = rate.condition.empty() ? RichText{} : typeset(syntaxOf(rate.condition)) + prose(":"),
             .formula = related(derivative, "=", rate.formula),
             .rigour = Rigour::Exact});
    if (!std::ranges::all_of(rates, &LyapunovRate::isEvident) ||
        std::ranges::all_of(rates, [](const LyapunovRate& rate) { return rate.formula == "0"; }))
        return;
    passages.push_back(sentencePassage(Passage::Kind::Prose, evidenceText(model, formulas), Rigour::Numerical));
}

bool isConserved(const CandidateFormulas& formulas) {
    return formulas.rates.size() == 1 && formulas.rates.front().formula == "0";
}

} // namespace

std::vector<Passage> functionPassages(const Model& model, const FoundFunctions& found) {
    using Kind = Passage::Kind;
    std::vector<Passage> passages;
    if (const std::optional<CandidateFormulas>& formulas = found.lyapunov) {
        passages.push_back({.text = filledIn(worded("For the equilibrium at {}, the search gives"),
                                             {typesetPoint(model, found.checks.attractor)})});
        passages.push_back({.kind = Kind::Display, .formula = related(formulaOfText("V"), "=", formulas->named)});
        if (!formulas->stars.empty() || !formulas->weights.empty())
            passages.push_back(sentencePassage(Kind::Prose, worded("with the constants")));
        std::ranges::transform(formulas->stars, std::back_inserter(passages), constantPassage);
        std::ranges::transform(formulas->weights, std::back_inserter(passages), constantPassage);
        addRatePassages(model, *formulas, passages);
    } else {
        passages.push_back(
            sentencePassage(Kind::Caveat, worded("No Lyapunov function was found.") + " " + found.reason));
    }
    if (!found.dulac.empty())
        passages.push_back({.kind = Kind::Display,
                            .text = prose(worded("A Dulac function:")),
                            .formula = related(formulaOfText("B"), "=", found.dulac)});
    return passages;
}

std::vector<std::string> conclusionsFrom(const Model& model, const FoundFunctions& found) {
    if (!found.lyapunov)
        return {};
    std::vector<std::string> sentences{
        worded("The check is for this box and the present values, so it is not a global theorem.")};
    if (isConserved(*found.lyapunov))
        sentences.push_back(worded("V is conserved: orbits stay on its level sets, and do not approach the point at "
                                   "which it is least."));
    else
        sentences.push_back(worded("An orbit that stays in the box approaches the largest invariant set on which V′ = "
                                   "0, by LaSalle's principle. That this set is the equilibrium alone is not shown."));
    if (found.hasOtherAttractor)
        sentences.push_back(
            worded("The box holds other equilibria at which orbits can end, so this one does not attract all of it."));
    if (!found.omitted.empty())
        sentences.push_back(worded("V leaves out {}. Such a variable does not act on those in V and decays at a fixed "
                                   "rate, so it settles when they do.",
                                   variableList(model, found.omitted)));
    return sentences;
}

LyapunovSection lyapunovSection(const ModelPtr& model, const Settings& settings, const std::stop_token& stop,
                                Progress* progress) {
    const FoundFunctions found = findFunctions(*model, settings, stop, progress);
    LyapunovSection section{{sentencePassage(Passage::Kind::Section, worded("A Lyapunov function"))},
                            found.lyapunov ? found.lyapunov->function : ""};
    const auto addChecks = [&](bool ofDulac) {
        for (const Finding& finding : findingsOf(*model, found.checks)) {
            if ((finding.key == "dulac") == ofDulac)
                section.passages.push_back(sentencePassage(
                    Passage::Kind::Prose, worded("{}. {}", finding.conclusion, finding.details), Rigour::Bounded));
        }
    };
    std::vector<Passage> passages = functionPassages(*model, found);
    const auto dulac = passages.end() - (found.dulac.empty() ? 0 : 1);
    section.passages.insert(section.passages.end(), passages.begin(), dulac);
    addChecks(false);
    if (const std::vector<std::string> sentences = conclusionsFrom(*model, found); !sentences.empty())
        section.passages.push_back(
            sentencePassage(Passage::Kind::Caveat, fmt::format("{}", fmt::join(sentences, " "))));
    section.passages.insert(section.passages.end(), dulac, passages.end());
    addChecks(true);
    return section;
}

} // namespace switchplane
