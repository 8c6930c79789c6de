#include "core/analysis/cycle_branches/cycle_condition.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/cycle_branches/slow_places.h"

namespace switchplane {
namespace {

/// The logarithm of the size of the multiplier that is nearest to the unit circle, among those of one kind.
double nearestToCircle(const Multipliers& multipliers, CycleCondition::Kind kind) {
    using Kind = CycleCondition::Kind;
    double nearest = HUGE_VAL;
    for (const std::complex<double> value : multipliers.values) {
        const Kind own = value.imag() != 0 ? Kind::Torus : value.real() < 0 ? Kind::Doubling : Kind::UnitMultiplier;
        const double logarithm = std::log(std::abs(value));
        nearest = own == kind && std::abs(logarithm) < std::abs(nearest) ? logarithm : nearest;
    }
    return nearest;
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
    case Kind::Slowness: return std::log(slowPlacesOf(equations, solved.cycle).front().speed / level);
    default: return nearestToCircle(multipliersOf(equations, solved.cycle), kind);
    }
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
