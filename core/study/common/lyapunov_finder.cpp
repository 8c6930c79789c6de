#include "core/study/common/lyapunov_finder.h"

#include "core/analysis/cycles/cycle_search.h"
#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/analysis/lyapunov_search/dulac_search.h"
#include "core/analysis/lyapunov_search/function_search.h"
#include "core/expr/number.h"
#include "core/expr/past.h"
#include "core/expr/words.h"
#include "core/flow/system/orthant.h"
#include "core/model/reader.h"
#include "core/numeric/open_box.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/study/common/time_limit.h"

namespace switchplane {
namespace {

/// The proofs grow exponentially with the variables, and none ends beyond this.
constexpr std::size_t mostSearchedVariables = 12;
/// Of a pendulum's many, those nearest to the middle of the box.
constexpr std::size_t mostAttractorsTried = 3;

/// Why the equations are beyond the search; empty if they are not.
std::string obstacleToSearch(const Model& model, const Vector& parameters) {
    Graph graph;
    const Nodes rates = model.bind(model.rates, parameters, graph);
    if (!pastsIn(graph, rates).empty())
        return worded("With a delay it takes a Lyapunov functional of the whole history, and only functions of the "
                      "present state are searched.");
    if (graph.usesInputs(rates, model.dimension(), model.dimension() + 1))
        return worded("The equations depend on time, and only functions of the state alone are searched.");
    if (model.dimension() > mostSearchedVariables)
        return worded("The search is for at most {} variables.", mostSearchedVariables);
    // The kinks of V lie on the model's own surfaces, so these alone decide.
    Nodes pieces = rates;
    for (NodeId& rate : pieces)
        rate = withKinksAsSwitches(graph, rate);
    if (std::ranges::count_if(graph.reachable(pieces), [&](NodeId id) { return isComparison(graph[id].op); }) >
            static_cast<std::ptrdiff_t>(Piecewise::mostSurfaces) ||
        Piecewise(graph, pieces, model.dimension()).surfaces().size() > mostJointSurfaces)
        return worded("The equations and the function together have more than {} switches and kinks.",
                      mostJointSurfaces);
    return "";
}

bool hasAngle(const Model& model) {
    return std::ranges::any_of(model.graph.reachable(model.rates), [&](NodeId id) {
        const Op op = model.graph[id].op;
        return (op == Op::Sin || op == Op::Cos) && model.graph.usesInputs({id}, 0, model.dimension());
    });
}

/// The search takes a variable that is not negative in its box for a population. A view may begin at zero by chance,
/// or show negative values that no orbit takes, so the equations get their say.
std::vector<Box> boxesToSearch(const Model& model, const Vector& parameters, const Box& box) {
    const VariableSet nonNegative = provedNonNegative(model, parameters);
    Graph graph;
    const Tape domain(graph, model.bind(model.domain, parameters, graph));
    Box wider = box;
    for (std::size_t i = 0; i < box.size(); ++i) {
        Vector point = pointAt(middleOf(box));
        point[i] = -box[i].hi;
        const bool isExcluded = std::ranges::any_of(domain.values(point), [](double margin) { return margin < 0; });
        wider[i].lo = nonNegative[i] != 0 || isExcluded || box[i].lo < 0 ? box[i].lo : -box[i].hi;
    }
    std::vector<Box> boxes{wider, box, withinOrthant(model, parameters, box)};
    boxes.erase(std::unique(boxes.begin(), boxes.end()), boxes.end());
    return boxes;
}

class FunctionFinder {
public:
    FunctionFinder(const Model& model, const Settings& settings, Progress* progress, std::chrono::milliseconds limit)
        : model_(model), settings_(settings), progress_(progress), limit_(limit),
          system_(model, settings.parameters, scaleOf(model, settings)) {}

    FoundFunctions find(const std::stop_token& stop) {
        const TimeLimit whole(stop, limit_);
        found_.box = settings_.searchBox();
        equilibria_ = findEquilibria(system_, {found_.box, 100'000, whole.token()}).list;
        const std::vector<Box> boxes = boxesToSearch(model_, settings_.parameters, found_.box);
        // One step each is left for the Dulac function and the cycles.
        std::size_t steps = 2;
        for (const Box& box : boxes)
            steps += attractorsIn(box).size() * functionSearchSteps;
        expectWork(progress_, steps);
        {
            // The rest of the time is for those two.
            const TimeLimit share(whole.token(), limit_ * 4 / 5);
            for (const Box& box : boxes)
                findLyapunov(box, share.token());
            found_.isCutShort = !found_.lyapunov && share.token().stop_requested();
        }
        if (model_.dimension() == 2)
            findDulac(boxes, whole.token());
        noteWork(progress_);
        found_.hasOtherAttractor =
            stableStates().size() > 1 || std::ranges::any_of(attractorsIn(found_.box), [](const Equilibrium& point) {
                return point.type == Equilibrium::Type::Continuum;
            });
        if (!found_.lyapunov)
            found_.reason = stop.stop_requested() ? worded("The search was cancelled.") : reason(whole.token());
        noteWork(progress_);
        return found_;
    }

private:
    [[nodiscard]] std::vector<Equilibrium> attractorsIn(const Box& box) const {
        std::vector<Equilibrium> attractors = equilibria_;
        std::erase_if(attractors, [&](const Equilibrium& point) {
            return point.kind == Equilibrium::Kind::Virtual || point.stability == Stability::Unstable ||
                   !liesIn(point, box);
        });
        std::ranges::stable_sort(attractors, {}, [&](const Equilibrium& point) {
            return std::pair(point.stability, scaledDistance(point.state, middleOf(box), widths(box)));
        });
        attractors.resize(std::min(attractors.size(), mostAttractorsTried));
        return attractors;
    }

    [[nodiscard]] std::vector<Vector> stableStates() const {
        std::vector<Vector> states;
        for (const Equilibrium& point : equilibria_) {
            if (point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Stable)
                states.push_back(point.state);
        }
        return states;
    }

    void findLyapunov(const Box& box, const std::stop_token& stop) {
        // No V can show that one of several attracts the box. A pendulum's are one state, a whole turn apart.
        if (stableStates().size() > 1 && !hasAngle(model_))
            return;
        for (const Equilibrium& attractor : attractorsIn(box)) {
            const auto judge = [&](const Candidate& candidate) { return judged(candidate, stop); };
            if (found_.lyapunov ||
                searchFunction(model_, {settings_.parameters, box, attractor, judge, stop, progress_}))
                return;
        }
    }

    /// By the usual check on a model that has this function alone.
    [[nodiscard]] Checks checked(const std::string& keyword, const std::string& text, const TimeLimit& limit) const {
        try {
            Model own = *parseModel(withCandidate(model_.source, keyword, text), model_.title);
            (keyword == "dulac" ? own.lyapunovFunctions : own.dulacFunctions).clear();
            return runChecks(own, settings_, limit.token());
        } catch (const TextError&) {
            // The file has taken the name of a function that the text needs.
            return {};
        }
    }

    /// The worse of the two checks. Bounds that had to keep away from the attractor itself show too little.
    [[nodiscard]] static Proof verdictOf(const Checks& checks) {
        if (!checks.lyapunov || !checks.least)
            return {Verdict::Undecided};
        const Check& worse = checks.lyapunov->verdict >= checks.least->verdict ? *checks.lyapunov : *checks.least;
        const auto reaches = [&](const Check& check) {
            return liesIn({.state = checks.attractor, .sides = {}}, check.box);
        };
        if (worse.verdict == Verdict::Holds && !(reaches(*checks.lyapunov) && reaches(*checks.least)))
            return {Verdict::Undecided};
        return {worse.verdict, worse.value, worse.witness};
    }

    Proof judged(const Candidate& candidate, const std::stop_token& stop) {
        const CandidateFormulas numeric = numericFormulasOf(model_, settings_.parameters, candidate);
        // A proof that takes longer seldom ends, and other candidates need their turn.
        const Checks checks = checked("lyapunov", numeric.function, TimeLimit(stop, limit_ / 3));
        Proof proof = verdictOf(checks);
        hasOpenCandidate_ = hasOpenCandidate_ || proof.verdict == Verdict::Undecided;
        if (proof.verdict != Verdict::Holds)
            return proof;
        found_.lyapunov = numeric;
        found_.checks = checks;
        for (std::size_t i = 0; i < model_.dimension(); ++i) {
            if (std::ranges::none_of(candidate.summands, [i](const Summand& each) { return each.confines == i; }))
                found_.omitted.push_back(i);
        }
        takeFormulas(candidate, stop);
        return proof;
    }

    /// A formula can lose digits that the number has, as near R₀ = 1. The function then keeps its numbers.
    void takeFormulas(const Candidate& candidate, const std::stop_token& stop) {
        const TimeLimit algebra(stop, limit_ / 8);
        std::optional<CandidateFormulas> exact =
            exactFormulasOf(model_, settings_.parameters, candidate, algebra.token());
        if (!exact)
            return;
        const Checks checks = checked("lyapunov", exact->function, TimeLimit(stop, limit_ / 8));
        if (verdictOf(checks).verdict == Verdict::Holds)
            found_.checks = checks;
        else if (!exact->isRescaled)
            exact->function = found_.lyapunov->function;
        else
            return;
        found_.lyapunov = std::move(exact);
    }

    void findDulac(const std::vector<Box>& boxes, const std::stop_token& stop) {
        constexpr std::size_t mostChecked = 3;
        std::vector<Exponents> likely;
        for (const Box& box : boxes)
            std::ranges::copy(likelyDulacExponents(model_, settings_.parameters, box), std::back_inserter(likely));
        const TimeLimit share(stop, limit_ / 10);
        for (std::size_t k = 0; k < std::min(likely.size(), mostChecked) && found_.dulac.empty(); ++k) {
            const std::string text = dulacText(model_, likely[k]);
            const std::optional<Check> check = checked("dulac", text, share).dulac;
            if (check && check->verdict == Verdict::Holds)
                std::tie(found_.dulac, found_.checks.dulac) = std::pair(text, check);
        }
    }

    [[nodiscard]] std::optional<Cycle> cycleInBox(const std::stop_token& stop) const {
        // Dulac's criterion leaves only cycles that switch.
        if (model_.dimension() < 2 || (!found_.dulac.empty() && system_.surfaceCount() == 0))
            return std::nullopt;
        const CycleSearch search{.box = found_.box,
                                 .duration = settlingTime(model_, settings_.parameters, settings_.duration),
                                 .probes = 16,
                                 .stop = stop};
        const auto holds = [](Interval side, Interval part) { return side.hull(part) == side; };
        for (const Cycle& cycle : findCycles(system_, equilibria_, search).list) {
            if (std::ranges::equal(found_.box, cycle.extent, holds))
                return cycle;
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string reason(const std::stop_token& stop) const {
        if (const std::vector<Vector> stable = stableStates(); stable.size() > 1)
            return worded("The box holds two stable equilibria, at {} and at {}, so no V can show that one of them "
                          "attracts all of it. A smaller box may have one.",
                          pointText(model_, stable[0]), pointText(model_, stable[1]));
        if (const std::optional<Cycle> cycle = cycleInBox(stop))
            return worded("The box holds a limit cycle, of period {}. V could not fall along it, so no V can show that "
                          "an equilibrium attracts all of the box.",
                          shownNumber(cycle->period));
        const std::vector<Equilibrium> attractors = attractorsIn(found_.box);
        if (found_.isCutShort)
            return worded("The search ran out of time. That does not show that there is none.");
        if (attractors.empty())
            return worded("No stable equilibrium was found in the box, at which V could be least.");
        if (attractors.front().type == Equilibrium::Type::Continuum)
            return worded("The equilibria form a continuum, so none of them attracts the others. If a total is "
                          "conserved, use it to remove one variable.");
        if (hasOpenCandidate_)
            return worded("A candidate passed the samples, but the interval check could not settle it. A smaller box "
                          "may help.");
        return worded("No sum of quadratic, Volterra, linear and potential terms passed. That does not show that there "
                      "is no function of another form. A smaller box may have one.");
    }

    const Model& model_;
    const Settings& settings_;
    Progress* progress_;
    std::chrono::milliseconds limit_;
    System system_;
    std::vector<Equilibrium> equilibria_;
    FoundFunctions found_;
    bool hasOpenCandidate_ = false;
};

} // namespace

FoundFunctions findFunctions(const Model& model, const Settings& settings, const std::stop_token& stop,
                             Progress* progress, std::chrono::milliseconds limit) {
    if (std::string obstacle = obstacleToSearch(model, settings.parameters); !obstacle.empty())
        return {.box = settings.searchBox(), .reason = std::move(obstacle)};
    return FunctionFinder(model, settings, progress, limit).find(stop);
}

std::string withFoundFunctions(std::string text, const FoundFunctions& found) {
    if (!found.dulac.empty())
        text = withCandidate(text, "dulac", found.dulac);
    return found.lyapunov ? withCandidate(text, "lyapunov", found.lyapunov->function) : text;
}

} // namespace switchplane
