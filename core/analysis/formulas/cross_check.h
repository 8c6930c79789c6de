// Compares the derived equilibria with those that the engine's own search finds and classifies. It is the only judge of
// the list's completeness, and of stability on a surface or with delays.
#pragma once

#include "core/analysis/equilibria/survey.h"
#include "core/analysis/formulas/derivation_context.h"

namespace switchplane {

/// Withdraws a condition that the engine contradicts, and notes a point that the formulas lack.
void crossCheck(DerivationContext& context, const Survey& present, const ZeroSearch& search);

} // namespace switchplane
