#include "core/analysis/collocation/mesh_adaptation.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"

namespace switchplane {
namespace {

/// What the error of each coordinate is measured against.
Vector errorUnitsOf(const MeshedCycle& cycle) {
    // A variable that hardly moves need not be resolved to its own tiny swing.
    constexpr double leastShare = 0.02;
    Vector units = widths(coordinateRanges(cycle));
    const double largest = std::ranges::max(units);
    for (std::size_t i = 0; i < units.size(); ++i) {
        units[i] = std::max(units[i], leastShare * std::min(1.0, largest));
        // An error of a logarithm is a relative one already.
        units[i] = cycle.chart().isLogarithmic[i] != 0 ? std::min(1.0, units[i]) : units[i];
    }
    return units;
}

double largestCoefficient(const MeshedCycle& cycle, std::size_t element, const NodeWeights& weights,
                          const Vector& units) {
    double largest = 0;
    for (std::size_t i = 0; i < units.size(); ++i)
        largest = std::max(largest, std::abs(cycle.combine(cycle.unknowns(), element, weights, i)) / units[i]);
    return largest;
}

/// Keeps each element from being far longer than its neighbours, since a sharp front moves from step to step.
void gradeNeeds(const MeshedCycle& cycle, Vector& needs) {
    constexpr double growthPerLength = 0.8;
    const std::vector<MeshElement>& elements = cycle.elements();
    const std::size_t count = elements.size();
    const auto limit = [&](std::size_t k, std::size_t neighbour) {
        const double distance = (elements[k].length + elements[neighbour].length) / 2;
        const double longest = elements[neighbour].length / needs[neighbour] + growthPerLength * distance;
        needs[k] = std::max(needs[k], elements[k].length / longest);
    };
    for (std::size_t k = 0; k < count; ++k)
        limit((k + 1) % count, k);
    for (std::size_t k = count; k > 0; --k)
        limit(k - 1, k % count);
}

Vector equidistributed(const MeshedCycle& cycle, std::size_t stage, const Vector& needs) {
    const std::size_t first = cycle.startOf(stage).element;
    const std::size_t last = cycle.endOf(stage).element;
    double total = 0;
    for (std::size_t k = first; k <= last; ++k)
        total += needs[k];
    const auto count = static_cast<std::size_t>(std::max(2.0, std::ceil(total)));
    Vector times{cycle.timesOf(stage).lo};
    std::size_t element = first;
    double passed = 0;
    for (std::size_t k = 1; k < count; ++k) {
        const double target = total * static_cast<double>(k) / static_cast<double>(count);
        while (element < last && passed + needs[element] < target)
            passed += needs[element++];
        times.push_back(cycle.timeAt({element, (target - passed) / needs[element]}));
    }
    times.push_back(cycle.timesOf(stage).hi);
    return times;
}

} // namespace

Vector elementsNeeded(const MeshedCycle& cycle, double tolerance) {
    // The last coefficient vanishes here and there by chance. For a sine, this share of the one before it, raised to
    // the same order, is about as large.
    constexpr double lowerShare = 0.3;
    // Where a cycle is slow, a small error is a long time. So it counts for more, down to this share of the top speed.
    constexpr Interval slowShares{1e-4, 0.1};
    constexpr double fewestElements = 8;
    constexpr double degree = collocationDegree;
    static const std::array weights{chebyshevWeights(1), chebyshevWeights(collocationDegree - 1),
                                    chebyshevWeights(collocationDegree)};
    const Vector units = errorUnitsOf(cycle);
    Vector speeds;
    for (std::size_t k = 0; k < cycle.elements().size(); ++k)
        speeds.push_back(largestCoefficient(cycle, k, weights[0], units) / cycle.elements()[k].length);
    const double topSpeed = std::ranges::max(speeds);
    Vector needs;
    for (std::size_t k = 0; k < speeds.size(); ++k) {
        const double slowness = std::clamp(speeds[k] / topSpeed, slowShares.lo, slowShares.hi) / slowShares.hi;
        const double lower = largestCoefficient(cycle, k, weights[1], units) / slowness;
        const double last = largestCoefficient(cycle, k, weights[2], units) / slowness;
        const double error = std::max(last, lowerShare * std::pow(lower, degree / (degree - 1)));
        const double least = fewestElements * cycle.elements()[k].length / cycle.period();
        needs.push_back(std::max(least, std::pow(error / tolerance, 1 / degree)));
    }
    return needs;
}

MeshedCycle adapted(const MeshedCycle& cycle, double tolerance) {
    Vector needs = elementsNeeded(cycle, tolerance);
    gradeNeeds(cycle, needs);
    CyclePlan plan;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        plan.push_back({cycle.stages()[stage].sides, equidistributed(cycle, stage, needs)});
    return recut(cycle, plan);
}

} // namespace switchplane
