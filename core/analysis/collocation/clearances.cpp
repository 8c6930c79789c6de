#include "core/analysis/collocation/clearances.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/cycle_site.h"
#include "core/numeric/minimum.h"

namespace switchplane {
namespace {

class ClearanceGauge {
public:
    ClearanceGauge(const CycleEquations& equations, const MeshedCycle& cycle)
        : equations_(equations), cycle_(cycle), site_(equations, cycle),
          size_(std::min(1.0, std::ranges::max(widths(coordinateRanges(cycle))))) {}

    void addStage(std::size_t stage, std::vector<Clearance>& list) {
        const Motion& motion = site_.motionOf(stage);
        if (motion.guards.empty())
            return;
        sample(stage);
        for (std::size_t guard = 0; guard < motion.guards.size(); ++guard) {
            list.push_back(trough(stage, guard));
            if (cycle_.stages().size() > 1)
                addEnds(stage, guard, list);
        }
    }

private:
    void sample(std::size_t stage) {
        times_.clear();
        margins_.clear();
        const auto add = [&](MeshPlace place) {
            site_.moveTo(place);
            times_.push_back(cycle_.timeAt(place));
            margins_.push_back(site_.motionOf(stage).margins.values(site_.inputs()));
        };
        add(cycle_.startOf(stage));
        for (std::size_t element = cycle_.startOf(stage).element; element <= cycle_.endOf(stage).element; ++element) {
            for (std::size_t node = 1; node <= collocationDegree; ++node)
                add({element, collocationNodes()[node]});
        }
        // A smooth cycle has no ends, and may have its trough at time zero.
        if (cycle_.stages().size() == 1) {
            times_.push_back(times_[1] + cycle_.period());
            margins_.push_back(margins_[1]);
        }
    }

    /// By how much the margin changes over the size of the cycle, where the site is.
    [[nodiscard]] double unitOf(const Linearised& margin) const {
        double steepness = 0;
        for (std::size_t k = 0; k < equations_.firstParameterInput(); ++k)
            steepness += std::abs(margin.slopes(0, k));
        return steepness > 0 ? steepness * size_ : 1;
    }

    double valueAt(MeshPlace place, const MotionGuard& guard) {
        site_.moveTo(place);
        const Linearised& margin = site_.linearised(guard.margin);
        return margin.values[0] / unitOf(margin);
    }

    double rateAt(MeshPlace place, const MotionGuard& guard) {
        site_.moveTo(place);
        const Linearised& margin = site_.linearised(guard.margin);
        const Vector velocity = site_.velocity(site_.motionOf(cycle_.elements()[place.element].stage));
        return site_.rateOf(margin, velocity) * cycle_.period() / unitOf(margin);
    }

    Clearance trough(std::size_t stage, std::size_t index) {
        const MotionGuard& guard = site_.motionOf(stage).guards[index];
        const auto marginAt = [&](double time) {
            site_.moveTo(cycle_.placeAt(time));
            return guard.margin.values.value(site_.inputs());
        };
        Minimum lowest{times_.front(), HUGE_VAL};
        for (std::size_t k = 1; k + 1 < times_.size(); ++k) {
            if (margins_[k][index] >= margins_[k - 1][index] || margins_[k][index] > margins_[k + 1][index])
                continue;
            const Minimum found = minimumWithin(marginAt, {times_[k - 1], times_[k + 1]});
            lowest = found.value < lowest.value ? found : lowest;
        }
        const double value = lowest.value < HUGE_VAL ? valueAt(cycle_.placeAt(lowest.at), guard) : 1;
        return {stage, index, Clearance::Place::Inside, lowest.at, value};
    }

    void addEnds(std::size_t stage, std::size_t index, std::vector<Clearance>& list) {
        using Place = Clearance::Place;
        const MotionGuard& guard = site_.motionOf(stage).guards[index];
        const Interval times = cycle_.timesOf(stage);
        const Condition& condition = guard.condition;
        const Sides& before = cycle_.stages()[cycle_.previousStage(stage)].sides;
        const bool isSide = condition.kind == Condition::Kind::Side;
        const bool startsOnIt = isSide && before[condition.surface] != cycle_.stages()[stage].sides[condition.surface];
        if (!startsOnIt)
            list.push_back({stage, index, Place::Start, times.lo, valueAt(cycle_.startOf(stage), guard)});
        // After sliding the orbit is tangent anyway.
        else if (isFree(before[condition.surface]))
            list.push_back({stage, index, Place::Departure, times.lo, rateAt(cycle_.startOf(stage), guard)});
        if (&guard == site_.exitOf(stage))
            list.push_back({stage, index, Place::Arrival, times.hi, -rateAt(cycle_.endOf(stage), guard)});
        // The next stage's start answers for a side.
        else if (condition.kind == Condition::Kind::Weight)
            list.push_back({stage, index, Place::End, times.hi, valueAt(cycle_.endOf(stage), guard)});
    }

    const CycleEquations& equations_;
    const MeshedCycle& cycle_;
    CycleSite site_;
    double size_;
    /// At the nodes of the stage in hand.
    Vector times_;
    std::vector<Vector> margins_;
};

} // namespace

std::vector<Clearance> clearancesOf(const CycleEquations& equations, const MeshedCycle& cycle) {
    ClearanceGauge gauge(equations, cycle);
    std::vector<Clearance> list;
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        gauge.addStage(stage, list);
    return list;
}

bool areAllClear(const std::vector<Clearance>& clearances) {
    return std::ranges::all_of(clearances,
                               [](const Clearance& clearance) { return clearance.value >= -clearanceSlack; });
}

} // namespace switchplane
