// Follows a family of cycles in one direction, to its end, and locates what happens on the way.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/analysis/cycle_branches/cycle_solver.h"
#include "core/analysis/cycle_branches/cycle_tracks.h"

namespace switchplane {

/// In scales. A cycle of another size is not followed.
inline constexpr Interval cycleSizes{1e-7, 1e5};

struct FamilyStep {
    CyclePoint point;
    Fingerprint fingerprint;
    /// At a bifurcation, or at a change of stages. It then has the stability and the kind of each of its neighbours.
    bool isCritical = false;
    /// So close to a multiplier of 1 that it cannot be told from a closed orbit of a centre.
    bool isNeutral = false;
};

struct HalfFamily {
    /// After the cycle from which it began.
    std::vector<FamilyStep> steps;
    FamilyEnd end;
    std::vector<Bifurcation> bifurcations;
    /// Values near which the multipliers change with no bifurcation located.
    Vector unexplained{};
    /// The share of the range over which the multipliers near the unit circle were lost in noise.
    double blindShare = 0;
    /// The bifurcation of equilibria at which it ends, if any.
    const Bifurcation* endPoint = nullptr;
    /// The cycle of another family on which it ends: that of half the period, or that without a population.
    std::optional<CycleSample> parent{};
};

struct FamilySurroundings {
    /// The bifurcations of equilibria.
    const std::vector<Bifurcation>& known;
    /// The families that have been followed before.
    const CycleTracks& tracks;
    /// The longest step, as a share of the range.
    double parameterStep;
};

[[nodiscard]] HalfFamily followFamily(CycleSolver& solver, const CycleSample& start,
                                      const FamilySurroundings& surroundings);

[[nodiscard]] FamilyStep familyStepOf(const CycleEquations& equations, const CycleSample& sample,
                                      bool isCritical = false);
/// The cycle of no size at a bifurcation of equilibria. It takes its kind from `next`.
[[nodiscard]] FamilyStep birthStepAt(const CycleEquations& equations, const Bifurcation& point, const Cycle& next);

} // namespace switchplane
