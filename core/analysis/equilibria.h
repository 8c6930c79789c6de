// Finds the real, virtual, boundary and pseudo-equilibria in a box, from the equations alone.
#pragma once

#include "core/analysis/equilibrium.h"
#include "core/analysis/zeros.h"
#include "core/flow/system.h"

namespace switchplane {

struct Equilibria {
    /// Ordered by state.
    std::vector<Equilibrium> list;
    /// False if some may be missing.
    bool complete = true;
};

/// None are sought if the equations depend on time; the result is then not complete.
[[nodiscard]] Equilibria findEquilibria(const System& delayed, const ZeroSearch& search);

} // namespace switchplane
