#include "core/analysis/collocation/mesh_adaptation.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"

#include <numeric>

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

/// Turns times into the number of elements that are needed up to them, and back.
class NeedCount {
public:
    NeedCount(const MeshedCycle& cycle, const Vector& needs) : cycle_(cycle), sums_{0} {
        std::partial_sum(needs.begin(), needs.end(), std::back_inserter(sums_));
    }

    [[nodiscard]] double until(double time) const {
        const MeshPlace place = cycle_.placeAt(time);
        return time >= cycle_.period() ? sums_.back()
                                       : Interval{sums_[place.element], sums_[place.element + 1]}.at(place.share);
    }
    [[nodiscard]] double timeOf(double count) const {
        const auto element =
            static_cast<std::size_t>(std::upper_bound(sums_.begin() + 1, sums_.end() - 1, count) - sums_.begin()) - 1;
        return cycle_.timeAt({element, (count - sums_[element]) / (sums_[element + 1] - sums_[element])});
    }

private:
    const MeshedCycle& cycle_;
    Vector sums_;
};

/// Adds the ends of at least `fewest` elements, from the last of the times up to `end`.
void equidistribute(const NeedCount& needed, double end, double fewest, Vector& times) {
    const Interval counts{needed.until(times.back()), needed.until(end)};
    const auto count = static_cast<int>(std::max(fewest, std::ceil(counts.width())));
    for (int k = 1; k < count; ++k)
        times.push_back(needed.timeOf(counts.at(static_cast<double>(k) / count)));
    times.push_back(end);
}

} // namespace

Vector elementsNeeded(const MeshedCycle& cycle, double tolerance) {
    // The last coefficient vanishes here and there by chance. For a sine, this share of the one before it, raised to
    // the same order, is about as large.
    constexpr double lowerShare = 0.3;
    // Where a cycle is slow, a small error is a long time. So it counts for more, down to this share of the top speed.
    constexpr Interval slowShares{1e-4, 0.1};
    constexpr double fewestElements = 8;
    // All that a very short element shows, which says nothing of how long it could be.
    constexpr double rounding = 1e-12;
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
        needs.push_back(error * slowness < rounding ? least : std::max(least, std::pow(error / tolerance, 1 / degree)));
    }
    return needs;
}

MeshedCycle adapted(const MeshedCycle& cycle, double tolerance, const Vector& fixed) {
    Vector needs = elementsNeeded(cycle, tolerance);
    gradeNeeds(cycle, needs);
    const NeedCount needed(cycle, needs);
    const double shortest = shortestElement * cycle.period();
    CyclePlan plan;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage) {
        const Interval span = cycle.timesOf(stage);
        Vector times{span.lo};
        for (const double time : fixed) {
            if (time > times.back() + shortest && time < span.hi - shortest)
                equidistribute(needed, time, 1, times);
        }
        equidistribute(needed, span.hi, times.size() == 1 ? 2 : 1, times);
        plan.push_back({cycle.stages()[stage].sides, std::move(times)});
    }
    return recut(cycle, plan);
}

} // namespace switchplane
