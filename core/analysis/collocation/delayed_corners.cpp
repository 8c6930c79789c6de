#include "core/analysis/collocation/delayed_corners.h"

#include "core/analysis/collocation/cycle_site.h"

namespace switchplane {
namespace {

/// The time that looks back to this one. A delay that depends on the state takes a few rounds.
double echoOf(const MeshedCycle& cycle, CycleSite& site, double time, std::size_t lag) {
    constexpr int rounds = 6;
    double echo = time;
    for (int round = 0; round < rounds; ++round) {
        const MeshPlace place = cycle.placeAt(echo);
        site.moveTo(place);
        echo = time + cycle.timeAt(place) - site.lags()[lag].time;
    }
    return echo - cycle.period() * std::floor(echo / cycle.period());
}

} // namespace

Vector delayedCornersOf(const CycleEquations& equations, const MeshedCycle& cycle) {
    // After two returns the fourth derivative jumps, which the error of an element does show.
    constexpr int generations = 2;
    // With many delays the second returns would crowd the mesh.
    constexpr std::size_t mostCorners = 48;
    Vector corners;
    if (equations.lagCount() == 0 || cycle.stages().size() == 1)
        return corners;
    CycleSite site(equations, cycle);
    Vector sources;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        sources.push_back(cycle.timesOf(stage).lo);
    for (int generation = 0;
         generation < generations && (generation == 0 || sources.size() * equations.lagCount() <= mostCorners);
         ++generation) {
        Vector echoes;
        for (const double time : sources) {
            for (std::size_t lag = 0; lag < equations.lagCount(); ++lag)
                echoes.push_back(echoOf(cycle, site, time, lag));
        }
        corners.insert(corners.end(), echoes.begin(), echoes.end());
        sources = std::move(echoes);
    }
    std::erase_if(corners, [](double time) { return !std::isfinite(time); });
    std::ranges::sort(corners);
    return corners;
}

double misalignmentOf(const MeshedCycle& cycle, const Vector& times) {
    double worst = 0;
    for (const double time : times) {
        const MeshPlace place = cycle.placeAt(time);
        worst = std::max(worst, std::min(place.share, 1 - place.share) * cycle.elements()[place.element].length);
    }
    return worst / cycle.period();
}

} // namespace switchplane
