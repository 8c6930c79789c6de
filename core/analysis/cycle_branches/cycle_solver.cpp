#include "core/analysis/cycle_branches/cycle_solver.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/delayed_corners.h"
#include "core/analysis/collocation/mesh_cutting.h"

namespace switchplane {

CycleSample::CycleSample(const CycleEquations& equations, SolvedCycle solved)
    : cycle(std::move(solved.cycle)), tangent(CycleMetric(cycle).normalised(std::move(solved.tangents.front()))),
      outline(cycle), fingerprint(fingerprintOf(equations, cycle.parameterShares(), cycle.period(), outline.extent)),
      multipliers(multipliersOf(equations, cycle)), clearances(clearancesOf(equations, cycle)) {}

CycleSample CycleSample::turnedAround() const {
    CycleSample turned = *this;
    turned.tangent = opposite(tangent);
    return turned;
}

std::optional<SolvedCycle> CycleSolver::solve(const MeshedCycle& guess, const std::vector<Vector>& directions) {
    // Beyond these, one step takes seconds.
    constexpr std::size_t mostUnknowns = 20'000;
    constexpr std::size_t mostWithDelays = 2'500;
    if (guess.unknowns().size() > (equations.lagCount() > 0 ? mostWithDelays : mostUnknowns))
        return std::nullopt;
    const CycleMetric metric(guess);
    std::vector<Vector> rows;
    rows.reserve(directions.size());
    for (const Vector& direction : directions)
        rows.push_back(metric.rowOf(metric.normalised(direction)));
    return correctCycle(equations, guess, rows, work);
}

std::optional<SolvedCycle> CycleSolver::settle(const MeshedCycle& guess, const std::vector<Vector>& directions,
                                               double tolerance) {
    std::optional<SolvedCycle> solved = solve(guess, directions);
    return solved ? settle(std::move(*solved), tolerance) : std::nullopt;
}

std::optional<SolvedCycle> CycleSolver::settle(SolvedCycle solved, double tolerance) {
    // An element that is this much too long has ten times the error that is aimed at.
    constexpr double acceptable = 1.45;
    // A corner that is off by this share of the period makes an error of about its square.
    const double misalignment = std::max(2 * shortestElement, std::sqrt(tolerance) / 30);
    constexpr int mostRounds = 6;
    const auto isGood = [&](const MeshedCycle& cycle) {
        return std::ranges::max(elementsNeeded(cycle, tolerance)) <= acceptable &&
               misalignmentOf(cycle, delayedCornersOf(equations, cycle)) <= misalignment;
    };
    for (int round = 0; round < mostRounds && !isGood(solved.cycle); ++round) {
        const SolvedCycle guess = remeshed(solved, tolerance);
        std::optional<SolvedCycle> next = solve(guess.cycle, guess.tangents);
        if (!next)
            return std::nullopt;
        solved = std::move(*next);
    }
    return solved;
}

CycleSample CycleSolver::sampleOf(SolvedCycle solved) {
    return {equations, std::move(solved)};
}

std::optional<CycleSample> CycleSolver::sampleNear(const MeshedCycle& guess, const Vector& direction) {
    std::optional<SolvedCycle> solved = settle(guess, {direction});
    if (!solved)
        return std::nullopt;
    CycleSample sample = sampleOf(std::move(*solved));
    return areAllClear(sample.clearances) ? std::optional(std::move(sample)) : std::nullopt;
}

SolvedCycle CycleSolver::remeshed(const SolvedCycle& solved, double tolerance) const {
    SolvedCycle result{adapted(solved.cycle, tolerance, delayedCornersOf(equations, solved.cycle)), {}};
    const CycleMetric metric(result.cycle);
    for (const Vector& tangent : solved.tangents)
        result.tangents.push_back(metric.normalised(carriedOver(tangent, solved.cycle, result.cycle)));
    return result;
}

double longestCycleStep(const MeshedCycle& cycle, const Vector& direction) {
    constexpr double longest = 0.15;
    // The largest relative changes. The size may treble, or fall to a third.
    constexpr Interval sizeChange{-0.67, 2};
    constexpr double durationChange = 0.7;
    constexpr double periodChange = 0.3;
    const double growth = growthRate(cycle, direction);
    double step = std::min({longest, std::abs((growth < 0 ? sizeChange.lo : sizeChange.hi) / growth),
                            std::abs(periodChange / periodRate(cycle, direction))});
    for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage)
        step = std::min(step, std::abs(durationChange / direction[cycle.firstDuration() + stage]));
    return step;
}

} // namespace switchplane
