#include "core/import/latex/run.h"

#include "core/expr/words.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// How many words may part a system from its condition: "If I < σ, no plant is removed and the model reads".
constexpr int longestLeadIn = 30;
constexpr int longestLeadOut = 3;
constexpr std::size_t mostClausesBetween = 30;
/// A longer condition is not repeated for each equation of a run.
constexpr std::size_t longestSharedCondition = 200;

bool samePassage(const Clauses& clauses, std::size_t a, std::size_t b) {
    return b < clauses.size() && clauses[a].setting.passage == clauses[b].setting.passage;
}

/// The conditions that end just before this clause, in one passage.
Tokens conditionBefore(const Clauses& clauses, std::size_t index) {
    std::size_t start = index;
    while (samePassage(clauses, index, start - 1) && clauses[start - 1].isCondition())
        --start;
    return start == index ? Tokens() : conditionAt(clauses, start);
}

void shareCondition(Run& run) {
    const auto hasOne = [](const Equation& equation) { return !equation.condition.empty(); };
    const auto first = std::ranges::find_if(run, hasOne);
    if (first == run.end() || std::ranges::count_if(run, hasOne) > 1 ||
        first->condition.size() > longestSharedCondition)
        return;
    for (Equation& equation : run) {
        equation.sharesCondition = !hasOne(equation);
        if (equation.sharesCondition)
            equation.condition = first->condition;
    }
}

/// The nearest condition on the state in the prose before or after a run.
Tokens conditionInProse(const Run& run, bool isAfter, const Clauses& clauses, const Dynamics& dynamics) {
    const std::size_t own = (isAfter ? run.back() : run.front()).clause;
    const int reach = isAfter ? longestLeadOut : longestLeadIn;
    for (std::size_t step = 0; step < mostClausesBetween; ++step) {
        const std::size_t i = isAfter ? own + step : own - step;
        if (i >= clauses.size())
            break;
        const Clause& clause = clauses[i];
        if (samePassage(clauses, own, i))
            continue;
        if (clause.setting.isDisplayed || std::abs(clause.setting.words - clauses[own].setting.words) > reach)
            break;
        const bool isFirst = !listed(clause.lead, "and or") || i == 0 || !clauses[i - 1].isCondition();
        if (clause.isCondition() && isFirst && dynamics.varies(clause.tokens) &&
            (clause.lead == "if" || !isDomain(clause.tokens, dynamics)))
            return conditionAt(clauses, i);
    }
    return {};
}

} // namespace

std::vector<Run> runsOf(const Clauses& clauses) {
    std::vector<Run> runs;
    std::set<std::string> variables;
    bool conditionsLead = false;
    for (Equation& equation : equationsIn(clauses)) {
        const bool startsPassage = runs.empty() || !samePassage(clauses, runs.back()[0].clause, equation.clause);
        if (startsPassage || variables.contains(equation.variable)) {
            runs.emplace_back();
            variables.clear();
        }
        if (startsPassage)
            conditionsLead = !conditionBefore(clauses, equation.clause).empty();
        equation.condition = (conditionsLead ? conditionBefore : conditionAfter)(clauses, equation.clause);
        variables.insert(equation.variable);
        runs.back().push_back(std::move(equation));
    }
    std::ranges::for_each(runs, shareCondition);
    return runs;
}

void takeConditionsFromProse(std::span<Run> runs, const Clauses& clauses, const Dynamics& dynamics,
                             RemarkList& remarks) {
    const auto isAlike = [&](const Run& run) {
        return std::ranges::equal(run, runs[0], {}, &Equation::variable, &Equation::variable);
    };
    if (runs.size() < 2 || !isAlike(runs[1]) || !isDomain(runs[0][0].condition, dynamics))
        return;
    const auto found = [&](const Run& run, bool isAfter) { return conditionInProse(run, isAfter, clauses, dynamics); };
    const bool isAfter = found(runs[0], false).empty();
    if (found(runs[0], isAfter).empty() || found(runs[1], isAfter).empty())
        return;
    for (Run& run : runs) {
        const Tokens condition = isAlike(run) ? found(run, isAfter) : Tokens();
        if (condition.empty() || condition.size() > longestSharedCondition)
            break;
        for (Equation& equation : run)
            equation.condition = condition;
        remarks.add(condition[0].place, worded("this condition is taken as the region of the system on line {}",
                                               clauses[run[0].clause].place().line));
    }
}

bool isDomain(Span condition, const Dynamics& dynamics) {
    return std::ranges::all_of(split(condition, "and"), [&](Span part) {
        part = part.subspan(at(part, 0).is("if") ? 1 : 0);
        const std::string text = textOf(part);
        const auto isState = [&](const Token& token) {
            return token.isName() && dynamics.varying.contains(token.text);
        };
        const bool isOfStart = text.find("(0)") != std::string::npos || text.find("(theta)") != std::string::npos;
        const bool isPositive = text.ends_with(">0") || text.ends_with(">=0");
        const bool isOfOneName = dynamics.isVariable(at(part, 0).text) && (part.size() == 3 || at(part, 2).isName("t"));
        const bool isOfSpace = text.find("\\inbb:") != std::string::npos || text.find("\\inR") != std::string::npos;
        return text != "otherwise" &&
               (std::ranges::none_of(part, isState) || isOfStart || isOfSpace || (isPositive && isOfOneName));
    });
}

} // namespace switchplane::latex
