// Solves for cycles of one model on meshes that suit them, under one allowance of work.
#pragma once

#include "core/analysis/collocation/clearances.h"
#include "core/analysis/collocation/cycle_corrector.h"
#include "core/analysis/collocation/cycle_outline.h"
#include "core/analysis/collocation/mesh_adaptation.h"

namespace switchplane {

/// A solved cycle, with all that is asked of it along a family.
struct CycleSample {
    CycleSample(const CycleEquations& equations, SolvedCycle solved);

    /// The parameter's part of the tangent.
    [[nodiscard]] double rise() const { return tangent[cycle.firstParameter()]; }
    /// The other way along its family.
    [[nodiscard]] CycleSample turnedAround() const;

    MeshedCycle cycle;
    /// Of length 1.
    Vector tangent;
    CycleOutline outline;
    Fingerprint fingerprint;
    Multipliers multipliers;
    std::vector<Clearance> clearances;
};

class CycleSolver {
public:
    CycleSolver(const CycleEquations& given, Work allowance) : equations(given), work(std::move(allowance)) {}

    /// The cycle that differs from the guess at right angles to each direction, on the guess's mesh.
    [[nodiscard]] std::optional<SolvedCycle> solve(const MeshedCycle& guess, const std::vector<Vector>& directions);
    /// The same, but on new meshes until one is good enough.
    [[nodiscard]] std::optional<SolvedCycle> settle(const MeshedCycle& guess, const std::vector<Vector>& directions,
                                                    double tolerance = stepMeshTolerance);
    /// Goes on from a cycle that is already solved.
    [[nodiscard]] std::optional<SolvedCycle> settle(SolvedCycle solved, double tolerance = stepMeshTolerance);
    /// Nothing unless the cycle is an orbit of the model.
    [[nodiscard]] std::optional<CycleSample> sampleNear(const MeshedCycle& guess, const Vector& direction);
    [[nodiscard]] CycleSample sampleOf(SolvedCycle solved);
    /// The cycle and its tangents on a mesh that suits it. It is then a solution only to the error of the old mesh.
    [[nodiscard]] SolvedCycle remeshed(const SolvedCycle& solved, double tolerance) const;

    const CycleEquations& equations;
    Work work;
};

/// The longest step in a direction of length 1 over which no part of the cycle changes beyond recognition.
[[nodiscard]] double longestCycleStep(const MeshedCycle& cycle, const Vector& direction);

} // namespace switchplane
