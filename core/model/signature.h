// Tells whether two models have the same equations, however they are written.
//
// Each expression is evaluated modulo a prime, at a point drawn from the names of its inputs, so that sums, products
// and quotients may be rearranged at will (the Schwartz–Zippel test). Any other function counts as unknown: it gives
// equal results for equal arguments, and has no identities. Unlike trying real numbers, this misses no tiny term and
// no distant switch.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// The rates and the domain count. A parameter may have another value, or have become a formula of other parameters.
[[nodiscard]] bool haveSameEquations(const Model& original, const Model& edited);

} // namespace switchplane
