// The motion along each surface, by Filippov's convex rule, and the tangencies that bound it.
#pragma once

#include "core/analysis/equilibria/survey.h"
#include "core/analysis/formulas/derivation_context.h"

namespace switchplane {

/// The motion must be held by one surface. `present` gives the tangencies their names.
[[nodiscard]] DerivedSliding deriveSliding(DerivationContext& context, const Subsystem& motion, const Survey& present);

} // namespace switchplane
