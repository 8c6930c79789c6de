#include "core/analysis/regimes/slow_cycles.h"

namespace switchplane {
namespace {

struct Crest {
    /// When the excursion begins.
    double time;
    double height;
};

/// The highest point of each excursion above the middle of its range, in the later half of the orbit, for the variable
/// that swings most. Heights are shares of that range.
std::vector<Crest> crestsOf(const Path& path, const Vector& scale) {
    const std::size_t first = path.size() / 2;
    Box extent(scale.size(), {HUGE_VAL, -HUGE_VAL});
    for (std::size_t k = first; k < path.size(); ++k) {
        for (std::size_t i = 0; i < extent.size(); ++i)
            extent[i] = extent[i].hull({path.row(k)[i], path.row(k)[i]});
    }
    std::size_t widest = 0;
    for (std::size_t i = 1; i < extent.size(); ++i)
        widest = extent[i].width() / scale[i] > extent[widest].width() / scale[widest] ? i : widest;
    std::vector<Crest> crests;
    bool isHigh = true;
    double before = 0;
    for (std::size_t k = first; k < path.size(); ++k) {
        const double height = (path.row(k)[widest] - extent[widest].lo) / extent[widest].width();
        if (height > 0.5 && !isHigh)
            crests.push_back({std::lerp(path.time(k - 1), path.time(k), (0.5 - before) / (height - before)), height});
        before = height;
        isHigh = height > 0.5;
        if (isHigh && !crests.empty())
            crests.back().height = std::max(crests.back().height, height);
    }
    // The last may be cut short.
    crests.resize(std::max<std::size_t>(crests.size(), 1) - 1);
    return crests;
}

/// Whether the crests come at an even pace, and rise or fall without turning back. On a strange attractor or a torus
/// they turn back, and towards a heteroclinic loop they come ever later.
bool isSteady(const std::vector<Crest>& crests) {
    constexpr std::size_t fewestCrests = 5;
    // The path's samples miss the very top of a crest by about this much.
    constexpr double blur = 0.01;
    constexpr double mostChangeOfPace = 0.05;
    if (crests.size() < fewestCrests)
        return false;
    const double sign = crests.back().height > crests.front().height ? 1 : -1;
    const double period = crests[1].time - crests[0].time;
    double farthest = -HUGE_VAL;
    for (std::size_t k = 0; k < crests.size(); ++k) {
        farthest = std::max(farthest, sign * crests[k].height);
        const double turn = k == 0 ? period : crests[k].time - crests[k - 1].time;
        if (sign * crests[k].height < farthest - blur || std::abs(turn - period) > mostChangeOfPace * period)
            return false;
    }
    return true;
}

/// Around a centre the orbits are closed, and none is a limit cycle.
bool mayBeCentre(const Equilibrium& point) {
    return point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Undecided;
}

} // namespace

void dropOrbitsOfCentres(const std::vector<Equilibrium>& equilibria, Cycles& cycles) {
    // The multiplier 1 of a large closed orbit is computed to about this.
    constexpr double blur = 0.01;
    const auto isNeutral = [](const Cycle& cycle) {
        return !cycle.multipliers.empty() && std::abs(cycle.multipliers.front()) > 1 - blur;
    };
    if (std::ranges::any_of(equilibria, mayBeCentre))
        cycles.unsettled += std::erase_if(cycles.list, isNeutral);
}

std::vector<Cycle> withoutRepeats(std::vector<Cycle> cycles, const System& system) {
    // Two stable cycles have an unstable one between them, and are seldom as close as this in period and in extent.
    const double samePeriod = system.hasDelay() ? 0.05 : 1e-3;
    const double sameExtent = system.hasDelay() ? 0.3 : 0.01;
    // As a share of the scale. A variable that dies out has no extent to speak of.
    constexpr double negligible = 1e-3;
    const auto areAlike = [&](const Cycle& first, const Cycle& second) {
        for (std::size_t i = 0; i < system.dimension(); ++i) {
            const Interval a = first.extent[i];
            const Interval b = second.extent[i];
            const double gap = std::max(std::abs(a.lo - b.lo), std::abs(a.hi - b.hi));
            // An orbit that spirals out slowly enough seems to repeat, however small it still is.
            const bool isNested = system.hasDelay() && (a.hull(b) == a || a.hull(b) == b);
            if (!isNested && gap > sameExtent * a.hull(b).width() + negligible * system.scale()[i])
                return false;
        }
        // Nor need a long orbit be seen to repeat after a single turn.
        const double turns = system.hasDelay() ? std::round(second.period / first.period) : 1;
        return std::abs(first.period - second.period / turns) < samePeriod * first.period;
    };
    cycles.erase(std::unique(cycles.begin(), cycles.end(), areAlike), cycles.end());
    return cycles;
}

std::optional<Cycle::Kind> slowlyReachedCycle(const System& system, const std::vector<Equilibrium>& equilibria,
                                              const CycleSearch& search) {
    const std::vector<Vector> starts = forwardStarts(system, equilibria, search);
    if (starts.empty() || std::ranges::any_of(equilibria, mayBeCentre))
        return std::nullopt;
    // In durations. It is rather the orbit's allowance of steps that ends it, since a period may be very long.
    constexpr double stretch = 256;
    TraceOptions options = testOrbitOptions(stretch * search.duration);
    options.recordEvents = true;
    // Finer than usual, since the cycle may be small.
    options.sampling = {2e-5};
    // The last is from afar. One from beside an unstable focus may take for ever to leave it.
    const Orbit orbit = trace(system, starts.back(), options, search.stop);
    if (orbit.ending != Ending::ReachedTime && orbit.ending != Ending::WorkLimit)
        return std::nullopt;
    const std::vector<Crest> crests = crestsOf(orbit.path, system.scale());
    if (!isSteady(crests))
        return std::nullopt;
    const auto lastTurnHas = [&, since = crests[crests.size() - 2].time](Event::Kind kind) {
        return std::ranges::any_of(orbit.events,
                                   [&](const Event& event) { return event.kind == kind && event.time > since; });
    };
    if (lastTurnHas(Event::Kind::Slide))
        return Cycle::Kind::Sliding;
    return lastTurnHas(Event::Kind::Cross) ? Cycle::Kind::Crossing : Cycle::Kind::Smooth;
}

} // namespace switchplane
