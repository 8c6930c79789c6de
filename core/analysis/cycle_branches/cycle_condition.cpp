#include "core/analysis/cycle_branches/cycle_condition.h"

#include "core/analysis/collocation/cycle_metric.h"

namespace switchplane {
namespace {

/// The logarithm of the size of the complex multiplier that is nearest to the unit circle.
double nearestPairOf(const Multipliers& multipliers) {
    double nearest = HUGE_VAL;
    for (const std::complex<double> value : multipliers.values) {
        const double logarithm = std::log(std::abs(value));
        nearest = value.imag() != 0 && std::abs(logarithm) < std::abs(nearest) ? logarithm : nearest;
    }
    return nearest;
}

/// The characteristic polynomial at 1 or −1. Unlike one multiplier, it stays smooth where two meet or pass zero.
double characteristicAt(const Multipliers& multipliers, double target) {
    // The one multiplier of a planar cycle is an exponential.
    if (multipliers.values.size() == 1 && target > 0 && multipliers.values.front().real() > 0)
        return std::log(multipliers.values.front().real());
    std::complex<double> product = multipliers.values.empty() ? NAN : 1;
    for (const std::complex<double> value : multipliers.values)
        product *= 1.0 - target * value;
    return product.real();
}

/// The determinant of the tangents' parts in the parameters.
double turnOf(const SolvedCycle& solved) {
    const auto part = [&](std::size_t tangent, std::size_t parameter) {
        return solved.tangents[tangent][solved.cycle.firstParameter() + parameter];
    };
    return solved.tangents.size() == 1 ? part(0, 0) : part(0, 0) * part(1, 1) - part(0, 1) * part(1, 0);
}

} // namespace

double CycleCondition::valueAt(const CycleEquations& equations, const SolvedCycle& solved) const {
    switch (kind) {
    case Kind::Clearance: return clearancesOf(equations, solved.cycle).at(index).value;
    case Kind::Turn: return turnOf(solved);
    case Kind::Slowness: return std::log(slowPlacesOf(equations, solved.cycle, measure).front().speed / level);
    case Kind::UnitMultiplier: return characteristicAt(multipliersOf(equations, solved.cycle), 1);
    case Kind::Doubling: return characteristicAt(multipliersOf(equations, solved.cycle), -1);
    case Kind::Torus: return nearestPairOf(multipliersOf(equations, solved.cycle));
    }
    return NAN;
}

std::optional<SolvedCycle> meetCondition(CycleSolver& solver, const CycleCondition& condition, const MeshedCycle& guess,
                                         const std::vector<Vector>& directions, SecantSearch& search) {
    constexpr int mostSteps = 10;
    // As a share of the reach: the first step, if the slope is not known.
    constexpr double probe = 3e-3;
    // A shorter step than this many tolerances says more of noise than of the slope.
    constexpr double telling = 3;
    std::optional<SolvedCycle> solved = solver.solve(guess, directions);
    double travelled = 0;
    double step = 0;
    double previous = 0;
    for (int i = 0; i < mostSteps && solved; ++i) {
        const double value = condition.valueAt(solver.equations, *solved);
        if (i > 0 && (search.slope == 0 || std::abs(step) > telling * search.tolerance))
            search.slope = (value - previous) / step;
        previous = value;
        step = search.slope == 0 ? probe * search.reach : -value / search.slope;
        travelled += step;
        if (!std::isfinite(value) || !(std::abs(travelled) <= search.reach))
            break;
        solved->cycle = solved->cycle.moved(solved->tangents.front(), step);
        if (search.slope != 0 && std::abs(step) < search.tolerance)
            return solved;
        solved = solver.solve(solved->cycle, directions);
    }
    return std::nullopt;
}

std::optional<SolvedCycle> pinDown(CycleSolver& solver, const CycleCondition& condition, const SolvedCycle& rough) {
    // The last step is taken along the tangent, so its own error is far smaller still.
    constexpr double tolerance = 1e-7;
    const std::optional<SolvedCycle> fine = solver.settle(rough, fineMeshTolerance);
    if (!fine)
        return std::nullopt;
    const Vector tangent = CycleMetric(fine->cycle).normalised(fine->tangents.front());
    SecantSearch search{tolerance, longestCycleStep(fine->cycle, tangent) / 2};
    return meetCondition(solver, condition, fine->cycle, {tangent}, search);
}

} // namespace switchplane
