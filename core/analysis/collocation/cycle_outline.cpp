#include "core/analysis/collocation/cycle_outline.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/numeric/minimum.h"

namespace switchplane {
namespace {

/// A diagram of periods spans about this much of their logarithm.
constexpr double periodUnit = 4;

/// Of `sign` times the coordinate.
Minimum lowestOf(const MeshedCycle& cycle, std::size_t variable, double sign) {
    const std::size_t count = cycle.nodeCount();
    const auto atNode = [&](std::size_t node) {
        return sign * cycle.unknowns()[node % count * cycle.dimension() + variable];
    };
    const auto atTime = [&](double time) {
        const MeshPlace place = cycle.placeAt(time);
        return sign * cycle.combine(cycle.unknowns(), place.element, valueWeights(place.share), variable);
    };
    Minimum lowest{0, atNode(0)};
    for (std::size_t node = 1; node < count; ++node)
        lowest = atNode(node) < lowest.value ? Minimum{cycle.timeOfNode(node), atNode(node)} : lowest;
    for (std::size_t node = 0; node < count; ++node) {
        const double before = atNode(node + count - 1);
        const double after = atNode(node + 1);
        // Between its neighbours a trough cannot sink by more than it has already.
        const double depth = std::max(before, after) - atNode(node);
        if (atNode(node) >= before || atNode(node) > after || atNode(node) - depth > lowest.value)
            continue;
        const double from = node == 0 ? cycle.timeOfNode(count - 1) - cycle.period() : cycle.timeOfNode(node - 1);
        const Minimum found =
            minimumWithin(atTime, {from, node + 1 == count ? cycle.period() : cycle.timeOfNode(node + 1)});
        lowest = found.value < lowest.value ? found : lowest;
    }
    // What Newton's method leaves of an exact zero.
    constexpr double noise = 1e-13;
    return {lowest.at, std::abs(lowest.value) < noise ? 0 : sign * lowest.value};
}

/// In scales, from the middle of where cycles are expected.
double offsetOf(const CycleEquations& equations, std::size_t variable, double value) {
    return (value - equations.scope.box[variable].middle()) / equations.scope.scale[variable];
}

/// Far outside the picture only the order of magnitude counts.
double compressed(double offset) {
    return std::asinh(std::asinh(offset));
}

double compressionAt(double offset) {
    return 1 / (std::hypot(1, offset) * std::hypot(1, std::asinh(offset)));
}

Cycle::Kind kindOfStages(const CycleEquations& equations, const MeshedCycle& cycle) {
    Cycle::Kind kind = Cycle::Kind::Smooth;
    for (const Stage& stage : cycle.stages()) {
        if (boundCount(stage.sides) > 0)
            return Cycle::Kind::Sliding;
        for (std::size_t k = 0; k < stage.sides.size(); ++k)
            kind = stage.sides[k] != cycle.stages().front().sides[k] && !equations.isKink(k) ? Cycle::Kind::Crossing
                                                                                             : kind;
    }
    return kind;
}

Path pathOf(const MeshedCycle& cycle) {
    // Enough that a circle looks round.
    constexpr std::size_t fewestSamples = 120;
    const std::size_t chords = std::max(collocationDegree, 1 + fewestSamples / cycle.elements().size());
    Path path{cycle.dimension() + 1, 0, {}, {}};
    for (std::size_t k = 0; k < cycle.elements().size(); ++k) {
        const std::size_t stage = cycle.elements()[k].stage;
        for (std::size_t i = k == cycle.startOf(stage).element ? 0 : 1; i <= chords; ++i) {
            const double share = static_cast<double>(i) / static_cast<double>(chords);
            const NodeWeights weights = valueWeights(share);
            for (std::size_t variable = 0; variable < cycle.dimension(); ++variable)
                path.values.push_back(
                    cycle.chart().valueOf(variable, cycle.combine(cycle.unknowns(), k, weights, variable)));
            path.values.push_back(cycle.timeAt({k, share}));
            path.phases.push_back(boundCount(cycle.stages()[stage].sides) > 0 ? Phase::Sliding : Phase::Free);
        }
    }
    return path;
}

} // namespace

CycleOutline::CycleOutline(const MeshedCycle& cycle) {
    const Chart& chart = cycle.chart();
    for (std::size_t i = 0; i < cycle.dimension(); ++i) {
        const Minimum least = lowestOf(cycle, i, 1);
        const Minimum greatest = lowestOf(cycle, i, -1);
        extent.push_back({chart.valueOf(i, least.value), chart.valueOf(i, greatest.value)});
        extremeTimes.push_back({least.at, greatest.at});
        size = std::max(size, extent.back().width() / chart.scale[i]);
    }
}

Fingerprint fingerprintOf(const CycleEquations& equations, Vector parameterShares, double period, const Box& extent) {
    Fingerprint print = std::move(parameterShares);
    print.push_back(std::log(period) / periodUnit);
    for (std::size_t i = 0; i < extent.size(); ++i) {
        print.push_back(compressed(offsetOf(equations, i, extent[i].lo)));
        print.push_back(compressed(offsetOf(equations, i, extent[i].hi)));
    }
    return print;
}

Vector fingerprintRate(const CycleEquations& equations, const MeshedCycle& cycle, const CycleOutline& outline,
                       const Vector& direction) {
    Vector rate(direction.begin() + static_cast<std::ptrdiff_t>(cycle.firstParameter()), direction.end());
    rate.push_back(periodRate(cycle, direction) / periodUnit);
    for (std::size_t i = 0; i < cycle.dimension(); ++i) {
        for (std::size_t end = 0; end < 2; ++end) {
            const double value = end == 0 ? outline.extent[i].lo : outline.extent[i].hi;
            const double change =
                cycle.interpolate(direction, outline.extremeTimes[i][end])[i] * cycle.chart().stretchAt(i, value);
            rate.push_back(change / equations.scope.scale[i] * compressionAt(offsetOf(equations, i, value)));
        }
    }
    return rate;
}

Cycle plainCycle(const CycleEquations& equations, const MeshedCycle& cycle, const Box& extent,
                 const Multipliers& multipliers) {
    Orbit turn;
    turn.path = pathOf(cycle.isBackward() ? reversed(cycle) : cycle);
    turn.endTime = cycle.period();
    turn.endState = cycle.stateAt(0);
    return {kindOfStages(equations, cycle),
            multipliers.areStable(),
            cycle.period(),
            multipliers.values,
            std::move(turn),
            extent};
}

} // namespace switchplane
