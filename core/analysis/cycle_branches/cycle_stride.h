// One step of pseudo-arclength continuation along a family of cycles, and the cycles within that step.
#pragma once

#include "core/analysis/cycle_branches/cycle_solver.h"

namespace switchplane {

/// As a share of a step: where the secant method can take over.
inline constexpr double roughPrecision = 1e-3;

/// What one step along a family tells of the next.
struct CyclePace {
    double step = HUGE_VAL;
    /// The cycle at which the last step began, with its tangent. Two tangents give the curvature.
    std::optional<SolvedCycle> before{};
    double lengthBefore = 0;
};

/// Positions within it are lengths along the tangent at its start.
class CycleStride {
public:
    /// Tries the pace's step, and then shorter ones, until the end lies where the tangent says it should. It then sets
    /// the pace for the next. `parameterStep` is the longest, as a share of the range.
    [[nodiscard]] static std::optional<CycleStride> from(CycleSolver& solver, const CycleSample& start, CyclePace& pace,
                                                         double parameterStep, double meshTolerance);

    [[nodiscard]] double length() const { return length_; }
    [[nodiscard]] const CycleSample& end() const { return end_; }
    /// At the start and at the end of the whole step, on one mesh. They solve the equations only roughly.
    [[nodiscard]] std::array<MeshedCycle, 2> roughEnds() const { return {start_.cycle, guessAt(fullLength_)}; }
    [[nodiscard]] MeshedCycle guessAt(double position) const;

    struct Crossing {
        double position;
        SolvedCycle solved;
    };
    /// Where a test function changes sign, given its values at the two ends, to this share of the step.
    [[nodiscard]] std::optional<Crossing> locate(const std::function<double(const SolvedCycle&)>& test, double atStart,
                                                 double atEnd, double precision = roughPrecision) const;

    void cutAt(double position, CycleSample sample);

private:
    /// A family turns sharply where a delayed switch looks back at an event. No step is short enough for that.
    [[nodiscard]] static std::optional<CycleStride> overKink(CycleSolver& solver, const CycleSample& start,
                                                             SolvedCycle base, double longest);

    CycleStride(CycleSolver& solver, SolvedCycle start, Vector bend, double length, CycleSample end)
        : solver_(&solver), start_(std::move(start)), bend_(std::move(bend)), fullLength_(length), length_(length),
          end_(std::move(end)) {}

    CycleSolver* solver_;
    SolvedCycle start_;
    /// From the prediction to the solution, over the full length.
    Vector bend_;
    double fullLength_;
    double length_;
    CycleSample end_;
};

/// How far a family of cycles may stray from its tangent within a step, in the space of fingerprints. A chord is then
/// within a quarter of this of the curve, which is less than a pixel.
inline constexpr double largestStray = 4e-3;

} // namespace switchplane
