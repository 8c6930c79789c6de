#include "core/analysis/cycle_branches/slow_places.h"

#include "core/analysis/collocation/cycle_outline.h"
#include "core/analysis/collocation/cycle_site.h"
#include "core/analysis/collocation/cycle_sketch.h"
#include "core/numeric/minimum.h"

namespace switchplane {
namespace {

/// Places that are closer than this share of the cycle's size are next to each other.
constexpr double neighbourhood = 0.02;

class SpeedGauge {
public:
    SpeedGauge(const CycleEquations& equations, const MeshedCycle& cycle, SpeedOf measure)
        : cycle_(cycle), site_(equations, cycle), measure_(measure) {}

    /// In scales. The time is brought within the stage, unless that is the only one.
    double at(std::size_t stage, double time) {
        const Interval times = cycle_.timesOf(stage);
        site_.moveTo(cycle_.placeAt(cycle_.stages().size() > 1 ? std::clamp(time, times.lo, times.hi) : time));
        const Vector rates = site_.motionOf(stage).field.values.values(site_.inputs());
        double squares = 0;
        for (std::size_t i = 0; i < rates.size(); ++i)
            squares +=
                std::pow(rates[i] / (measure_ == SpeedOf::Values ? cycle_.chart().scale[i]
                                                                 : cycle_.chart().stretchAt(i, site_.inputs()[i])),
                         2);
        return std::sqrt(squares);
    }

private:
    const MeshedCycle& cycle_;
    CycleSite site_;
    SpeedOf measure_;
};

/// Adds each local minimum with its speed in scales, and returns the top speed.
double addSlowPlaces(const MeshedCycle& cycle, std::size_t stage, SpeedGauge& gauge, std::vector<SlowPlace>& places) {
    Vector times;
    Vector speeds;
    for (std::size_t node = cycle.startOf(stage).element * collocationDegree;
         node < (cycle.endOf(stage).element + 1) * collocationDegree; ++node)
        times.push_back(cycle.timeOfNode(node));
    times.push_back(cycle.timesOf(stage).hi);
    std::ranges::transform(times, std::back_inserter(speeds), [&](double time) { return gauge.at(stage, time); });
    for (std::size_t k = 0; k < times.size(); ++k) {
        const std::size_t before = k == 0 ? 0 : k - 1;
        const std::size_t after = std::min(k + 1, times.size() - 1);
        if (speeds[k] > speeds[before] || speeds[k] > speeds[after])
            continue;
        Minimum found =
            minimumWithin([&](double time) { return gauge.at(stage, time); }, {times[before], times[after]});
        found = found.value < speeds[k] ? found : Minimum{times[k], speeds[k]};
        places.push_back({stage, cycle.stateAt(found.at), found.value});
    }
    return std::ranges::max(speeds);
}

} // namespace

std::vector<SlowPlace> slowPlacesOf(const CycleEquations& equations, const MeshedCycle& cycle, SpeedOf measure) {
    constexpr double nearlyAtRest = 1e-3;
    SpeedGauge gauge(equations, cycle, measure);
    std::vector<SlowPlace> minima;
    double topSpeed = 0;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        topSpeed = std::max(topSpeed, addSlowPlaces(cycle, stage, gauge, minima));
    std::ranges::sort(minima, {}, &SlowPlace::speed);
    const double reach = neighbourhood * CycleOutline(cycle).size;
    std::vector<SlowPlace> places;
    for (SlowPlace& place : minima) {
        place.speed /= topSpeed;
        const auto isNext = [&](const SlowPlace& kept) {
            return scaledDistance(kept.state, place.state, cycle.chart().scale) < reach;
        };
        if (places.empty() || (place.speed < nearlyAtRest && std::ranges::none_of(places, isNext)))
            places.push_back(std::move(place));
    }
    return places;
}

std::optional<Vector> restingPointAt(const CycleEquations& equations, const MeshedCycle& cycle,
                                     const SlowPlace& place) {
    constexpr int mostSteps = 8;
    constexpr double settled = 1e-11;
    const Vector& scale = cycle.chart().scale;
    const std::size_t size = scale.size();
    const Differentiated& field = equations.motion(cycle.stages()[place.stage].sides, false).field;
    Vector parameters;
    for (std::size_t k = 0; k < cycle.chart().ranges.size(); ++k)
        parameters.push_back(cycle.parameter(k));
    Vector state = place.state;
    for (int i = 0; i < mostSteps; ++i) {
        Vector values = field.withSlopes.values(restingInputs(equations, state, parameters));
        Matrix slopes(size, size);
        for (std::size_t k = 0; k < field.pattern.size(); ++k) {
            const auto [row, column, node] = field.pattern[k];
            if (column < equations.firstParameterInput())
                slopes(row, column % size) += values[size + k] * scale[column % size] / scale[row];
        }
        values.resize(size);
        std::ranges::transform(values, scale, values.begin(), std::divides());
        const Vector step = solved(slopes, values);
        for (std::size_t k = 0; k < size; ++k)
            state[k] = std::abs(state[k] / scale[k] - step[k]) < settled ? 0 : state[k] - step[k] * scale[k];
        if (scaledDistance(step, Vector(size), Vector(size, 1)) < settled)
            return scaledDistance(state, place.state, scale) < neighbourhood * CycleOutline(cycle).size
                       ? std::optional(state)
                       : std::nullopt;
    }
    return std::nullopt;
}

} // namespace switchplane
