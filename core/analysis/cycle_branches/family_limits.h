// The ends that a family of cycles only approaches: the cycle shrinks to a point, or its period grows without bound.
// Each is recognised by how the parameter settles, and a known point gives the exact value.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"
#include "core/analysis/cycle_branches/cycle_solver.h"

namespace switchplane {

/// Among the bifurcations of equilibria, the one at which the cycle is about to vanish.
[[nodiscard]] const Bifurcation* birthAhead(const CycleSample& sample, const std::vector<Bifurcation>& known);

/// The one whose equilibrium or tangency lies on the cycle, at the same value.
[[nodiscard]] const Bifurcation* pointOnCycle(const CycleEquations& equations, const CycleSample& sample,
                                              const std::vector<Bifurcation>& known);

/// If the period grows while the shape stays, the parameter's move for a unit of the period's logarithm, as a share of
/// its range. Otherwise infinite.
[[nodiscard]] double driftWithPeriod(const CycleSample& sample);

/// Below this drift a cycle is all but a loop.
inline constexpr double loopDrift = 1e-4;

/// The fold of equilibria that the cycle is about to run into. The period then grows as an inverse square root.
[[nodiscard]] const Bifurcation* foldAhead(const CycleEquations& equations, const CycleSample& sample,
                                           const std::vector<Bifurcation>& known);

/// The homoclinic or heteroclinic loop of which this cycle is all but a copy. Nothing unless it has drawn much closer
/// to some equilibrium than the `earlier` cycle, which can then stand in for the loop in two parameters. `isLast` says
/// that the family can be followed no further.
[[nodiscard]] std::optional<Bifurcation> loopNear(const CycleEquations& equations, const MeshedCycle& cycle,
                                                  const MeshedCycle& earlier, bool isLast);

/// Whether two cycles draw the same curve. Along a canard the extremes may stay while the place of the jump moves.
[[nodiscard]] bool haveOneShape(const CycleEquations& equations, const MeshedCycle& first, const MeshedCycle& second);

} // namespace switchplane
