// The test functions of cycles, and how a zero of one is found.
//
// The secant method runs along the solutions of the plain boundary-value problem (Kuznetsov, Elements of Applied
// Bifurcation Theory, chapter 10). An extended system would need second derivatives, and one of its own for each kind.
#pragma once

#include "core/analysis/cycle_branches/cycle_solver.h"
#include "core/analysis/cycle_branches/slow_places.h"

namespace switchplane {

struct CycleCondition {
    enum class Kind {
        /// That of this `index` in the list of clearances.
        Clearance,
        /// The parameters stand still along the family. At a fold this keeps its digits where the multipliers do not.
        Turn,
        /// A multiplier is 1, is −1, or is one of a complex pair on the unit circle.
        UnitMultiplier,
        Doubling,
        Torus,
        /// The least speed is this `level`, so that the cycle stands in for a homoclinic orbit.
        Slowness
    };

    Kind kind;
    std::size_t index = 0;
    double level = 0;
    SpeedOf measure = SpeedOf::Coordinates;

    /// Zero where it holds. Not finite where it has no meaning.
    [[nodiscard]] double valueAt(const CycleEquations& equations, const SolvedCycle& solved) const;
};

struct CriticalCycle {
    MeshedCycle cycle;
    CycleCondition condition;
};

struct SecantSearch {
    /// The search ends with a step shorter than `tolerance`, and fails if it strays further than `reach`.
    double tolerance;
    double reach;
    /// Of the test function along the first direction; zero if it is not known. The search leaves the latest here.
    double slope = 0;
};

/// Moves from the guess along the first direction, and at right angles to the other, until the condition holds.
[[nodiscard]] std::optional<SolvedCycle> meetCondition(CycleSolver& solver, const CycleCondition& condition,
                                                       const MeshedCycle& guess, const std::vector<Vector>& directions,
                                                       SecantSearch& search);

/// The same from a solved cycle in one parameter, on a fine mesh and to all digits.
[[nodiscard]] std::optional<SolvedCycle> pinDown(CycleSolver& solver, const CycleCondition& condition,
                                                 const SolvedCycle& rough);

} // namespace switchplane
