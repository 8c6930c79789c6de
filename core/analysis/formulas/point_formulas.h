// The conditions under which an equilibrium exists, is real and is stable.
#pragma once

#include "core/analysis/formulas/found_points.h"

namespace switchplane {

/// Adds the point to the result, with as much as can be derived and confirmed.
void derivePoint(DerivationContext& context, FoundPoint& found);

} // namespace switchplane
