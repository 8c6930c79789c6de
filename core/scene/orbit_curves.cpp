#include "core/scene/orbit_curves.h"

#include <utility>

namespace switchplane {
namespace {

/// As many surfaces hold the sample as there are variables.
bool restsAtCorner(std::span<const double> sample, std::size_t dimension) {
    const auto holds = [](double control) { return control > 0 && control < 1; };
    return dimension > 1 &&
           std::cmp_greater_equal(std::ranges::count_if(sample.subspan(dimension + 1), holds), dimension);
}

} // namespace

Track orbitCurves(const Seed& seed, const Solution& solution, const Projector& project) {
    constexpr std::size_t usualLength = 32;
    Track track{project(seed.point), {}};
    bool isInGap = false;
    forEachSample(solution, [&](std::span<const double> sample, Phase phase) {
        const bool slides = phase == Phase::Sliding && !restsAtCorner(sample, seed.point.size() - 1);
        const Vec2 place = project(sample);
        // A quantity has no value where a `where` excludes it, and the curve must not bridge that.
        const bool followsGap = std::exchange(isInGap, !std::isfinite(place.x) || !std::isfinite(place.y));
        if (isInGap)
            return;
        if (track.runs.empty() || followsGap || (track.runs.back().ink == Ink::SlidingOrbit) != slides) {
            track.runs.push_back(slides ? Stroke{Ink::SlidingOrbit, {{}}}
                                        : Stroke{Ink::Orbit, {{}}, seed.colour, seed.dash});
            track.runs.back().lines.front().reserve(usualLength);
        }
        Polyline& line = track.runs.back().lines.front();
        if (line.empty() || line.back() != place)
            line.push_back(place);
    });
    std::erase_if(track.runs, [](const Stroke& run) { return run.lines.front().size() < 2; });
    return track;
}

} // namespace switchplane
