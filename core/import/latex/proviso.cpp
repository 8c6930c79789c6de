#include "core/import/latex/proviso.h"

#include "core/import/latex/run.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// The condition after "if" that this clause follows within a word or two, perhaps in a short list.
Tokens premiseOf(const Clauses& clauses, std::size_t index) {
    constexpr std::size_t longestList = 6;
    constexpr int mostWordsBetween = 2;
    for (std::size_t step = 1; step <= std::min(index, longestList); ++step) {
        const Clause& clause = clauses[index - step];
        if (clauses[index].setting.words - clause.setting.words > mostWordsBetween)
            break;
        if (clause.isCondition() && listed(clause.lead, "if otherwise"))
            return conditionAt(clauses, index - step);
    }
    return {};
}

/// The surface in "h = 0 for I = 0".
Tokens surfaceAfter(const Clauses& clauses, std::size_t index) {
    const bool follows = index + 1 < clauses.size() && clauses[index + 1].lead == "if" &&
                         !clauses[index + 1].relation().empty() && !clauses[index].setting.isDisplayed &&
                         clauses[index + 1].setting.words <= clauses[index].setting.words + 1;
    return follows ? clauses[index + 1].tokens : Tokens();
}

/// The conditions on the state in this clause's sentence, in their order.
std::vector<Tokens> conditionsAround(const Clause& clause, const Clauses& clauses, const Dynamics& dynamics) {
    // A sentence with more clauses is a list of values.
    constexpr std::size_t longestSentence = 12;
    const auto index = static_cast<std::size_t>(&clause - clauses.data());
    std::vector<Tokens> conditions;
    for (std::size_t i = index - std::min(index, longestSentence);
         i < std::min(clauses.size(), index + longestSentence); ++i) {
        const Clause& other = clauses[i];
        const bool isJoined = i > 0 && listed(other.lead, "and or") && clauses[i - 1].isCondition() &&
                              other.setting.words <= clauses[i - 1].setting.words + 1;
        if (other.setting.sentence != clause.setting.sentence || !other.isCondition() || !other.isConditional() ||
            isJoined)
            continue;
        if (Tokens condition = conditionAt(clauses, i); other.tokens[0].is("otherwise") || dynamics.varies(condition))
            conditions.push_back(std::move(condition));
    }
    return conditions;
}

/// A sentence with as many conditions as values of the name gives them to each other in order, whatever words part
/// them. Does nothing unless that yields several different values.
void pairBySentence(std::vector<Definition>& definitions, const Clauses& clauses, const Dynamics& dynamics) {
    std::map<int, std::vector<Definition*>> sentences;
    for (Definition& definition : definitions) {
        // In "for q = 1 we find x < K" the value is the cause.
        if (definition.clause->lead != "if" && definition.isNear && !definition.clause->setting.isTabular)
            sentences[definition.clause->setting.sentence].push_back(&definition);
    }
    std::vector<std::pair<Definition*, Tokens>> pairs;
    for (const auto& [number, rows] : sentences) {
        const std::vector<Tokens> conditions = conditionsAround(*rows[0]->clause, clauses, dynamics);
        for (std::size_t i = 0; conditions.size() == rows.size() && i < rows.size(); ++i)
            pairs.emplace_back(rows[i], conditions[i]);
    }
    if (pairs.empty() || pairs[0].second[0].is("otherwise") ||
        std::ranges::none_of(pairs, [&](const auto& pair) { return differ(*pair.first, *pairs[0].first); }))
        return;
    for (auto& [definition, condition] : pairs) {
        definition->isPairedLoosely =
            !listed(textOf(condition), textOf(definition->condition) + " " + textOf(definition->premise));
        definition->condition = std::move(condition);
    }
}

} // namespace

void findRegion(Definition& definition, const Clauses& clauses, const Dynamics& dynamics) {
    const auto index = static_cast<std::size_t>(definition.clause - clauses.data());
    const auto ifRegion = [&](const Tokens& condition) {
        const auto isArgument = [&](const Token& token) {
            return std::ranges::count(definition.arguments, token.text) > 0;
        };
        const bool isRegion = dynamics.varies(condition) || at(condition, 0).is("otherwise") ||
                              std::ranges::any_of(condition, isArgument);
        return isRegion ? condition : Tokens();
    };
    const Tokens after = conditionAfter(clauses, index);
    definition.condition = ifRegion(after.empty() ? surfaceAfter(clauses, index) : after);
    definition.premise = ifRegion(premiseOf(clauses, index));
}

void settleRegions(std::vector<Definition>& definitions, const Clauses& clauses, const Dynamics& dynamics) {
    const auto hasCondition = [](const Definition& definition) { return !definition.condition.empty(); };
    const auto hasPremise = [](const Definition& definition) { return !definition.premise.empty(); };
    // Between two definitions, a condition follows one and leads the other. The ends of the list tell which it is for.
    if (std::ranges::count_if(definitions, hasPremise) >
        std::max<std::ptrdiff_t>(1, std::ranges::count_if(definitions, hasCondition))) {
        for (Definition& definition : definitions)
            definition.condition = definition.premise;
    }
    if (std::ranges::count_if(definitions, hasCondition) < 2)
        pairBySentence(definitions, clauses, dynamics);
    // A lone condition is no region in `f(x) = 2x, x > 0` and `a = 1, t < 100`.
    const auto first = std::ranges::find_if(definitions, hasCondition);
    const auto isOther = [&](const Definition& other) {
        return hasCondition(other) &&
               !std::ranges::equal(other.condition, first->condition, {}, &Token::text, &Token::text);
    };
    if (first == definitions.end() || std::ranges::any_of(definitions, isOther))
        return;
    if (first->quantity ? !first->condition[0].is("if") : isDomain(first->condition, dynamics)) {
        for (Definition& definition : definitions)
            definition.condition.clear();
    }
}

} // namespace switchplane::latex
