// Newton's method on the boundary-value problem of a cycle, by collocation at Gauss's points (Doedel, Keller and
// Kernévez, Int. J. Bifurcation and Chaos 1, 1991; with delays, Engelborghs, Luzyanina, in 't Hout and Roose, SIAM J.
// Sci. Comput. 22, 2001; with stages, Dercole and Kuznetsov, ACM Trans. Math. Software 31, 2005).
//
//     x′ = F(x, delayed x, p)     in each stage, with that stage's field
//     g(x, delayed x, p) = 0      at the end of each stage, with the guard that ends it
//     ∫ δx·x′ dt = 0              in place of that, if there is only one stage
//     row·δ = 0                   for each varied parameter
//
// Durations are unknown by their logarithms, so no stage can be passed through backward.
#pragma once

#include "core/analysis/collocation/cycle_equations.h"
#include "core/analysis/collocation/meshed_cycle.h"
#include "core/numeric/work.h"

namespace switchplane {

struct SolvedCycle {
    MeshedCycle cycle;
    /// Along the solutions, one for each row. Its product with its own row is 1, and with the other 0.
    std::vector<Vector> tangents;
};

/// The cycle that differs from the guess only by a direction which each of the rows takes to zero.
[[nodiscard]] std::optional<SolvedCycle> correctCycle(const CycleEquations& equations, MeshedCycle guess,
                                                      const std::vector<Vector>& rows, Work& work);

/// Where another branch crosses that of a cycle, the direction in which it leaves at a fixed parameter.
[[nodiscard]] std::optional<Vector> branchingDirection(const CycleEquations& equations, const MeshedCycle& cycle);

} // namespace switchplane
