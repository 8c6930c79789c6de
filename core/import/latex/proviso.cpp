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
                         !clauses[index].setting.isDisplayed &&
                         clauses[index + 1].setting.words <= clauses[index].setting.words + 1;
    return follows ? clauses[index + 1].tokens : Tokens();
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

void settleRegions(std::vector<Definition>& definitions, const Dynamics& dynamics) {
    const auto hasCondition = [](const Definition& definition) { return !definition.condition.empty(); };
    const auto hasPremise = [](const Definition& definition) { return !definition.premise.empty(); };
    // Between two definitions, a condition follows one and leads the other. The ends of the list tell which it is for.
    if (std::ranges::count_if(definitions, hasPremise) >
        std::max<std::ptrdiff_t>(1, std::ranges::count_if(definitions, hasCondition))) {
        for (Definition& definition : definitions)
            definition.condition = definition.premise;
    }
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
