#include "core/analysis/collocation/cycle_metric.h"

#include "core/numeric/arclength.h"

namespace switchplane {
namespace {

/// The share of the period for which a node stands.
double timeShareOf(const MeshedCycle& cycle, std::size_t node) {
    return cycle.elements()[node / collocationDegree].length / cycle.period() / collocationDegree;
}

} // namespace

Box coordinateRanges(const MeshedCycle& cycle) {
    Box ranges(cycle.dimension(), {HUGE_VAL, -HUGE_VAL});
    for (std::size_t first = 0; first < cycle.firstDuration(); first += ranges.size()) {
        for (std::size_t i = 0; i < ranges.size(); ++i)
            ranges[i] = ranges[i].hull({cycle.unknowns()[first + i], cycle.unknowns()[first + i]});
    }
    return ranges;
}

CycleMetric::CycleMetric(const MeshedCycle& cycle) {
    // A picture is about this many times as wide as the values in it are large, which is the unit of a logarithm.
    constexpr double logarithmUnit = 3;
    const Box ranges = coordinateRanges(cycle);
    Vector units;
    for (std::size_t i = 0; i < ranges.size(); ++i)
        units.push_back(cycle.chart().isLogarithmic[i] != 0 ? std::max(logarithmUnit, ranges[i].magnitude())
                                                            : std::max(1.0, ranges[i].width()));
    weights_.reserve(cycle.unknowns().size());
    for (std::size_t node = 0; node < cycle.nodeCount(); ++node) {
        const double share = timeShareOf(cycle, node);
        for (const double unit : units)
            weights_.push_back(share / (unit * unit));
    }
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        weights_.push_back(std::pow(cycle.timesOf(stage).width() / cycle.period() / logarithmUnit, 2));
    weights_.resize(cycle.unknowns().size(), 1);
}

double CycleMetric::product(const Vector& first, const Vector& second) const {
    double sum = 0;
    for (std::size_t k = 0; k < weights_.size(); ++k)
        sum += weights_[k] * first[k] * second[k];
    return sum;
}

Vector CycleMetric::normalised(Vector direction) const {
    const double factor = 1 / length(direction);
    for (double& entry : direction)
        entry *= factor;
    return direction;
}

Vector CycleMetric::rowOf(Vector direction) const {
    std::ranges::transform(direction, weights_, direction.begin(), std::multiplies());
    return direction;
}

Vector swelling(const MeshedCycle& cycle) {
    const std::size_t size = cycle.dimension();
    Vector direction(cycle.unknowns().size());
    for (std::size_t i = 0; i < size; ++i) {
        double mean = 0;
        for (std::size_t node = 0; node < cycle.nodeCount(); ++node)
            mean += timeShareOf(cycle, node) * cycle.unknowns()[node * size + i];
        for (std::size_t node = 0; node < cycle.nodeCount(); ++node)
            direction[node * size + i] = cycle.unknowns()[node * size + i] - mean;
    }
    return direction;
}

Vector directionBetween(const MeshedCycle& from, const MeshedCycle& to) {
    Vector direction = to.unknowns();
    std::ranges::transform(direction, from.unknowns(), direction.begin(), std::minus());
    return direction;
}

double periodRate(const MeshedCycle& cycle, const Vector& direction) {
    double rate = 0;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        rate += direction[cycle.firstDuration() + stage] * cycle.timesOf(stage).width() / cycle.period();
    return rate;
}

Vector parameterDirection(const MeshedCycle& cycle, std::size_t k) {
    return unitVector(cycle.unknowns().size(), cycle.firstParameter() + k);
}

Vector durationDirection(const MeshedCycle& cycle, std::size_t stage) {
    return unitVector(cycle.unknowns().size(), cycle.firstDuration() + stage);
}

double growthRate(const MeshedCycle& cycle, const Vector& direction) {
    const CycleMetric metric(cycle);
    const Vector outward = swelling(cycle);
    return metric.product(outward, direction) / metric.product(outward, outward);
}

Vector opposite(Vector direction) {
    std::ranges::transform(direction, direction.begin(), std::negate());
    return direction;
}

} // namespace switchplane
