#include "core/scene/spread.h"

#include "core/numeric/spread_point.h"
#include "core/scene/orbit_curves.h"

namespace switchplane {

std::vector<Seed> spreadSeeds(const Portrait& portrait, std::size_t count, const std::stop_token& stop) {
    constexpr std::size_t candidateCount = 500;
    const Rect view = portrait.settings.sectionRect();
    const Section& section = portrait.settings.section;
    struct Candidate {
        Vec2 unit;
        double room = HUGE_VAL;
    };
    std::vector<Candidate> candidates;
    for (std::size_t i = 0; i < candidateCount; ++i) {
        const Vector unit = spreadPoint({{0.02, 0.98}, {0.02, 0.98}}, i);
        if (portrait.system->inDomain(section.pointAt(view.at({unit[0], unit[1]}))))
            candidates.push_back({{unit[0], unit[1]}});
    }
    const auto keepAwayFrom = [&](const Track& track) {
        Lines lines{{view.toUnit(track.start), view.toUnit(track.start)}};
        for (const Stroke& run : track.runs) {
            for (Polyline line : clipped(run.lines.front(), view)) {
                std::ranges::transform(line, line.begin(), [&](Vec2 place) { return view.toUnit(place); });
                lines.push_back(simplified(line, 3e-3));
            }
        }
        for (const Polyline& line : lines) {
            for (std::size_t i = 1; i < line.size(); ++i) {
                for (Candidate& candidate : candidates)
                    candidate.room = std::min(candidate.room, distanceToSegment(candidate.unit, line[i - 1], line[i]));
            }
        }
    };
    for (std::size_t i = 0; i < portrait.solutions.size(); ++i)
        keepAwayFrom(orbitCurves(portrait.settings.seeds[i], portrait.solutions[i], projectorOnto(section)));
    // All candidates at once, in lanes and coarsely, take less time than the chosen ones would in turn.
    std::vector<Seed> starts;
    starts.reserve(candidates.size());
    for (const Candidate& candidate : candidates)
        starts.push_back({section.pointAt(view.at(candidate.unit))});
    TraceOptions options = traceOptionsFor(portrait);
    options.workLimit = 3000;
    options.relativeTolerance = std::max(options.relativeTolerance, 1e-5);
    options.captureRadius *= 10;
    options.sampling.flatness = 3e-3;
    options.recordEvents = false;
    const std::vector<Solution> solutions = solveAll(*portrait.system, starts, options, stop);
    std::vector<Seed> seeds;
    while (seeds.size() < count && !candidates.empty() && !stop.stop_requested()) {
        const auto best =
            static_cast<std::size_t>(std::ranges::max_element(candidates, {}, &Candidate::room) - candidates.begin());
        seeds.push_back(starts[best]);
        keepAwayFrom(orbitCurves(starts[best], solutions[best], projectorOnto(section)));
    }
    return seeds;
}

} // namespace switchplane
