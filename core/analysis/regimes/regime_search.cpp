#include "core/analysis/regimes/regime_search.h"

#include "core/analysis/basins/basins.h"
#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/analysis/regimes/slow_cycles.h"
#include "core/expr/words.h"
#include "core/flow/lanes/family.h"
#include "core/numeric/parallel.h"

#include <utility>

namespace switchplane {
namespace {

/// A cycle that coexists with a stable equilibrium may be reached from neither its side nor afar. But it surrounds a
/// focus at some distance, or else its basin borders on a saddle.
std::vector<Vector> startsAround(const std::vector<Equilibrium>& equilibria, const Box& box, const Vector& scale) {
    // As shares of the scale.
    const Vector besideSaddle{-3e-3, 3e-3};
    const Vector aroundFocus{0.04, -0.12, 0.3};
    // The outermost of several cycles may lie outside the box, which was fitted at other values.
    std::vector<Vector> starts(1);
    for (const Interval side : box)
        starts.front().push_back(side.hi + side.width());
    for (const Equilibrium& point : equilibria) {
        const bool isSaddle = point.type == Equilibrium::Type::Saddle;
        const bool isStableFocus = point.type == Equilibrium::Type::Focus && point.stability == Stability::Stable;
        if (point.kind == Equilibrium::Kind::Virtual || !(isSaddle || isStableFocus))
            continue;
        // From a saddle on an axis, orbits go where those from afar go.
        if (isSaddle && std::ranges::count(point.state, 0.0) > 0 && scale.size() == 2)
            continue;
        for (const double share : isSaddle ? besideSaddle : aroundFocus) {
            Vector& start = starts.emplace_back(point.state);
            for (std::size_t i = 0; i < start.size(); ++i)
                start[i] += share * scale[i] / static_cast<double>(i + 1);
        }
    }
    return starts;
}

CycleSearch searchForStableCycles(const System& system, const std::vector<Equilibrium>& equilibria,
                                  const RegimeSearch& options) {
    // With a delay no lanes carry the orbits, and each costs far more.
    return {.box = options.box,
            .duration = options.duration,
            .probes = system.hasDelay() ? 1U : 2U,
            .withUnstable = false,
            .hints = system.hasDelay() ? std::vector<Vector>{} : startsAround(equilibria, options.box, options.scale),
            .stop = options.stop};
}

/// Where there is no end of equilibria, as for a pendulum, those in the box stand for them.
std::vector<Equilibrium> equilibriaOfNote(const System& system, const RegimeSearch& search) {
    constexpr std::size_t budget = 4000;
    constexpr std::size_t crowd = 20;
    Equilibria found = findEquilibriaAnywhere(system, {search.box, budget, search.stop}, search.box);
    if (!found.completeOutside && found.list.size() >= crowd)
        std::erase_if(found.list, [&](const Equilibrium& point) { return !liesIn(point, search.box); });
    return std::move(found.list);
}

/// The search at one set of parameters, once its equilibria are known.
struct Site {
    Site(const Model& model, const Vector& values, const RegimeSearch& options)
        : parameters(values), system(model, values, options.scale), equilibria(equilibriaOfNote(system, options)),
          search(searchForStableCycles(system, equilibria, options)) {}

    const Vector& parameters;
    System system;
    std::vector<Equilibrium> equilibria;
    CycleSearch search;
};

using Sites = std::vector<std::unique_ptr<Site>>;

bool isStable(const Equilibrium& point) {
    return point.kind != Equilibrium::Kind::Virtual && (point.stability == Stability::Stable || !point.extent.empty());
}

/// Most test orbits end at an equilibrium, and lanes show that quickly. Only the others need a path to be examined.
void markRestingOrbits(const Model& model, const Sites& sites, const RegimeSearch& search) {
    struct Origin {
        Site* site;
        Vector start;
    };
    std::vector<Origin> origins;
    std::vector<FamilyStart> open;
    for (const auto& site : sites) {
        if (!site || std::ranges::none_of(site->equilibria, isStable))
            continue;
        for (const Vector& start : forwardStarts(site->system, site->equilibria, site->search)) {
            origins.push_back({site.get(), start});
            open.push_back({&site->parameters, start});
        }
    }
    const Vector& scale = search.scale;
    for (const double stretch : testStretches) {
        const std::vector<CarriedOrbit> ends =
            carryInLanes(model, search.varied, scale, open, testOrbitOptions(stretch * search.duration), search.stop);
        const std::vector<Origin> followed = std::exchange(origins, {});
        open.clear();
        for (std::size_t i = 0; i < ends.size(); ++i) {
            Site& site = *followed[i].site;
            // Lanes stop near any tangency, and a cycle may pass through one that lies beside a stable equilibrium.
            const auto isReached = [&](const Equilibrium& point) {
                return (ends[i].reachedTime || point.kind == Equilibrium::Kind::PseudoFocus) &&
                       drawsIn(point, ends[i].state, scale);
            };
            if (std::ranges::any_of(site.equilibria, isReached)) {
                site.search.resting.push_back(followed[i].start);
            } else if (ends[i].reachedTime) {
                origins.push_back(followed[i]);
                open.push_back({&site.parameters, ends[i].state});
            }
        }
    }
}

Regime regimeOf(const Model& model, const Site& site, const RegimeSearch& search) {
    if (search.roll != nullptr)
        return search.roll->of(site.parameters, site.system, site.equilibria);
    const System& system = site.system;
    const std::stop_token& stop = site.search.stop;
    Cycles cycles = findCycles(system, site.equilibria, site.search);
    dropOrbitsOfCentres(site.equilibria, cycles);
    Regime regime;
    for (const Equilibrium& point : site.equilibria) {
        // On a border between regimes, eigenvalues decide nothing.
        const bool mayAttract = point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Undecided;
        if (isStable(point) ||
            (mayAttract && !attractorsAmong(system, {point}, {}, site.search.duration, stop).empty()))
            regime.push_back(partFor(model, site.parameters, system, point));
    }
    for (const Cycle& cycle : withoutRepeats(cycles.list, system))
        regime.push_back({"cycle", cycleWords(cycle.kind), cycle.turn.endState});
    // Also if all test orbits seem to rest: one that lingers at a saddle between two outbreaks does.
    if (const auto kind = regime.empty() ? slowlyReachedCycle(system, site.equilibria, site.search) : std::nullopt)
        regime.push_back({"cycle", cycleWords(*kind), Vector(system.dimension(), NAN)});
    if (regime.empty() && cycles.unsettled > 0)
        regime.push_back({"other", prose(worded("orbits do not settle")), Vector(system.dimension(), NAN)});
    std::ranges::stable_sort(regime, {}, [](const RegimePart& part) { return plainText(part.words); });
    return regime;
}

} // namespace

Regime regimeAt(const Model& model, const Vector& parameters, const RegimeSearch& search) {
    return regimeOf(model, Site(model, parameters, search), search);
}

std::vector<std::optional<Regime>> regimesAt(const Model& model, const std::vector<Vector>& sets,
                                             const RegimeSearch& search) {
    // Enough to fill the lanes, and few enough for their compiled systems to stay small.
    constexpr std::size_t mostAtOnce = 320;
    const auto goesOn = [&] { return !search.stop.stop_requested(); };
    std::vector<std::optional<Regime>> regimes(sets.size());
    for (std::size_t first = 0; first < sets.size() && goesOn(); first += mostAtOnce) {
        Sites sites(std::min(mostAtOnce, sets.size() - first));
        forEachInParallel(sites.size(), [&](std::size_t i) {
            if (goesOn())
                sites[i] = std::make_unique<Site>(model, sets[first + i], search);
            noteWork(search.progress);
        });
        if (model.lags.empty() && search.roll == nullptr)
            markRestingOrbits(model, sites, search);
        forEachInParallel(sites.size(), [&](std::size_t i) {
            if (Regime regime = goesOn() ? regimeOf(model, *sites[i], search) : Regime{}; goesOn())
                regimes[first + i] = std::move(regime);
            sites[i].reset();
            noteWork(search.progress);
        });
    }
    return regimes;
}

} // namespace switchplane
