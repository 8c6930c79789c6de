// Gives an equilibrium its eigenvalues, type and stability.
#pragma once

#include "core/analysis/equilibrium.h"
#include "core/flow/system.h"

namespace switchplane {

/// Needs the kind, state and sides. A pseudo-equilibrium that orbits wind around becomes a pseudo-focus.
void classify(const System& system, Equilibrium& equilibrium);

} // namespace switchplane
