#include "core/analysis/cycle_branches/family_limits.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/cycle_branches/cycle_condition.h"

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

/// Next to a saddle of the loop, the logarithm of the speed grows with the period. Elsewhere it stays.
bool hasDeepened(const SlowPlace& place, const std::vector<SlowPlace>& before, double lengthening,
                 const Vector& scale) {
    // Of the growth that is expected. Or else a factor of this much, since the speed cannot fall below its error.
    constexpr double share = 0.3;
    constexpr double plainFall = 100;
    constexpr double samePlace = 0.05;
    const auto twin = std::ranges::find_if(
        before, [&](const SlowPlace& other) { return scaledDistance(other.state, place.state, scale) < samePlace; });
    return twin == before.end() ||
           std::log(twin->speed / place.speed) >
               std::min(std::log(plainFall), -share * (lengthening - 1) * std::log(twin->speed));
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
    const Vector slowest = slowPlacesOf(equations, sample.cycle, SpeedOf::Coordinates).front().state;
    const auto found = std::ranges::find_if(known, [&](const Bifurcation& point) {
        return point.kind == Bifurcation::Kind::Fold && shares.contains(shareUntil(point, sample.cycle) / drift) &&
               scaledDistance(point.state, slowest, equations.scope.scale) < samePlace * sample.outline.size;
    });
    return found == known.end() ? nullptr : &*found;
}

std::optional<Bifurcation> loopNear(const CycleEquations& equations, const MeshedCycle& cycle,
                                    const MeshedCycle& earlier, bool isLast) {
    using Kind = Bifurcation::Kind;
    const std::vector<SlowPlace> before = slowPlacesOf(equations, earlier, SpeedOf::Values);
    std::vector<Vector> saddles;
    for (const SlowPlace& place : slowPlacesOf(equations, cycle, SpeedOf::Values)) {
        std::optional<Vector> saddle = restingPointAt(equations, cycle, place);
        if (saddle && hasDeepened(place, before, cycle.period() / earlier.period(), equations.scope.scale))
            saddles.push_back(std::move(*saddle));
    }
    if (saddles.empty())
        return std::nullopt;
    const bool slides =
        std::ranges::any_of(cycle.stages(), [](const Stage& stage) { return boundCount(stage.sides) > 0; });
    Bifurcation loop{saddles.size() > 1 ? Kind::Heteroclinic
                     : slides           ? Kind::SlidingHomoclinic
                                        : Kind::Homoclinic,
                     cycle.parameter(), saddles.front()};
    const bool isOnAxis =
        !std::ranges::equal(loop.state, cycle.chart().isLogarithmic,
                            [](double value, char isLogarithmic) { return value != 0 || isLogarithmic == 0; });
    // In logarithms a canard that ends at an axis looks just like such a loop, until its period stops growing.
    constexpr double longWay = 4;
    if (isOnAxis && !isLast && cycle.period() < longWay * earlier.period())
        return std::nullopt;
    const SpeedOf measure = isOnAxis ? SpeedOf::Values : SpeedOf::Coordinates;
    const double level = slowPlacesOf(equations, earlier, measure).front().speed;
    loop.critical =
        std::make_shared<CriticalCycle>(CriticalCycle{earlier, {CycleCondition::Kind::Slowness, 0, level, measure}});
    return loop;
}

bool haveOneShape(const CycleEquations& equations, const MeshedCycle& first, const MeshedCycle& second) {
    // As a share of the size. The shorter of two cycles near a loop cuts the corner at the saddle by less.
    constexpr double samePlace = 0.03;
    const CycleOutline outline(second);
    const Cycle plain = plainCycle(equations, second, outline.extent, {});
    for (std::size_t node = 0; node < first.nodeCount(); ++node) {
        if (plain.distanceTo(first.stateAt(first.timeOfNode(node)), equations.scope.scale) > samePlace * outline.size)
            return false;
    }
    return true;
}

} // namespace switchplane
