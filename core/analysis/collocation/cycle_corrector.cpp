#include "core/analysis/collocation/cycle_corrector.h"

#include "core/analysis/collocation/cycle_metric.h"
#include "core/analysis/collocation/cycle_site.h"
#include "core/numeric/arnoldi.h"
#include "core/numeric/cyclic_system.h"

namespace switchplane {
namespace {

class CycleAssembler {
public:
    CycleAssembler(const CycleEquations& equations, const MeshedCycle& cycle, const std::vector<Vector>& rows)
        : system(cycle.elements().size(), collocationDegree * cycle.dimension(), cycle.dimension(),
                 cycle.stages().size() + rows.size()),
          residuals(system.size()), equations_(equations), cycle_(cycle), site_(equations, cycle) {
        for (std::size_t element = 0; element < cycle.elements().size(); ++element) {
            for (std::size_t point = 0; point < collocationDegree; ++point)
                collocate(element, point);
        }
        for (std::size_t stage = 0; stage < cycle.stages().size(); ++stage) {
            if (const MotionGuard* const exit = site_.exitOf(stage))
                endStage(stage, *exit);
            else
                fixPhase(cycle.firstDuration() + stage);
        }
        for (std::size_t k = 0; k < rows.size(); ++k) {
            for (std::size_t column = 0; column < rows[k].size(); ++column)
                system.add(cycle.firstParameter() + k, column, rows[k][column]);
        }
    }

    CyclicSystem system;
    Vector residuals;

private:
    void collocate(std::size_t element, std::size_t index) {
        const CollocationPoint& point = gaussRule()[index];
        const MeshElement& span = cycle_.elements()[element];
        const std::size_t size = cycle_.dimension();
        const MeshPlace place{element, point.at};
        site_.moveTo(place, point.value);
        const Linearised& field = site_.linearised(site_.motionOf(span.stage));
        for (std::size_t i = 0; i < size; ++i) {
            const std::size_t row = cycle_.firstOfNode(element, index) + i;
            const std::span<double> entries = system.blockRow(row);
            for (std::size_t node = 0; node <= collocationDegree; ++node) {
                const double factor = -span.length * point.value[node];
                for (std::size_t k = 0; k < size; ++k)
                    entries[node * size + k] = factor * field.slopes(i, k);
                entries[node * size + i] += point.slope[node];
            }
            const double advance = span.length * field.values[i];
            residuals[row] = cycle_.combine(cycle_.unknowns(), element, point.slope, i) - advance;
            system.add(row, cycle_.firstDuration() + span.stage, -advance);
        }
        addOtherSlopes(cycle_.firstOfNode(element, index), field.slopes, -span.length, cycle_.timeAt(place));
    }

    /// Those by the parameters and by way of delayed values, for rows from `firstRow` on.
    void addOtherSlopes(std::size_t firstRow, const Matrix& slopes, double factor, double now) {
        for (std::size_t i = 0; i < slopes.rows; ++i) {
            for (std::size_t k = 0; k < equations_.scope.varied.size(); ++k)
                system.add(firstRow + i, cycle_.firstParameter() + k,
                           factor * slopes(i, equations_.firstParameterInput() + k));
        }
        for (std::size_t lag = 0; lag < site_.lags().size(); ++lag) {
            const CycleSite::Earlier& earlier = site_.lags()[lag];
            addDelayedSlopes(firstRow, slopes, factor, lag);
            // A longer stage between then and now moves the earlier time onward along the mesh.
            for (std::size_t stage = 0; stage < cycle_.stages().size(); ++stage) {
                const double shift = cycle_.timeIn(stage, now) - cycle_.timeIn(stage, earlier.time);
                for (std::size_t i = 0; i < slopes.rows; ++i)
                    system.add(firstRow + i, cycle_.firstDuration() + stage,
                               factor * shift * slopes(i, equations_.inputCount() + lag));
            }
        }
    }

    void addDelayedSlopes(std::size_t firstRow, const Matrix& slopes, double factor, std::size_t lag) {
        const std::size_t size = cycle_.dimension();
        const MeshPlace place = site_.lags()[lag].place;
        const NodeWeights weights = valueWeights(place.share);
        for (std::size_t i = 0; i < slopes.rows; ++i) {
            for (std::size_t k = 0; k < size; ++k) {
                const double slope = factor * slopes(i, (lag + 1) * size + k);
                for (std::size_t node = 0; node <= collocationDegree && slope != 0; ++node)
                    system.add(firstRow + i, cycle_.firstOfNode(place.element, node) + k, slope * weights[node]);
            }
        }
    }

    void endStage(std::size_t stage, const MotionGuard& exit) {
        const MeshPlace end = cycle_.endOf(stage);
        const std::size_t row = cycle_.firstDuration() + stage;
        site_.moveTo(end);
        const Linearised& margin = site_.linearised(exit.margin);
        // The margin has the model's units, and the row must have none.
        double steepness = 0;
        for (std::size_t k = 0; k < equations_.inputCount(); ++k)
            steepness += std::abs(margin.slopes(0, k));
        residuals[row] = margin.values[0] / steepness;
        for (std::size_t i = 0; i < cycle_.dimension(); ++i)
            system.add(row, cycle_.firstOfNode(end.element, collocationDegree) + i, margin.slopes(0, i) / steepness);
        addOtherSlopes(row, margin.slopes, 1 / steepness, cycle_.timeAt(end));
    }

    void fixPhase(std::size_t row) {
        for (std::size_t element = 0; element < cycle_.elements().size(); ++element) {
            for (std::size_t i = 0; i < cycle_.dimension(); ++i) {
                NodeWeights sums{};
                for (const CollocationPoint& point : gaussRule()) {
                    const double advance = point.weight * cycle_.combine(cycle_.unknowns(), element, point.slope, i);
                    for (std::size_t node = 0; node < sums.size(); ++node)
                        sums[node] += advance * point.value[node];
                }
                for (std::size_t node = 0; node < sums.size(); ++node)
                    system.add(row, cycle_.firstOfNode(element, node) + i, sums[node]);
            }
        }
    }

    const CycleEquations& equations_;
    const MeshedCycle& cycle_;
    CycleSite site_;
};

/// The largest change of a coordinate against the cycle's size, of a duration against itself, or of a parameter.
double relativeSizeOf(const Vector& step, const MeshedCycle& cycle) {
    const Vector sizes = widths(coordinateRanges(cycle));
    const double largest = std::ranges::max(sizes);
    double result = 0;
    for (std::size_t k = 0; k < cycle.firstDuration(); ++k) {
        const double size = std::max(sizes[k % sizes.size()], std::min(1.0, largest));
        result = std::max(result, std::abs(step[k]) / size);
    }
    for (std::size_t k = cycle.firstDuration(); k < step.size(); ++k)
        result = std::max(result, std::abs(step[k]));
    return result;
}

void payForSolving(const CycleEquations& equations, const MeshedCycle& cycle, Work& work) {
    // In the units of `Work`, fitted to timings. The fill of a system with delays grows with the square of its size.
    constexpr double productsPerUnit = 1650;
    constexpr double entriesPerUnit = 150;
    const auto unknowns = static_cast<double>(cycle.unknowns().size());
    // Each stage adds a row and a column to the elimination in every element.
    const auto front = static_cast<double>((collocationDegree + 2) * cycle.dimension() + cycle.stages().size());
    work.spend(unknowns * front * front / productsPerUnit);
    work.spend(equations.lagCount() > 0 ? unknowns * unknowns / entriesPerUnit : 0);
}

} // namespace

std::optional<SolvedCycle> correctCycle(const CycleEquations& equations, MeshedCycle guess,
                                        const std::vector<Vector>& rows, Work& work) {
    constexpr int mostSteps = 10;
    // The error that such a step leaves is about its square.
    constexpr double settledStep = 1e-4;
    // But the tangent is off by as much as the step, and where the parameter all but stands still its sign matters.
    constexpr double riseError = 0.01;
    constexpr double lastStep = 1e-8;
    // The linear model is not trusted further than this.
    constexpr double longestStep = 0.7;
    // A step may be longer than the one before, but not by this factor.
    constexpr double divergence = 2;
    double previous = HUGE_VAL;
    for (int i = 0; i < mostSteps && !work.isOver(); ++i) {
        payForSolving(equations, guess, work);
        CycleAssembler assembled(equations, guess, rows);
        std::vector<Vector> rights(rows.size(), Vector(assembled.system.size()));
        for (std::size_t k = 0; k < rows.size(); ++k)
            rights[k][guess.firstParameter() + k] = 1;
        rights.push_back(std::move(assembled.residuals));
        std::optional<std::vector<Vector>> solutions = assembled.system.solve(rights);
        if (!solutions)
            break;
        const double size = relativeSizeOf(solutions->back(), guess);
        if (!(size < std::max(settledStep, divergence * previous)))
            break;
        // After two such steps only rounding is left.
        const bool wasSettled = std::exchange(previous, size) < settledStep;
        guess = guess.moved(solutions->back(), -std::min(1.0, longestStep / size));
        solutions->pop_back();
        const double rise = rows.size() == 1 ? std::abs(solutions->front().back()) : 1;
        if (size < std::clamp(riseError * rise, lastStep, settledStep) || (size < settledStep && wasSettled))
            return SolvedCycle{std::move(guess), std::move(*solutions)};
    }
    return std::nullopt;
}

std::optional<Vector> branchingDirection(const CycleEquations& equations, const MeshedCycle& cycle) {
    const Vector row = parameterDirection(cycle);
    // The system is all but singular, so nearly all of any solution lies along its kernel.
    const CycleAssembler assembled(equations, cycle, {row});
    const std::optional<std::vector<Vector>> solutions = assembled.system.solve({irregularVector(row.size())});
    if (!solutions)
        return std::nullopt;
    return CycleMetric(cycle).normalised(solutions->front());
}

} // namespace switchplane
