#include "core/scene/tracks.h"

#include "core/flow/lanes/ensemble.h"
#include "core/numeric/parallel.h"
#include "core/scene/effort.h"

namespace switchplane {
namespace {

/// The orbits of a picture share its memory, which grows with their steps, and its time, which grows with their work.
std::size_t workLimitFor(const Portrait& portrait, const Effort& effort) {
    constexpr std::size_t leastWork = 10'000;
    const std::size_t seeds = portrait.settings.seeds.size();
    const std::size_t steps = effort.workLimit / (1 + seeds * portrait.settings.home.size() / 64);
    const std::size_t stepCost = stepCostOf(portrait.system->equations().graph.size());
    return std::max(std::min(steps * stepCost, effort.workLimit / (1 + seeds / 32)), leastWork);
}

} // namespace

TraceOptions traceOptionsFor(const Portrait& portrait) {
    const Settings& settings = portrait.settings;
    const Effort effort = effortFor(portrait.quality);
    double zoom = 1;
    Vector units;
    for (std::size_t i = 0; i < portrait.model->dimension(); ++i) {
        // A home view may itself be far narrower than the sizes of which tolerances are shares.
        constexpr double narrowestHome = 0.25;
        const double whole = std::max(settings.home[i].width(), narrowestHome * portrait.system->scale()[i]);
        zoom = std::min(zoom, settings.view[i].width() / whole);
        // Beyond a zoomed view, the detail that the home view needs is enough.
        units.push_back(std::max(settings.view[i].width(), settings.home[i].width()));
    }
    // Each halving of the capture radius doubles the work, so it follows the zoom only if that can be seen.
    const auto& equilibria = portrait.survey.equilibria.list;
    const auto focus = std::ranges::find_if(equilibria, [&](const Equilibrium& point) {
        return point.kind == Equilibrium::Kind::PseudoFocus &&
               settings.sectionRect().grown(0.1).contains(settings.section.project(pointAt(point.state)));
    });
    const bool focusInView = focus != equilibria.end();
    const bool planar = portrait.model->dimension() == 2 && portrait.system->equations().autonomous;
    // In a draft, the turns that the focus's marker covers need not be followed.
    constexpr double underMarker = 5e-3;
    const bool isHidden = portrait.quality == Quality::Draft && planar && focusInView && settings.shows(Layer::Markers);
    const bool isCrowded = portrait.quality == Quality::Draft && settings.seeds.size() > 300;
    std::vector<std::size_t> logarithmic;
    for (std::size_t i = 0; i < 2; ++i) {
        if (settings.section.logarithmic.at(i))
            logarithmic.push_back(settings.section.axes.at(i));
    }
    // Far beyond any useful view, but sooner than for an answer in numbers, since many orbits may run away.
    constexpr double runaway = 1e8;
    // A quantity can bend where the state runs straight, so it needs closer samples.
    const double closeness = settings.plotsQuantity() ? 0.1 : isCrowded ? 1.5 : 0.5;
    // Several to a printed line's width, over the whole span.
    constexpr double samplesAgainstTime = 2000;
    const bool isAgainstTime =
        settings.layout == Layout::Time && settings.seeds.size() == 1 && portrait.quality != Quality::Draft;
    return {.time = settings.duration,
            .relativeTolerance = std::max(1e-12, effort.relativeTolerance * zoom),
            .captureRadius = isHidden ? underMarker : effort.resolution,
            .workLimit = workLimitFor(portrait, effort),
            .recordEvents = portrait.quality != Quality::Draft,
            .sampling = {effort.resolution * closeness, settings.view, logarithmic, units,
                         isAgainstTime ? settings.duration / samplesAgainstTime : HUGE_VAL},
            .knownFocus = isHidden && focus->stability == Stability::Stable
                              ? std::optional(std::pair(focus->state, focus->sides))
                              : std::nullopt,
            .runaway = runaway,
            .captureZoom = focusInView || !planar || portrait.system->surfaceCount() > 1 ? zoom : 1};
}

Solution solve(const System& system, const Seed& seed, TraceOptions options, const std::stop_token& stop) {
    const Vector state(seed.point.begin(), seed.point.end() - 1);
    options.startTime = seed.point.back();
    options.givenHistory = seed.givenHistory;
    Solution solution;
    if (seed.direction != Seed::Direction::Backward)
        solution.forward = trace(system, state, options, stop);
    options.time = -options.time;
    if (seed.direction != Seed::Direction::Forward)
        solution.backward = trace(system, state, options, stop);
    return solution;
}

std::vector<Solution> solveAll(const System& system, const std::vector<Seed>& seeds, const TraceOptions& options,
                               const std::stop_token& stop, Progress* progress) {
    std::vector<Solution> solutions(seeds.size());
    std::vector<std::size_t> plain;
    std::vector<std::size_t> special;
    for (std::size_t i = 0; i < seeds.size(); ++i)
        (seeds[i].direction == Seed::Direction::Forward && seeds[i].point.back() == 0 && !seeds[i].givenHistory
             ? plain
             : special)
            .push_back(i);
    const auto startOf = [&](std::size_t k) {
        return Vector(seeds[plain[k]].point.begin(), seeds[plain[k]].point.end() - 1);
    };
    const auto keep = [&](std::size_t k, Orbit&& orbit) {
        solutions[plain[k]].forward = std::move(orbit);
        noteWork(progress);
    };
    traceAll(system, {plain.size(), startOf, keep}, options, stop);
    forEachInParallel(special.size(), [&](std::size_t k) {
        solutions[special[k]] = solve(system, seeds[special[k]], options, stop);
        noteWork(progress);
    });
    return solutions;
}

void forEachSample(const Solution& solution, const std::function<void(std::span<const double>, Phase)>& visit) {
    for (std::size_t i = solution.backward ? solution.backward->path.size() : 0; i-- > 0;)
        visit(solution.backward->path.row(i), solution.backward->path.phases[i]);
    for (std::size_t i = 0; solution.forward && i < solution.forward->path.size(); ++i)
        visit(solution.forward->path.row(i), solution.forward->path.phases[i]);
}

Projector projectorOnto(const Section& section) {
    return [section](std::span<const double> point) { return section.project(point); };
}

bool stopsEarly(Ending ending) {
    return ending != Ending::ReachedTime && ending != Ending::Escaped && ending != Ending::LeftDomain;
}

} // namespace switchplane
