#include "core/analysis/scouts.h"

#include "core/analysis/modes.h"
#include "core/flow/parallel.h"
#include "core/flow/trace.h"

namespace switchplane {
namespace {

Vector laterMean(const Orbit& orbit) {
    Vector mean(orbit.endState.size());
    double total = 0;
    for (std::size_t k = orbit.path.size() / 2 + 1; k < orbit.path.size(); ++k) {
        const double duration = orbit.path.time(k) - orbit.path.time(k - 1);
        total += duration;
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] += duration * orbit.path.row(k)[i];
    }
    for (double& value : mean)
        value /= total;
    return mean;
}

std::vector<Haunt> scout(const System& system, const Vector& sizes, std::size_t index, const std::stop_token& stop) {
    // In the time that the start takes to move by its own size. The limit on work usually ends an orbit first.
    constexpr double span = 1e4;
    constexpr std::size_t mostSteps = 1500;
    // An orbit may have to meet every surface before it settles.
    constexpr std::size_t stepsPerSurface = 40;
    // Most models are about positive quantities.
    Vector start = spreadPoint(Box(sizes.size(), index % 2 == 0 ? Interval{0.2, 2} : Interval{-2, 2}), index);
    std::ranges::transform(start, sizes, start.begin(), std::multiplies());
    if (!system.inDomain(pointAt(start)))
        std::ranges::transform(start, start.begin(), [](double value) { return std::abs(value) / 2; });
    const Sides first = system.sidesAt(pointAt(start));
    const double speed = scaledDistance(system.law(first).field.values(pointAt(start)), Vector(start.size()), sizes);
    const std::size_t steps = mostSteps + stepsPerSurface * system.surfaceCount();
    const Orbit orbit = trace(system, start,
                              {.time = std::isnormal(speed) ? span / speed : 1,
                               .relativeTolerance = 1e-4,
                               .workLimit = steps * stepCostOf(system.equations().graph.size()),
                               .sampling = {1}},
                              stop);
    if (orbit.ending == Ending::Escaped)
        return {};
    Sides last = orbit.events.empty() ? first : orbit.events.back().sides;
    std::ranges::replace(last, Side::Held, Side::On);
    std::vector<Haunt> haunts{{orbit.endState, std::move(last)}};
    if (const Vector mean = laterMean(orbit); allFinite(mean))
        haunts.push_back({mean, system.sidesAt(pointAt(mean))});
    return haunts;
}

} // namespace

std::vector<Haunt> hauntsOf(const System& system, const Vector& sizes, const std::stop_token& stop) {
    std::vector<std::vector<Haunt>> found(system.dimension() > 20 ? 2 : 4);
    forEachInParallel(found.size(), [&](std::size_t k) { found[k] = scout(system, sizes, k, stop); });
    std::vector<Haunt> haunts;
    for (std::vector<Haunt>& own : found)
        std::ranges::move(own, std::back_inserter(haunts));
    return haunts;
}

} // namespace switchplane
