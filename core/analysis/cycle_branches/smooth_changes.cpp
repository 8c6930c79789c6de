#include "core/analysis/cycle_branches/smooth_changes.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/analysis/cycle_branches/slow_changes.h"

namespace switchplane {
namespace {

using Locate = std::function<std::optional<CycleStride::Crossing>(double precision)>;

/// Where the secant method fails, bisection on the step's own mesh still gives some eight digits.
CycleEvent eventNear(CycleSolver& solver, Bifurcation::Kind kind, const CycleCondition& condition,
                     const CycleStride::Crossing& rough, const Locate& locate) {
    constexpr double bisected = 1e-8;
    std::optional<SolvedCycle> critical = pinDown(solver, condition, rough.solved);
    return {kind, condition,
            solver.sampleOf(critical ? std::move(*critical) : locate(bisected).value_or(rough).solved)};
}

std::optional<CycleEvent> turnWithin(CycleSolver& solver, const CycleSample& start, const CycleStride& stride) {
    const CycleCondition turn{CycleCondition::Kind::Turn};
    const auto rise = [&](const SolvedCycle& solved) { return turn.valueAt(solver.equations, solved); };
    const Locate locate = [&](double precision) {
        return stride.locate(rise, start.rise(), stride.end().rise(), precision);
    };
    const std::optional<CycleStride::Crossing> crossing = locate(roughPrecision);
    if (!crossing)
        return std::nullopt;
    if (start.multipliers.areClear() && stride.end().multipliers.areClear())
        return eventNear(solver, Bifurcation::Kind::CycleFold, turn, *crossing, locate);
    // With no multiplier to confirm it, a fold must show on a fine mesh too.
    std::optional<SolvedCycle> critical = pinDown(solver, turn, crossing->solved);
    if (!critical)
        return std::nullopt;
    return CycleEvent{Bifurcation::Kind::CycleFold, turn, solver.sampleOf(std::move(*critical))};
}

/// The size of the multiplier of a given rank is continuous, whichever of them meet or part.
std::optional<CycleEvent> multiplierCrossingWithin(CycleSolver& solver, const CycleSample& start,
                                                   const CycleStride& stride, bool goesStraight) {
    // Further from the circle, the multiplier has jumped across it.
    constexpr double onCircle = 0.1;
    const std::size_t rank = std::min(start.multipliers.unstableCount(), stride.end().multipliers.unstableCount());
    const auto ranked = [rank](const Multipliers& multipliers) {
        return rank < multipliers.values.size() ? multipliers.values[rank] : 0;
    };
    const auto excess = [&](const Multipliers& multipliers) {
        return std::asinh(std::log(std::abs(ranked(multipliers)) + 1e-300));
    };
    const auto excessOf = [&](const SolvedCycle& solved) {
        return excess(multipliersOf(solver.equations, solved.cycle));
    };
    const Locate locate = [&](double precision) {
        return stride.locate(excessOf, excess(start.multipliers), excess(stride.end().multipliers), precision);
    };
    const std::optional<CycleStride::Crossing> crossing = locate(roughPrecision);
    if (!crossing)
        return std::nullopt;
    const std::complex<double> value = ranked(multipliersOf(solver.equations, crossing->solved.cycle));
    using Kind = Bifurcation::Kind;
    if ((goesStraight || value.real() < 0) && std::abs(std::abs(value) - 1) > onCircle)
        return std::nullopt;
    if (value.imag() != 0)
        return eventNear(solver, Kind::Torus, {CycleCondition::Kind::Torus}, *crossing, locate);
    if (value.real() < 0)
        return eventNear(solver, Kind::PeriodDoubling, {CycleCondition::Kind::Doubling}, *crossing, locate);
    return eventNear(solver, goesStraight ? Kind::CycleTranscritical : Kind::CycleFold,
                     {CycleCondition::Kind::UnitMultiplier}, *crossing, locate);
}

/// Against the cycle's size.
double gapBetweenHalves(const MeshedCycle& cycle) {
    const CycleMetric metric(cycle);
    return metric.length(halfTurnGaps(cycle, cycle.unknowns())) / metric.length(swelling(cycle));
}

std::optional<CycleEvent> exactEventNear(CycleSolver& solver, Bifurcation::Kind kind,
                                         CycleCondition::Kind conditionKind, const MeshedCycle& guess) {
    const CycleCondition condition{conditionKind};
    // Next to a fold the parameter cannot be held, but the period can.
    for (const Vector& held : {parameterDirection(guess), durationDirection(guess, 0)}) {
        const std::optional<SolvedCycle> rough = solver.settle(guess, {held});
        if (std::optional<SolvedCycle> critical = rough ? pinDown(solver, condition, *rough) : std::nullopt)
            return CycleEvent{kind, condition, solver.sampleOf(std::move(*critical))};
    }
    return std::nullopt;
}

} // namespace

std::optional<CycleEvent> smoothChangeWithin(CycleSolver& solver, const CycleSample& start, const CycleStride& stride) {
    const CycleSample& end = stride.end();
    const bool isPlanar = solver.equations.isPlanar();
    const bool isSteep = std::max(std::abs(start.rise()), std::abs(end.rise())) > leastRise;
    const bool turns = isSteep && start.rise() * end.rise() < 0;
    const bool turnsClearly = turns && std::min(std::abs(start.rise()), std::abs(end.rise())) > leastRise;
    const bool areClear = start.multipliers.areClear() && end.multipliers.areClear();
    const bool changes = start.multipliers.unstableCount() != end.multipliers.unstableCount();
    // A family that turns with no change of its multipliers passes through a pitchfork, where another family has it.
    if (!isPlanar &&
        (areClear ? turns && start.multipliers.isOddBeyond(1) != end.multipliers.isOddBeyond(1) : turnsClearly))
        return turnWithin(solver, start, stride);
    if (changes && (areClear || (turns && isPlanar)))
        return multiplierCrossingWithin(solver, start, stride, isSteep && !turns);
    return std::nullopt;
}

bool halvesAreClosing(const CycleSample& sample) {
    constexpr double narrowGap = 0.03;
    // As a share of the gap.
    constexpr double probe = 0.01;
    const double gap = gapBetweenHalves(sample.cycle);
    const double size = CycleMetric(sample.cycle).length(swelling(sample.cycle));
    return gap < narrowGap && gapBetweenHalves(sample.cycle.moved(sample.tangent, probe * gap * size)) < gap;
}

std::optional<MeshedCycle> singleTurnWithin(const CycleStride& stride) {
    // A cycle whose halves are further apart, against its size, is far from going round twice.
    constexpr double largestGap = 0.7;
    constexpr double meshError = 1e-4;
    const auto [first, last] = stride.roughEnds();
    const CycleMetric metric(first);
    const Vector before = halfTurnGaps(first, first.unknowns());
    if (metric.length(before) > largestGap * metric.length(swelling(first)))
        return std::nullopt;
    // The step may have ended on the other family.
    if (gapBetweenHalves(last) < meshError)
        return halved(last);
    const double atStart = metric.product(before, before);
    const double atEnd = metric.product(before, halfTurnGaps(last, last.unknowns()));
    return atEnd < 0 ? halved(stride.guessAt(stride.length() * atStart / (atStart - atEnd))) : std::nullopt;
}

std::optional<CycleEvent> doublingNear(CycleSolver& solver, const MeshedCycle& guess) {
    return exactEventNear(solver, Bifurcation::Kind::PeriodDoubling, CycleCondition::Kind::Doubling, guess);
}

std::optional<CycleEvent> extinctionAhead(CycleSolver& solver, const CycleSample& sample) {
    // As a share of its scale, a population that is dying out is below this, and the parameter has all but stopped.
    constexpr double scarce = 1e-3;
    constexpr double stopped = 1e-3;
    const MeshedCycle& cycle = sample.cycle;
    Chart chart = cycle.chart();
    Vector unknowns = cycle.unknowns();
    for (std::size_t i = 0; i < cycle.dimension(); ++i) {
        const double fall = -cycle.interpolate(sample.tangent, sample.outline.extremeTimes[i][1])[i];
        if (chart.isLogarithmic[i] == 0 || sample.outline.extent[i].hi > scarce * chart.scale[i] ||
            std::abs(sample.rise()) > stopped * fall)
            continue;
        chart.isLogarithmic[i] = 0;
        for (std::size_t node = 0; node < cycle.nodeCount(); ++node)
            unknowns[node * cycle.dimension() + i] = 0;
    }
    if (chart.isLogarithmic == cycle.chart().isLogarithmic)
        return std::nullopt;
    return exactEventNear(solver, Bifurcation::Kind::CycleTranscritical, CycleCondition::Kind::UnitMultiplier,
                          {chart, cycle.isBackward(), cycle.stages(), unknowns});
}

} // namespace switchplane
