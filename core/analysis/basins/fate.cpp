#include "core/analysis/basins/fate.h"

#include "core/analysis/cycles/cycle_search.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/model/notation.h"

namespace switchplane {
namespace {

/// Whether no variable has moved over the last half of the orbit. One that grows does, however tiny it still is.
bool hasStopped(const Orbit& orbit, const Vector& scale) {
    constexpr double stillness = 1e-6;
    constexpr double growth = 1.01;
    const Path& path = orbit.path;
    const double halfSpan = std::abs(orbit.endTime - path.time(0)) / 2;
    for (std::size_t i = path.size(); i-- > 0;) {
        for (std::size_t k = 0; k < scale.size(); ++k) {
            const double earlier = path.row(i)[k];
            const double last = orbit.endState[k];
            const bool grows =
                std::signbit(earlier) == std::signbit(last) && std::abs(last) > growth * std::abs(earlier);
            if (std::abs(last - earlier) > stillness * scale[k] || (grows && std::abs(last) > std::abs(path.row(0)[k])))
                return false;
        }
        if (std::abs(orbit.endTime - path.time(i)) > halfSpan)
            break;
    }
    return true;
}

/// The listed point that is nearest to the state, of those at which an orbit can rest.
const Equilibrium* nearestRest(const std::vector<Equilibrium>& equilibria, const Vector& state, const Vector& scale) {
    const auto distanceOf = [&](const Equilibrium& point) {
        const bool isPoint = point.kind != Equilibrium::Kind::Virtual && point.extent.empty();
        return isPoint ? scaledDistance(point.state, state, scale) : HUGE_VAL;
    };
    const auto nearest = std::ranges::min_element(equilibria, {}, distanceOf);
    return nearest != equilibria.end() && std::isfinite(distanceOf(*nearest)) ? &*nearest : nullptr;
}

std::optional<Cycle> attractingCycleNear(const System& system, const Orbit& orbit, const std::stop_token& stop) {
    // On a large orbit of a centre, the errors of the steps can move the multiplier nearly this far from 1.
    constexpr double neutral = 1e-4;
    if (!reasonAgainstCycles(system).empty())
        return std::nullopt;
    const std::optional<Cycle> cycle = cycleNear(system, orbit, true, stop);
    const bool isNeutral = cycle && !cycle->multipliers.empty() && std::abs(cycle->multipliers.front() - 1.0) < neutral;
    return isNeutral ? std::nullopt : cycle;
}

/// Whether a planar orbit, after all its turns, still runs through its start.
bool isClosed(const System& system, const FateSearch& search, const Orbit& last) {
    // As shares of the orbit's own extent. The steps' errors add up to a tenth of `reach` over a hundred turns.
    constexpr double reach = 3e-4;
    constexpr double flatness = reach / 10;
    Vector extent(system.dimension());
    for (std::size_t i = 0; i < last.path.size(); ++i) {
        for (std::size_t k = 0; k < extent.size(); ++k)
            extent[k] = std::max(extent[k], std::abs(last.path.row(i)[k] - last.endState[k]));
    }
    if (!std::ranges::all_of(extent, [](double size) { return std::isnormal(size); }))
        return false;
    TraceOptions options = testOrbitOptions(search.duration);
    options.sampling = {.flatness = flatness, .units = extent};
    return Cycle{.turn = trace(system, last.endState, options, search.stop)}.distanceTo(search.start, extent) < reach;
}

} // namespace

Fate fateOf(const System& system, const std::vector<Equilibrium>& equilibria, const FateSearch& search) {
    // As a share of the scale: how near a point that does not attract an orbit must have stopped, to rest there.
    constexpr double onPoint = 1e-5;
    const Vector& scale = system.scale();
    const bool isAutonomous = system.atRest().equations().autonomous;
    TraceOptions options = testOrbitOptions(0);
    options.startTime = search.start.back();
    options.escapeDistance = HUGE_VAL;
    options.recordEvents = system.hasDelay();
    options.sampling = {2e-4};
    options.givenHistory = search.givenHistory;
    Vector state(search.start.begin(), search.start.end() - 1);
    Orbit orbit;
    Fate fate;
    for (const double stretch : testStretches) {
        options.time = stretch * search.duration;
        orbit = trace(system, state, options, search.stop);
        fate = {.time = orbit.endTime, .state = orbit.endState, .ending = orbit.ending};
        const auto as = [&fate](Fate::Kind kind) {
            fate.kind = kind;
            return fate;
        };
        if (orbit.ending != Ending::ReachedTime && orbit.ending != Ending::WorkLimit)
            return as(Fate::Kind::Ends);
        // A forced orbit may only be waiting.
        const bool rests = isAutonomous && stretch == testStretches.back() && hasStopped(orbit, scale);
        if (const Equilibrium* const point = nearestRest(equilibria, orbit.endState, scale);
            point != nullptr && (drawsIn(*point, orbit.endState, scale, search.duration < 0) ||
                                 (rests && scaledDistance(point->state, orbit.endState, scale) < onPoint))) {
            fate.name = point->name;
            fate.state = point->state;
            return as(Fate::Kind::Equilibrium);
        }
        if (rests)
            return as(Fate::Kind::Rest);
        if (const std::optional<Cycle> cycle = attractingCycleNear(system, orbit, search.stop)) {
            fate.period = cycle->period;
            return as(Fate::Kind::Cycle);
        }
        if (orbit.ending == Ending::WorkLimit)
            break;
        // With a delay the state is not enough to go on from, so the orbit begins anew.
        if (!system.hasDelay()) {
            state = orbit.endState;
            options.startTime = orbit.endTime;
        }
    }
    if (system.dimension() == 2 && system.equations().autonomous && isClosed(system, search, orbit))
        fate.kind = Fate::Kind::ClosedOrbit;
    return fate;
}

std::string_view nameOf(Fate::Kind kind) {
    constexpr std::array names{"equilibrium", "rest", "cycle", "closed-orbit", "ends", "keeps-moving"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string explanationOf(const Fate& fate) {
    switch (fate.kind) {
    case Fate::Kind::Equilibrium: return worded("tends to the equilibrium {}", plainText(typesetName(fate.name)));
    case Fate::Kind::Rest: return worded("comes to rest");
    case Fate::Kind::Cycle: return worded("tends to a cycle of period {}", shownNumber(fate.period));
    case Fate::Kind::ClosedOrbit: return worded("is closed, as far as can be seen");
    case Fate::Kind::Ends: return explanationOf(fate.ending);
    case Fate::Kind::KeepsMoving: break;
    }
    return worded("keeps moving, and no equilibrium or cycle was seen to take it");
}

} // namespace switchplane
