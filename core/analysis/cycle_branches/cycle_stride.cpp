#include "core/analysis/cycle_branches/cycle_stride.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/mesh_cutting.h"
#include "core/numeric/root.h"

namespace switchplane {
namespace {

double strayOf(const CycleSample& start, const Vector& rate, double length, const Fingerprint& reached) {
    double stray = 0;
    for (std::size_t k = 0; k < reached.size(); ++k)
        stray = std::max(stray, std::abs(reached[k] - start.fingerprint[k] - length * rate[k]));
    return stray;
}

/// At right angles to the tangent. It saves about one of Newton's steps in three.
Vector curvatureOf(const CyclePace& pace, const SolvedCycle& base) {
    const Vector& tangent = base.tangents.front();
    if (!pace.before)
        return Vector(tangent.size());
    const CycleMetric metric(base.cycle);
    Vector curvature = carriedOver(pace.before->tangents.front(), pace.before->cycle, base.cycle);
    const double along = metric.product(curvature, tangent);
    for (std::size_t k = 0; k < curvature.size(); ++k)
        curvature[k] = (along * tangent[k] - curvature[k]) / pace.lengthBefore;
    return curvature;
}

/// Whether the multipliers have changed as by at most one bifurcation.
bool isSimpleChange(const Multipliers& before, const Multipliers& after) {
    // From a multiplier of this size to one that drowns the others, much may have happened.
    constexpr double moderate = 1e3;
    // And so it may, if one that was on the unit circle has gone further than this from it.
    constexpr double nearCircle = 0.3;
    // The largest may turn its sign within a step, and pass through the unit circle on the way.
    if (before.isLeadingSure() && after.isLeadingSure() && !(before.areSure() && after.areSure()) &&
        before.values.front().real() * after.values.front().real() < 0)
        return false;
    if (before.areClear() != after.areClear()) {
        const auto& [clear, unclear] = before.areClear() ? std::tie(before, after) : std::tie(after, before);
        const auto isNearCircle = [](std::complex<double> value) {
            return std::abs(std::log(std::abs(value))) < nearCircle;
        };
        return unclear.areSure() ? std::ranges::any_of(clear.values, isNearCircle)
                                 : std::abs(clear.values.front()) > moderate;
    }
    if (!before.areClear())
        return true;
    const std::size_t fewer = std::min(before.unstableCount(), after.unstableCount());
    const Multipliers& unstable = before.unstableCount() > fewer ? before : after;
    const std::size_t change = unstable.unstableCount() - fewer;
    if (change == 0)
        return before.isOddBeyond(-1) == after.isOddBeyond(-1);
    return change == 1 || (change == 2 && unstable.values[fewer].imag() != 0);
}

} // namespace

std::optional<CycleStride> CycleStride::from(CycleSolver& solver, const CycleSample& start, CyclePace& pace,
                                             double parameterStep, double meshTolerance) {
    // A correction beyond this share of the step may have reached another family.
    constexpr double largestBend = 0.3;
    // What a new mesh alone may move a cycle, as a share of its size.
    constexpr double meshShift = 2e-4;
    // Into this many at most should an element have to be cut after a step.
    constexpr double worstMesh = 3;
    // In shares of the longest step: where a family is lost, and where two bifurcations are no longer told apart.
    constexpr double shortest = 1e-4;
    constexpr double shortestForTwo = 2e-3;
    // The next step aims at this share of what is allowed, and is at most twice as long.
    constexpr double aim = 0.75;
    SolvedCycle base = solver.remeshed({start.cycle, {start.tangent}}, meshTolerance);
    const Vector& tangent = base.tangents.front();
    const CycleMetric metric(base.cycle);
    const Vector rate = fingerprintRate(solver.equations, start.cycle, start.outline, start.tangent);
    const double longest = std::min(longestCycleStep(base.cycle, tangent), parameterStep / std::abs(rate.front()));
    const double allowance = meshShift * metric.length(swelling(base.cycle));
    const Vector curvature = curvatureOf(pace, base);
    for (double wanted = std::min(pace.step, longest); wanted > shortest * longest && !solver.work.isOver();
         wanted /= 2) {
        const MeshedCycle predicted = base.cycle.moved(tangent, wanted);
        std::optional<SolvedCycle> solved = solver.solve(predicted.moved(curvature, wanted * wanted / 2), {tangent});
        if (!solved || std::ranges::max(elementsNeeded(solved->cycle, meshTolerance)) > worstMesh)
            continue;
        Vector bend = directionBetween(predicted, solved->cycle);
        const double bendShare = metric.length(bend) / (largestBend * wanted + allowance);
        if (bendShare > 1 || !(solved = solver.settle(std::move(*solved), meshTolerance)))
            continue;
        CycleSample end = solver.sampleOf(std::move(*solved));
        const double strayShare = std::sqrt(strayOf(start, rate, wanted, end.fingerprint) / largestStray);
        if (!(strayShare <= 1) ||
            (wanted > shortestForTwo * longest && !isSimpleChange(start.multipliers, end.multipliers)))
            continue;
        pace = {wanted * std::min(2.0, aim / std::max(bendShare, strayShare)), base, wanted};
        return CycleStride(solver, std::move(base), std::move(bend), wanted, std::move(end));
    }
    pace = {};
    return solver.equations.lagCount() > 0 ? overKink(solver, start, std::move(base), longest) : std::nullopt;
}

std::optional<CycleStride> CycleStride::overKink(CycleSolver& solver, const CycleSample& start, SolvedCycle base,
                                                 double longest) {
    // As shares of the longest step.
    constexpr std::array leaps{3e-3, 2e-2};
    const Vector still(start.fingerprint.size());
    for (const double share : leaps) {
        const double length = share * longest;
        const MeshedCycle predicted = base.cycle.moved(base.tangents.front(), length);
        std::optional<SolvedCycle> solved = solver.solve(predicted, base.tangents);
        Vector bend = solved ? directionBetween(predicted, solved->cycle) : Vector();
        if (!solved || !(solved = solver.settle(std::move(*solved))))
            continue;
        CycleSample end = solver.sampleOf(std::move(*solved));
        if (strayOf(start, still, 0, end.fingerprint) < 2 * largestStray)
            return CycleStride(solver, std::move(base), std::move(bend), length, std::move(end));
    }
    return std::nullopt;
}

MeshedCycle CycleStride::guessAt(double position) const {
    return start_.cycle.moved(start_.tangents.front(), position).moved(bend_, std::pow(position / fullLength_, 2));
}

std::optional<CycleStride::Crossing> CycleStride::locate(const std::function<double(const SolvedCycle&)>& test,
                                                         double atStart, double atEnd, double precision) const {
    std::optional<Crossing> best;
    double least = HUGE_VAL;
    const auto valueAt = [&](double position) {
        std::optional<SolvedCycle> solved = solver_->solve(guessAt(position), start_.tangents);
        // A zero ends the search. Right at a branch point there is no regular solution.
        const double value = solved ? test(*solved) : 0;
        if (solved && std::abs(value) < least) {
            least = std::abs(value);
            best = {position, std::move(*solved)};
        }
        return value;
    };
    if (atStart * atEnd < 0)
        std::ignore = narrowSignChange(valueAt, {0, length_}, atStart, atEnd, precision * length_);
    return best;
}

void CycleStride::cutAt(double position, CycleSample sample) {
    length_ = position;
    end_ = std::move(sample);
}

} // namespace switchplane
