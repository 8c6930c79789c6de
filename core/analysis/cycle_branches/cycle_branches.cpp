#include "core/analysis/cycle_branches/cycle_branches.h"

#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycle_branches/family_assembly.h"
#include "core/analysis/cycle_branches/family_doubts.h"
#include "core/analysis/cycle_branches/family_follower.h"
#include "core/analysis/cycle_branches/family_starts.h"
#include "core/analysis/cycle_branches/search_values.h"
#include "core/analysis/cycles/cycle_search.h"
#include "core/analysis/cycles/orbit_returns.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/numeric/parallel.h"

#include <deque>
#include <set>

namespace switchplane {
namespace {

void addSentence(const std::string& sentence, std::string& text) {
    text += (text.empty() ? "" : " ") + sentence;
}

class FamilyGatherer {
public:
    FamilyGatherer(const Model& model, const BranchOptions& options, double duration, const CycleEffort& effort,
                   Branches& branches)
        : model_(model), options_(options), effort_(effort), branches_(branches), known_(branches.bifurcations),
          equations_(model,
                     {options.parameters, {options.varied}, {options.range}, options.box, options.scale, duration}) {}

    void run() {
        if (!equations_.allowsCycles())
            return addSentence(worded("Cycles are not followed where a delay depends on time or on a delayed value."),
                               branches_.caveat);
        const Vector searched = searchValuesFor(branches_, options_.range, effort_.searchCount);
        searchAt(searched, [this] { followHopfPoints(); });
        addSentence(worded("Test orbits at {} values looked for further cycles. That is a search, not a proof.",
                           searched.size()),
                    branches_.note);
        // Beyond an abrupt end there may be a cycle that no family leads to.
        Vector values;
        for (const CycleFamily& family : branches_.cycles) {
            for (const FamilyEnd& end : family.ends) {
                if (isAbrupt(end))
                    std::ranges::copy(valuesBeside(end.value, options_.range), std::back_inserter(values));
            }
        }
        searchAt(values, [] {});
        std::ranges::for_each(unsolved_, [this](const Sighting& sighting) { keepAlone(sighting); });
        searchWhereNothingAttracts(searched);
        std::ranges::stable_sort(branches_.bifurcations, {}, &Bifurcation::value);
        addCaveats();
    }

private:
    /// A bifurcation from which a family is still to be followed.
    struct Branching {
        Bifurcation point;
        /// How many doublings lead to it.
        int doublings;
    };

    [[nodiscard]] static bool isAbrupt(const FamilyEnd& end) {
        using Kind = Bifurcation::Kind;
        return end.reason == FamilyEnd::Reason::Lost ||
               (end.reason == FamilyEnd::Reason::Point && (end.kind == Kind::Corner || end.kind == Kind::TwoFold));
    }

    [[nodiscard]] bool isOver() const {
        return spent_ >= static_cast<double>(effort_.budget) || options_.stop.stop_requested();
    }

    /// One family gets only a share of the budget, so that it cannot starve the others.
    void withSolver(const std::function<void(CycleSolver&)>& job) {
        constexpr std::size_t shares = 3;
        if (isOver()) {
            doubts_.isOutOfWork = true;
            return;
        }
        CycleSolver solver(equations_, Work(effort_.budget / shares, options_.stop));
        job(solver);
        spent_ += solver.work.spent();
    }

    /// `meanwhile` runs beside the searches.
    void searchAt(const Vector& values, const std::function<void()>& meanwhile) {
        std::vector<std::vector<Sighting>> found(values.size());
        expectWork(options_.progress, 2 * values.size() + 1);
        forEachInParallel(values.size() + 1, [&](std::size_t i) {
            if (i == 0)
                meanwhile();
            else
                found[i - 1] = sightingsAt(model_, options_, equations_.scope.duration,
                                           equilibriaAtValue(branches_.branches, values[i - 1]), values[i - 1], i - 1);
            noteWork(options_.progress);
        });
        std::vector<Sighting> seeds;
        for (std::vector<Sighting>& some : found)
            std::ranges::move(some, std::back_inserter(seeds));
        // A long cycle is more often on a family that a short one leads to than the other way round.
        std::ranges::stable_sort(seeds, {}, &Sighting::period);
        for (std::size_t i = 0; i < seeds.size(); ++i) {
            followSighting(seeds[i]);
            noteWork(options_.progress, (i + 1) * values.size() / seeds.size() - i * values.size() / seeds.size());
        }
    }

    void followHopfPoints() {
        for (const Bifurcation& point : known_) {
            if (point.kind != Bifurcation::Kind::Hopf || reached_.contains(&point))
                continue;
            withSolver([&](CycleSolver& solver) {
                const std::optional<CycleSample> start = startAtHopf(solver, point);
                if (start)
                    followOnward(solver, *start, birthStepAt(equations_, point, {}), point.kind, 0);
                else if (point.criticality != Criticality::Degenerate)
                    doubts_.lost.push_back(point.value);
            });
            followPending();
        }
    }

    [[nodiscard]] bool isFollowed(const Sighting& sighting) const {
        // A test orbit has not quite settled.
        constexpr double sightingError = 3e-3;
        const double share = (sighting.value - options_.range.lo) / options_.range.width();
        return tracks_.passThrough(fingerprintOf(equations_, {share}, sighting.period, sighting.extent), sightingError);
    }

    /// Beyond the plane, the unstable cycles that an orbit passes are a chance few of those in a strange attractor. But
    /// one that lacks a population shows where that can invade.
    [[nodiscard]] bool isWorthFollowing(const CycleSample& start) const {
        if (equations_.isPlanar())
            return start.multipliers.areClear();
        return start.multipliers.areStable() || std::ranges::count(start.outline.extent, Interval{0, 0}) > 0;
    }

    void followSighting(const Sighting& sighting) {
        if (sizeOf(sighting.extent, options_.scale) > cycleSizes.hi || isFollowed(sighting))
            return;
        withSolver([&](CycleSolver& solver) {
            const std::optional<CycleSample> start = startAtSighting(solver, sighting);
            if (!start && sighting.settled)
                unsolved_.push_back(sighting);
            if (start && isWorthFollowing(*start))
                followBothWays(solver, *start, false);
        });
        followPending();
    }

    /// If shooting closes it, there is a cycle, though not a family.
    void keepAlone(const Sighting& sighting) {
        if (isFollowed(sighting))
            return;
        const System system(model_, options_.parametersAt(sighting.value), options_.scale);
        std::optional<Cycle> cycle = cycleNear(system, *sighting.settled, system.dimension() > 2, options_.stop);
        if (cycle && (cycle->stable || equations_.isPlanar()))
            addLoneCycle({sighting.value, std::move(*cycle)});
    }

    /// Orbits go somewhere. The portrait's slower search also closes a cycle whose troughs underflow.
    void searchWhereNothingAttracts(Vector values) {
        // Each costs as much as all the coarse searches, and in a strange attractor finds nothing.
        constexpr std::size_t mostSearches = 3;
        std::erase_if(values, [this](double value) { return hasAttractorAt(branches_, value); });
        if (values.empty() || !effort_.seeksAttractors)
            return;
        std::ranges::sort(values);
        addSentence(worded("At some values from {} to {} no stable equilibrium or family of cycles was found.",
                           shownNumber(values.front(), 3), shownNumber(values.back(), 3)),
                    branches_.note);
        const std::size_t count = std::min(mostSearches, values.size());
        for (std::size_t k = 0; k < count; ++k) {
            const double value = values[(2 * k + 1) * values.size() / (2 * count)];
            const System system(model_, options_.parametersAt(value), options_.scale);
            const CycleSearch search{options_.box, equations_.scope.duration, 2, false, {}, options_.stop};
            for (Cycle& cycle : findCycles(system, equilibriaAtValue(branches_.branches, value), search).list)
                addLoneCycle({value, std::move(cycle)});
        }
    }

    void addLoneCycle(CyclePoint point) {
        // Shooting can take a closed orbit of a centre for a cycle, where its multiplier is this close to 1.
        constexpr double shootingError = 1e-3;
        const auto isNeutral = [](std::complex<double> value) { return std::abs(value - 1.0) < shootingError; };
        const Cycle& cycle = point.cycle;
        if (std::ranges::any_of(cycle.multipliers, isNeutral) ||
            isFollowed({point.value, cycle.period, cycle.extent, {}, {}}))
            return;
        const FamilyEnd lost{FamilyEnd::Reason::Lost, point.value};
        branches_.cycles.push_back({{std::move(point)}, {lost, lost}});
    }

    void followPending() {
        while (!parents_.empty() || !branchings_.empty()) {
            if (parents_.empty()) {
                const Branching next = std::move(branchings_.front());
                branchings_.pop_front();
                withSolver([&](CycleSolver& solver) { followBranching(solver, next); });
            } else {
                const CycleSample parent = std::move(parents_.front());
                parents_.pop_front();
                withSolver([&](CycleSolver& solver) { followBothWays(solver, parent, true); });
            }
        }
    }

    void followBranching(CycleSolver& solver, const Branching& branching) {
        const Bifurcation& point = branching.point;
        const bool doubles = point.kind == Bifurcation::Kind::PeriodDoubling;
        if (doubles && branching.doublings >= effort_.mostDoublings) {
            doubts_.cascadeLimit = 1 << effort_.mostDoublings;
            return;
        }
        const MeshedCycle origin = doubles ? doubled(point.critical->cycle) : point.critical->cycle;
        const FamilyStep first =
            familyStepOf(equations_, solver.sampleOf({origin, {Vector(origin.unknowns().size(), 1)}}), true);
        const std::vector<CycleSample> starts = startsAtBranching(solver, point);
        if (starts.empty())
            doubts_.lost.push_back(point.value);
        for (const CycleSample& start : starts)
            followOnward(solver, start, first, point.kind, branching.doublings + (doubles ? 1 : 0));
    }

    [[nodiscard]] HalfFamily followHalf(CycleSolver& solver, const CycleSample& start) {
        // In steps of the equilibria's branches.
        constexpr double stride = 3;
        return followFamily(solver, start, {known_, tracks_, stride / options_.resolution});
    }

    void followOnward(CycleSolver& solver, const CycleSample& start, FamilyStep origin, Bifurcation::Kind kind,
                      int doublings) {
        HalfFamily before{{}, {FamilyEnd::Reason::Point, origin.point.value, kind}, {}};
        before.steps.push_back(std::move(origin));
        keep(std::move(before), familyStepOf(equations_, start), followHalf(solver, start), doublings);
    }

    void followBothWays(CycleSolver& solver, const CycleSample& start, bool isCritical) {
        if (tracks_.passThrough(start.fingerprint))
            return;
        HalfFamily after = followHalf(solver, start);
        const bool isLoop =
            after.end.reason == FamilyEnd::Reason::Closed && !tracks_.passThrough(after.steps.back().fingerprint);
        HalfFamily before = isLoop ? HalfFamily{{}, after.end, {}} : followHalf(solver, start.turnedAround());
        keep(std::move(before), familyStepOf(equations_, start, isCritical), std::move(after), 0);
    }

    void keep(HalfFamily before, FamilyStep start, HalfFamily after, int doublings) {
        std::vector<FamilyStep> steps = std::move(before.steps);
        std::ranges::reverse(steps);
        steps.push_back(std::move(start));
        std::ranges::move(after.steps, std::back_inserter(steps));
        std::vector<Fingerprint> track;
        std::ranges::transform(steps, std::back_inserter(track), &FamilyStep::fingerprint);
        if (std::ranges::all_of(track, [this](const Fingerprint& cycle) { return tracks_.passThrough(cycle); }))
            return;
        tracks_.add(std::move(track));
        std::optional<CycleFamily> family = familyOfSteps(std::move(steps), {before.end, after.end}, options_.scale);
        if (!family)
            return;
        branches_.cycles.push_back(std::move(*family));
        for (HalfFamily* const half : {&before, &after}) {
            reached_.insert(half->endPoint);
            doubts_.blindShare += half->blindShare;
            std::ranges::copy(half->unexplained, std::back_inserter(doubts_.unexplained));
            // The family at whose end a branching lies is the one that branches off there.
            for (std::size_t k = 0; k < half->bifurcations.size(); ++k)
                keepPoint(half->bifurcations[k], doublings, half->parent && k + 1 == half->bifurcations.size());
            if (half->parent)
                parents_.push_back(std::move(*half->parent));
        }
    }

    /// Mirror images have one value, but are two points.
    [[nodiscard]] bool isSamePoint(const Bifurcation& first, const Bifurcation& second) const {
        constexpr double sameValue = 2e-6;
        constexpr double samePlace = 2e-4;
        if (first.kind != second.kind || std::abs(first.value - second.value) > sameValue * options_.range.width())
            return false;
        if (!first.cycle || !second.cycle)
            return scaledDistance(first.state, second.state, options_.scale) < samePlace;
        // The period of a loop is only how far it was followed.
        const auto shapeOf = [this](const Cycle& cycle) { return fingerprintOf(equations_, {}, 1, cycle.extent); };
        const Fingerprint shape = shapeOf(*first.cycle);
        return scaledDistance(shape, shapeOf(*second.cycle), Vector(shape.size(), 1)) < samePlace;
    }

    /// Van der Pol's cycle passes through the closed orbits around a centre, and those are no family.
    [[nodiscard]] bool crossesCentre(const Bifurcation& point) const {
        // Such a point is singular, and located no better than this share of the range.
        constexpr double sameValue = 1e-5;
        const auto isCentre = [&](const Bifurcation& hopf) {
            return hopf.criticality == Criticality::Degenerate &&
                   std::abs(hopf.value - point.value) < sameValue * options_.range.width();
        };
        return point.kind == Bifurcation::Kind::CycleTranscritical && std::ranges::any_of(known_, isCentre);
    }

    void keepPoint(Bifurcation point, int doublings, bool isFollowedFrom) {
        // What is smaller than this share of the range is zero.
        constexpr double locatingError = 1e-9;
        using Kind = Bifurcation::Kind;
        const auto isSame = [&](const Bifurcation& other) { return isSamePoint(point, other); };
        if (isFollowedFrom)
            std::erase_if(branchings_, [&](const Branching& pending) { return isSame(pending.point); });
        if (!options_.isInside(point.value) || crossesCentre(point) ||
            std::ranges::any_of(branches_.bifurcations, isSame))
            return;
        point.value = std::abs(point.value) < locatingError * options_.range.width() ? 0 : point.value;
        if (!isFollowedFrom && (point.kind == Kind::PeriodDoubling || point.kind == Kind::CycleTranscritical))
            branchings_.push_back({point, doublings});
        branches_.bifurcations.push_back(std::move(point));
    }

    void addCaveats() {
        for (const CycleFamily& family : branches_.cycles) {
            for (const FamilyEnd& end : family.ends) {
                if (end.reason == FamilyEnd::Reason::Lost)
                    doubts_.lost.push_back(end.value);
            }
        }
        for (const std::string& sentence : doubts_.sentences())
            addSentence(sentence, branches_.caveat);
        if (options_.stop.stop_requested())
            branches_.caveat = worded("The search was cancelled.");
    }

    const Model& model_;
    const BranchOptions& options_;
    const CycleEffort& effort_;
    Branches& branches_;
    /// The bifurcations of equilibria, and those of them at which a family has ended.
    std::vector<Bifurcation> known_;
    std::set<const Bifurcation*> reached_;
    CycleEquations equations_;
    CycleTracks tracks_;
    std::deque<Branching> branchings_;
    std::deque<CycleSample> parents_;
    /// Orbits that have settled, and from which collocation did not converge.
    std::vector<Sighting> unsolved_;
    double spent_ = 0;
    FamilyDoubts doubts_;
};

/// Each total that is drawn to its level adds a multiplier that the model does not have.
void dropAddedMultipliers(const Levels& levels, Cycle& cycle) {
    const double added = std::exp(-levels.rate * cycle.period);
    for (std::size_t k = 0; k < levels.totals.size() && cycle.multipliers.size() > 1; ++k)
        cycle.multipliers.erase(std::ranges::min_element(
            cycle.multipliers, {}, [&](std::complex<double> value) { return std::abs(value - added); }));
}

} // namespace

void addCycleFamilies(const Model& model, const BranchOptions& options, double duration, const CycleEffort& effort,
                      Branches& branches) {
    if (reasonAgainstCycles(System(model, options.parametersAt(options.range.middle()), options.scale)).empty())
        FamilyGatherer(model, options, duration, effort, branches).run();
}

void addCycleBranches(const Model& model, const BranchOptions& options, double duration, Branches& branches) {
    // For each value that is searched, this many steps of the equilibria's branches.
    constexpr int searchSpacing = 6;
    // Some ten seconds of work.
    constexpr std::size_t budget = 4'000'000;
    // Three doublings show where a cascade leads, and each further one costs as much as all before it.
    constexpr int mostDoublings = 3;
    const Levels levels = levelsThrough(options.start, model, options.parameters, {options.varied}, options.scale);
    addCycleFamilies(levels.model, options, duration,
                     {static_cast<std::size_t>(options.resolution / searchSpacing), budget, mostDoublings, true},
                     branches);
    for (CycleFamily& family : branches.cycles) {
        for (CyclePoint& point : family.points)
            dropAddedMultipliers(levels, point.cycle);
    }
}

} // namespace switchplane
