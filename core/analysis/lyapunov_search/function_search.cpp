#include "core/analysis/lyapunov_search/function_search.h"

#include "core/analysis/lyapunov_search/weight_choice.h"

#include <numeric>

namespace switchplane {
namespace {

/// With zero for each coordinate that is only rounding.
Vector withExactZeros(Vector state, const Box& box) {
    constexpr double noise = 1e-13;
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = std::abs(state[i]) < noise * box[i].width() ? 0 : state[i];
    return state;
}

class FunctionSearcher {
public:
    FunctionSearcher(const Model& model, const FunctionSearch& search)
        : search_(search),
          setting_(model, search.parameters, search.box, withExactZeros(search.attractor.state, search.box)),
          repertoire_(repertoireFor(setting_)) {}

    bool searchWithin(double reach) {
        WeightConditions conditions(setting_, repertoire_.summands, reach);
        return std::ranges::any_of(repertoire_.selections,
                                   [&](const Selection& selection) { return searchAmong(selection, conditions); });
    }

private:
    bool searchAmong(const Selection& selection, WeightConditions& conditions) {
        // Each round about halves what the weights miss by.
        constexpr int mostRounds = 25;
        Vector last;
        for (int round = 0; round < mostRounds && !search_.stop.stop_requested(); ++round) {
            const std::optional<Vector> weights =
                chooseWeights(setting_, repertoire_.summands, conditions, selection, search_.stop);
            if (!weights || *weights == last || std::ranges::count(judged_, *weights) > 0)
                return false;
            last = *weights;
            Vector scaled(last.size());
            std::ranges::transform(last, conditions.scales(), scaled.begin(), std::multiplies{});
            if (conditions.refute(scaled))
                continue;
            judged_.push_back(last);
            const Proof proof = search_.judge(candidateOf(last));
            if (proof.verdict != Verdict::Fails)
                return proof.verdict == Verdict::Holds;
            conditions.add(proof.point);
        }
        return false;
    }

    /// The terms go by their first variable, and the hinges come last.
    [[nodiscard]] Candidate candidateOf(const Vector& weights) const {
        Selection order(weights.size());
        std::iota(order.begin(), order.end(), 0);
        std::erase_if(order, [&](std::size_t k) { return weights[k] == 0; });
        std::ranges::stable_sort(order, {}, [this](std::size_t k) {
            const Summand& summand = repertoire_.summands[k];
            return std::pair(summand.isHinge(), summand.variables.front());
        });
        Candidate candidate{search_.attractor, {}, {}, search_.box};
        candidate.attractor.state = setting_.attractor;
        for (const std::size_t k : order) {
            candidate.summands.push_back(repertoire_.summands[k]);
            candidate.weights.push_back(weights[k]);
        }
        return candidate;
    }

    const FunctionSearch& search_;
    SearchSetting setting_;
    Repertoire repertoire_;
    std::vector<Vector> judged_;
};

} // namespace

bool searchFunction(const Model& model, const FunctionSearch& search) {
    FunctionSearcher searcher(model, search);
    return std::ranges::any_of(searchReaches, [&](double reach) {
        const bool isFound = !search.stop.stop_requested() && searcher.searchWithin(reach);
        noteWork(search.progress);
        return isFound;
    });
}

} // namespace switchplane
