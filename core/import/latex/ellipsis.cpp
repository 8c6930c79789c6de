#include "core/import/latex/ellipsis.h"

#include "core/import/latex/quantity.h"
#include "core/import/latex/sentence.h"

#include <map>
#include <set>

namespace switchplane::latex {
namespace {

bool isBareCase(const Clauses& clauses, std::size_t index) {
    const Clause& clause = clauses[index];
    const Clause& previous = clauses[index - 1];
    const bool opensDisplay = clause.setting.isDisplayed && clause.setting.passage != previous.setting.passage;
    if (!clause.relation().empty() || clause.lead == "if" || clause.isCondition() || opensDisplay)
        return false;
    // As in "otherwise it is 0".
    if (previous.tokens[0].is("otherwise"))
        return clause.setting.sentence == previous.setting.sentence && quantityOf(clause.tokens);
    // As in "and the value 0".
    const int mostWords = quantityOf(clause.tokens) ? 3 : 1;
    if (!previous.isCondition() || clause.setting.words > previous.setting.words + mostWords ||
        index + 1 == clauses.size())
        return false;
    const Clause& next = clauses[index + 1];
    return next.isCondition() && next.isConditional() && next.setting.words <= clause.setting.words + 1 &&
           next.setting.sentence == clause.setting.sentence;
}

void fillLeftSide(Clauses& clauses, std::size_t index) {
    constexpr std::size_t farthestDefinition = 6;
    for (std::size_t step = 2; step <= std::min(index, farthestDefinition); ++step) {
        const Clause& earlier = clauses[index - step];
        if (earlier.relation() != "=")
            continue;
        const Span left = earlier.sides()[0];
        if (!headOf(left) || earlier.setting.sentence + 1 < clauses[index].setting.sentence)
            return;
        Tokens tokens(left.begin(), left.end());
        tokens[0].place = clauses[index].place();
        tokens.push_back({Token::Kind::Sign, "=", tokens[0].place});
        append(tokens, clauses[index].tokens);
        clauses[index].tokens = std::move(tokens);
        return;
    }
}

void fillSubjects(Clauses& clauses) {
    // For each bound, the names that are compared with it.
    std::map<std::string, std::set<std::string>> subjects;
    for (const Clause& clause : clauses) {
        const std::vector<Span> sides = split(clause.tokens, "< <= > >=");
        if (sides.size() == 2 && headOf(sides[0]) && headOf(sides[1]) && sides[0].size() == 1)
            subjects[textOf(sides[1])].insert(sides[0][0].text);
    }
    for (Clause& clause : clauses) {
        if (!clause.tokens[0].is(unnamedSubject))
            continue;
        const auto& names = subjects[textOf(between(clause.tokens, 2, clause.tokens.size()))];
        if (names.size() == 1)
            clause.tokens[0] = {Token::Kind::Name, *names.begin(), clause.place()};
    }
}

} // namespace

void fillEllipses(Clauses& clauses) {
    for (std::size_t i = 1; i < clauses.size(); ++i) {
        if (isBareCase(clauses, i))
            fillLeftSide(clauses, i);
    }
    fillSubjects(clauses);
}

} // namespace switchplane::latex
