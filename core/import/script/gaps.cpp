#include "core/import/script/gaps.h"

#include <algorithm>

namespace switchplane::script {
namespace {

/// Every side of every comparison is tried, so each one more doubles the time.
constexpr std::size_t mostComparisons = 12;

struct Outcome {
    bool holds = false;
    const Term* gap = nullptr;
};

/// The terms that hold a gap, and the conditions that lead to it, in the order of evaluation.
std::map<TermId, Outcome> termsAroundGaps(const Terms& terms, const TermIds& rates) {
    std::map<TermId, Outcome> found;
    TermIds pending = rates;
    while (!pending.empty()) {
        const TermId id = pending.back();
        pending.pop_back();
        const Term& term = terms[id];
        if ((term.hasGap || term.isCondition) && found.try_emplace(id).second) {
            std::ranges::copy_if(term.operands, std::back_inserter(pending), [&](TermId operand) {
                return terms[operand].hasGap ||
                       (term.is("if") ? operand == term.operands[0] : term.isCondition && !term.compares());
            });
        }
    }
    return found;
}

} // namespace

void requireNoGap(Store& store, const TermIds& rates) {
    const Terms& terms = store.terms;
    std::map<TermId, Outcome> outcomes = termsAroundGaps(terms, rates);
    std::map<std::pair<TermId, TermId>, std::size_t> bits;
    const Term* anyGap = nullptr;
    for (const auto& [id, outcome] : outcomes) {
        if (terms[id].compares())
            bits.try_emplace(std::minmax(terms[id].operands[0], terms[id].operands[1]), bits.size());
        anyGap = terms[id].kind == Term::Kind::Gap ? &terms[id] : anyGap;
    }
    if (anyGap == nullptr)
        return;
    if (bits.size() > mostComparisons)
        throw TextError(anyGap->place, anyGap->text);
    const auto outcomeOf = [&](TermId id) { return outcomes.contains(id) ? outcomes.at(id) : Outcome{}; };
    for (std::size_t sides = 0; sides >> bits.size() == 0; ++sides) {
        store.work.spend(outcomes.size() / 2);
        for (auto& [id, outcome] : outcomes) {
            const Term& term = terms[id];
            if (term.operands.empty()) {
                outcome = {id == Terms::always, term.hasGap ? &term : nullptr};
                continue;
            }
            const Outcome first = outcomeOf(term.operands.front());
            const Outcome last = outcomeOf(term.is("if") && first.holds ? term.operands[1] : term.operands.back());
            outcome = {term.is("and")  ? first.holds && last.holds
                       : term.is("or") ? first.holds || last.holds
                                       : first.holds != term.is("not"),
                       first.gap != nullptr ? first.gap : last.gap};
            if (term.compares()) {
                const bool olderIsLess = (sides >> bits.at(std::minmax(term.operands[0], term.operands[1])) & 1U) != 0;
                outcome.holds = (olderIsLess == (term.operands[0] < term.operands[1])) == (term.text[0] == '<');
            }
        }
        for (const TermId rate : rates) {
            if (const Term* const gap = outcomeOf(rate).gap)
                throw TextError(gap->place, gap->text);
        }
    }
}

} // namespace switchplane::script
