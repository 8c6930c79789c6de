#include "core/import/latex/coverage.h"

#include "core/expr/number.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <span>
#include <utility>

namespace switchplane::latex {
namespace {

/// A fraction of a second; the cases of a paper take some hundreds.
constexpr std::size_t mostCoverageWork = 5'000'000;

/// The coefficient of each term, by its text. The constant has the empty text.
using Combination = std::map<std::string, double>;

struct Subject {
    std::vector<Combination> thresholds;
    /// The place of each threshold on the axis, in the order that is being tried.
    std::vector<std::size_t> ranks{};
    /// How many thresholds lie below the point that is being tried.
    std::size_t interval = 0;
};

struct Test {
    Term::Kind kind = Term::Kind::Otherwise;
    std::vector<Test> parts{};
    const Subject* subject = nullptr;
    std::size_t threshold = 0;
    bool isAbove = false;
};

bool isPlainNumber(const Combination& combination) {
    return combination.size() == combination.count("");
}

double constantOf(const Combination& combination) {
    return combination.contains("") ? combination.at("") : 0;
}

class CoverageCheck {
public:
    CoverageCheck(const std::function<bool(const Term&)>& varies, std::size_t& work) : varies_(varies), work_(work) {}

    Coverage run(const Term& cases) {
        for (std::size_t i = 0; i < cases.operands.size(); i += 2)
            rows_.push_back(testOf(cases.operands[i]));
        for (auto& [text, subject] : subjects_)
            orderFirst(subject);
        Coverage best = Coverage::Overlap;
        do {
            const bool isPossible =
                std::ranges::all_of(subjects_, [&](auto& entry) { return keepsNumbers(entry.second); });
            best = std::min(best, isPossible ? coverageInOrder() : Coverage::Overlap);
        } while (best != Coverage::Exact && work_ < mostCoverageWork && nextOrder());
        return work_ < mostCoverageWork ? best : Coverage::Unknown;
    }

private:
    using Kind = Term::Kind;

    void collect(const Term& term, double factor, Combination& varying, Combination& fixed) const {
        if (term.kind == Kind::Sum || term.kind == Kind::Negation) {
            for (const Term& part : term.operands)
                collect(part, part.isInverse || term.kind == Kind::Negation ? -factor : factor, varying, fixed);
            return;
        }
        std::vector<std::string> factors;
        for (const Term& part : term.kind == Kind::Product ? std::span(term.operands) : std::span(&term, 1)) {
            const bool divides = term.kind == Kind::Product && part.isInverse;
            if (part.kind == Kind::Number && !(divides && part.isNumber("0")))
                factor = divides ? factor / parseNumber(part.text) : factor * parseNumber(part.text);
            else
                factors.push_back((divides ? "/(" : "*(") + written(part, [](const std::string& s) { return s; }) +
                                  ")");
        }
        std::ranges::sort(factors);
        (varies_(term) ? varying : fixed)[std::accumulate(factors.begin(), factors.end(), std::string())] += factor;
    }

    /// Whether `sign` times the left side is above or below the right one.
    Test comparisonOf(const Term& left, double sign, const Term& right, bool isAbove) {
        Combination subject;
        Combination threshold;
        collect(left, sign, subject, threshold);
        collect(right, -1, subject, threshold);
        if (subject.empty()) {
            const double constant = constantOf(threshold);
            subject = std::exchange(threshold, {{"", constant}});
            subject.erase("");
        }
        const auto isVoid = [](const auto& entry) { return !std::isnormal(entry.second); };
        std::erase_if(subject, isVoid);
        const double lead = subject.empty() ? 1 : subject.begin()->second;
        for (auto& entry : subject)
            entry.second /= lead;
        for (auto& entry : threshold)
            entry.second /= -lead;
        std::erase_if(threshold, isVoid);
        Subject& axis = subjects_[subject];
        work_ += axis.thresholds.size();
        const auto found =
            work_ < mostCoverageWork ? std::ranges::find(axis.thresholds, threshold) : axis.thresholds.end();
        const auto index = static_cast<std::size_t>(found - axis.thresholds.begin());
        if (index == axis.thresholds.size())
            axis.thresholds.push_back(std::move(threshold));
        return {Kind::Comparison, {}, &axis, index, isAbove == (lead > 0)};
    }

    Test testOf(const Term& term) {
        Test test{term.kind};
        if (term.kind != Kind::Comparison) {
            for (const Term& part : term.operands)
                test.parts.push_back(testOf(part));
            return test;
        }
        const auto isMagnitude = [](const Term& side) { return side.kind == Kind::Builtin && side.text == "abs"; };
        const bool swaps = isMagnitude(term.operands[1]);
        const Term& left = term.operands[swaps ? 1 : 0];
        const Term& right = term.operands[swaps ? 0 : 1];
        const bool isAbove = (term.text[0] == '>') != swaps;
        if (!isMagnitude(left))
            return comparisonOf(left, 1, right, isAbove);
        test.kind = isAbove ? Kind::Or : Kind::And;
        for (const double sign : {1, -1})
            test.parts.push_back(comparisonOf(left.operands[0], sign, right, isAbove));
        return test;
    }

    /// Numbers have only one order. Symbols start in the order of the text.
    static void orderFirst(Subject& subject) {
        std::vector<std::size_t> order(subject.thresholds.size());
        std::iota(order.begin(), order.end(), 0);
        if (std::ranges::all_of(subject.thresholds, isPlainNumber))
            std::ranges::sort(order, {}, [&](std::size_t i) { return constantOf(subject.thresholds[i]); });
        subject.ranks.resize(order.size());
        for (std::size_t rank = 0; rank < order.size(); ++rank)
            subject.ranks[order[rank]] = rank;
    }

    bool keepsNumbers(const Subject& subject) {
        work_ += subject.ranks.size();
        std::map<std::size_t, double> numbers;
        for (std::size_t i = 0; i < subject.ranks.size(); ++i) {
            if (isPlainNumber(subject.thresholds[i]))
                numbers[subject.ranks[i]] = constantOf(subject.thresholds[i]);
        }
        return std::ranges::is_sorted(numbers, {}, [](const auto& entry) { return entry.second; });
    }

    bool nextOrder() {
        return std::ranges::any_of(subjects_, [](auto& entry) {
            Subject& subject = entry.second;
            return !std::ranges::all_of(subject.thresholds, isPlainNumber) &&
                   std::ranges::next_permutation(subject.ranks).found;
        });
    }

    bool nextCell() {
        return std::ranges::any_of(subjects_, [](auto& entry) {
            Subject& subject = entry.second;
            subject.interval = (subject.interval + 1) % (subject.ranks.size() + 1);
            return subject.interval > 0;
        });
    }

    bool holds(const Test& test) {
        ++work_;
        const auto partHolds = [&](const Test& part) { return holds(part); };
        if (test.kind == Kind::Comparison)
            return (test.subject->interval > test.subject->ranks[test.threshold]) == test.isAbove;
        return test.kind == Kind::And ? std::ranges::all_of(test.parts, partHolds)
                                      : std::ranges::any_of(test.parts, partHolds);
    }

    /// An order in which some row never holds is not the one that the author means.
    Coverage coverageInOrder() {
        const bool hasRest = rows_.back().kind == Kind::Otherwise;
        std::vector<bool> isUsed(rows_.size() - (hasRest ? 1 : 0));
        Coverage coverage = Coverage::Exact;
        do {
            int count = 0;
            for (std::size_t i = 0; i < isUsed.size(); ++i) {
                const bool applies = holds(rows_[i]);
                count += applies ? 1 : 0;
                isUsed[i] = isUsed[i] || applies;
            }
            if (count > 1 || (count == 0 && !hasRest))
                coverage = std::max(coverage, count > 1 ? Coverage::Overlap : Coverage::Gap);
        } while (work_ < mostCoverageWork && nextCell());
        return std::ranges::count(isUsed, false) > 0 ? Coverage::Overlap : coverage;
    }

    const std::function<bool(const Term&)>& varies_;
    std::size_t& work_;
    std::map<Combination, Subject> subjects_;
    std::vector<Test> rows_;
};

} // namespace

Coverage coverageOf(const Term& cases, const std::function<bool(const Term&)>& varies, std::size_t& work) {
    return CoverageCheck(varies, work).run(cases);
}

} // namespace switchplane::latex
