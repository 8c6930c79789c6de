#include "core/analysis/cycle_branches/family_limits.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/cycle_branches/slow_places.h"

#include <numbers>

namespace switchplane {
namespace {

/// From the cycle's value of the parameter to the point's, as a share of the range.
double shareUntil(const Bifurcation& point, const MeshedCycle& cycle) {
    return (point.value - cycle.parameter()) / cycle.chart().ranges.front().width();
}

bool givesBirth(const Bifurcation& point, const CycleSample& sample, double remaining) {
    // The parameter goes with the first to the fourth power of the size, so that this share of `remaining` is left.
    constexpr Interval shares{0.15, 1.3};
    constexpr double nearValue = 5e-3;
    constexpr double sameValue = 1e-7;
    constexpr double periodError = 0.03;
    // In sizes of the cycle. The point also moves with the parameter.
    constexpr double reach = 3;
    using Kind = Bifurcation::Kind;
    const MeshedCycle& cycle = sample.cycle;
    const double gap = shareUntil(point, cycle);
    const bool fits =
        point.kind == Kind::Hopf
            ? std::abs(point.frequency * cycle.period() / (2 * std::numbers::pi) - 1) < periodError
            : point.kind == Kind::PseudoHopf || point.kind == Kind::Boundary || point.kind == Kind::TwoFold;
    return fits && std::abs(gap) < nearValue && (shares.contains(gap / remaining) || std::abs(gap) < sameValue) &&
           scaledDistance(point.state, cycle.stateAt(0), cycle.chart().scale) <
               reach * (sample.outline.size + std::abs(gap));
}

} // namespace

const Bifurcation* birthAhead(const CycleSample& sample, const std::vector<Bifurcation>& known) {
    constexpr double small = 0.01;
    const double growth = growthRate(sample.cycle, sample.tangent);
    if (sample.outline.size > small || growth >= 0)
        return nullptr;
    const auto found = std::ranges::find_if(
        known, [&](const Bifurcation& point) { return givesBirth(point, sample, -sample.rise() / growth); });
    return found == known.end() ? nullptr : &*found;
}

const Bifurcation* pointOnCycle(const CycleEquations& equations, const CycleSample& sample,
                                const std::vector<Bifurcation>& known) {
    constexpr double sameValue = 2e-5;
    constexpr double samePlace = 5e-3;
    const Cycle plain = plainCycle(equations, sample.cycle, sample.outline.extent, sample.multipliers);
    const auto found = std::ranges::find_if(known, [&](const Bifurcation& point) {
        return std::abs(shareUntil(point, sample.cycle)) < sameValue &&
               plain.distanceTo(point.state, equations.scope.scale) < samePlace;
    });
    return found == known.end() ? nullptr : &*found;
}

double driftWithPeriod(const CycleSample& sample) {
    // As a share of the size, for a unit of the period's logarithm. Along a canard the parameter stays, but not this.
    constexpr double sameShape = 5e-3;
    const MeshedCycle& cycle = sample.cycle;
    const double lengthening = periodRate(cycle, sample.tangent);
    for (std::size_t i = 0; i < cycle.dimension(); ++i) {
        for (const double time : sample.outline.extremeTimes[i]) {
            const double change =
                cycle.interpolate(sample.tangent, time)[i] * cycle.chart().stretchAt(i, cycle.stateAt(time)[i]);
            if (!(std::abs(change) / cycle.chart().scale[i] < sameShape * sample.outline.size * lengthening))
                return HUGE_VAL;
        }
    }
    return sample.rise() / lengthening;
}

const Bifurcation* foldAhead(const CycleEquations& equations, const CycleSample& sample,
                             const std::vector<Bifurcation>& known) {
    // With an inverse square root, half of the drift is still to come.
    constexpr Interval shares{0.47, 0.53};
    constexpr double slowDrift = 2e-4;
    constexpr double samePlace = 0.02;
    const double drift = driftWithPeriod(sample);
    if (std::abs(drift) > slowDrift)
        return nullptr;
    const Vector slowest = slowPlacesOf(equations, sample.cycle).front().state;
    const auto found = std::ranges::find_if(known, [&](const Bifurcation& point) {
        return point.kind == Bifurcation::Kind::Fold && shares.contains(shareUntil(point, sample.cycle) / drift) &&
               scaledDistance(point.state, slowest, equations.scope.scale) < samePlace * sample.outline.size;
    });
    return found == known.end() ? nullptr : &*found;
}

std::optional<Bifurcation> loopNear(const CycleEquations& equations, const CycleSample& sample) {
    using Kind = Bifurcation::Kind;
    std::vector<Vector> saddles;
    for (const SlowPlace& place : slowPlacesOf(equations, sample.cycle)) {
        if (std::optional<Vector> saddle = restingPointAt(equations, sample.cycle, place))
            saddles.push_back(std::move(*saddle));
    }
    if (saddles.empty())
        return std::nullopt;
    const bool slides =
        std::ranges::any_of(sample.cycle.stages(), [](const Stage& stage) { return boundCount(stage.sides) > 0; });
    const Kind kind = saddles.size() > 1 ? Kind::Heteroclinic : slides ? Kind::SlidingHomoclinic : Kind::Homoclinic;
    return Bifurcation{kind, sample.cycle.parameter(), saddles.front()};
}

} // namespace switchplane
