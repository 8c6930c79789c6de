#include "core/analysis/collocation/mesh_cutting.h"

#include <span>

namespace switchplane {
namespace {

/// The first stages of the cycle, which may be more than it has, on their own meshes.
CyclePlan planOfStages(const MeshedCycle& cycle, std::size_t count) {
    CyclePlan plan;
    for (std::size_t k = 0; k < count; ++k) {
        const std::size_t stage = k % cycle.stages().size();
        const double shift = k == stage ? 0 : cycle.period();
        const Interval times = cycle.timesOf(stage);
        plan.push_back({cycle.stages()[stage].sides, meshBetween(cycle, {times.lo + shift, times.hi + shift})});
    }
    return plan;
}

MeshedCycle smoothOver(const MeshedCycle& cycle, double turns) {
    return recut(cycle, {{cycle.stages().front().sides, meshBetween(cycle, {0, turns * cycle.period()})}});
}

} // namespace

MeshedCycle meshedAlong(const ClosedCurve& curve, const CyclePlan& plan, const Chart& chart, bool backward,
                        const Vector& parameterShares) {
    std::vector<Stage> stages;
    Vector unknowns;
    Vector durations;
    for (const auto& [sides, times] : plan) {
        const double duration = times.back() - times.front();
        Vector mesh{0};
        for (std::size_t k = 1; k < times.size(); ++k) {
            mesh.push_back((times[k] - times.front()) / duration);
            for (std::size_t node = 0; node < collocationDegree; ++node)
                std::ranges::copy(curve(Interval{times[k - 1], times[k]}.at(collocationNodes()[node])),
                                  std::back_inserter(unknowns));
        }
        stages.push_back({sides, std::move(mesh)});
        durations.push_back(std::log(duration));
    }
    std::ranges::copy(durations, std::back_inserter(unknowns));
    std::ranges::copy(parameterShares, std::back_inserter(unknowns));
    return {chart, backward, std::move(stages), std::move(unknowns)};
}

Vector meshBetween(const MeshedCycle& cycle, Interval times) {
    // An end of an element that is closer to one of the times than this share of its length would leave a sliver.
    constexpr double clearance = 0.2;
    Vector mesh{times.lo};
    const double period = cycle.period();
    for (int turn = static_cast<int>(std::floor(times.lo / period)); turn * period < times.hi; ++turn) {
        for (const MeshElement& element : cycle.elements()) {
            const double time = turn * period + element.start;
            if (times.widened(-clearance * std::min(element.length, times.width())).contains(time))
                mesh.push_back(time);
        }
    }
    if (mesh.size() == 1)
        mesh.push_back(times.middle());
    mesh.push_back(times.hi);
    return mesh;
}

MeshedCycle recut(const MeshedCycle& cycle, const CyclePlan& plan) {
    const auto curve = [&](double time) { return cycle.interpolate(cycle.unknowns(), time); };
    return meshedAlong(curve, plan, cycle.chart(), cycle.isBackward(), cycle.parameterShares());
}

Vector carriedOver(const Vector& direction, const MeshedCycle& from, const MeshedCycle& to) {
    Vector result;
    result.reserve(to.unknowns().size());
    for (std::size_t node = 0; node < to.nodeCount(); ++node) {
        const std::size_t stage = to.elements()[node / collocationDegree].stage;
        const Interval times = to.timesOf(stage);
        const MeshPlace place = from.placeAt(from.timesOf(stage).at((to.timeOfNode(node) - times.lo) / times.width()));
        const NodeWeights weights = valueWeights(place.share);
        for (std::size_t i = 0; i < to.dimension(); ++i)
            result.push_back(from.combine(direction, place.element, weights, i));
    }
    result.insert(result.end(), direction.begin() + static_cast<std::ptrdiff_t>(from.firstDuration()), direction.end());
    return result;
}

MeshedCycle doubled(const MeshedCycle& cycle) {
    const std::size_t count = cycle.stages().size();
    return count == 1 ? smoothOver(cycle, 2) : recut(cycle, planOfStages(cycle, 2 * count));
}

std::optional<MeshedCycle> halved(const MeshedCycle& cycle) {
    const std::span stages = cycle.stages();
    if (stages.size() == 1)
        return smoothOver(cycle, 0.5);
    const std::size_t half = stages.size() / 2;
    if (!std::ranges::equal(stages.first(half), stages.subspan(half), {}, &Stage::sides, &Stage::sides))
        return std::nullopt;
    return recut(cycle, planOfStages(cycle, half));
}

MeshedCycle reversed(const MeshedCycle& cycle) {
    CyclePlan plan = planOfStages(cycle, cycle.stages().size());
    std::ranges::reverse(plan);
    for (StagePlan& stage : plan) {
        std::ranges::reverse(stage.times);
        std::ranges::transform(stage.times, stage.times.begin(), std::negate());
    }
    const auto curve = [&](double time) { return cycle.interpolate(cycle.unknowns(), -time); };
    return meshedAlong(curve, plan, cycle.chart(), !cycle.isBackward(), cycle.parameterShares());
}

MeshedCycle recharted(const MeshedCycle& cycle, const Chart& chart, const Vector& parameterShares) {
    Vector unknowns = cycle.unknowns();
    for (std::size_t k = 0; k < cycle.firstDuration(); ++k) {
        const std::size_t variable = k % cycle.dimension();
        unknowns[k] = chart.coordinateOf(variable, cycle.chart().valueOf(variable, unknowns[k]));
    }
    unknowns.resize(cycle.firstParameter());
    std::ranges::copy(parameterShares, std::back_inserter(unknowns));
    return {chart, cycle.isBackward(), cycle.stages(), std::move(unknowns)};
}

Vector halfTurnGaps(const MeshedCycle& cycle, const Vector& values) {
    Vector gaps(values.size());
    for (std::size_t node = 0; node < cycle.nodeCount(); ++node) {
        const Vector later = cycle.interpolate(values, cycle.timeOfNode(node) + cycle.period() / 2);
        for (std::size_t i = 0; i < later.size(); ++i)
            gaps[node * later.size() + i] = later[i] - values[node * later.size() + i];
    }
    return gaps;
}

} // namespace switchplane
