// Proves that variables which start non-negative stay so, as populations do.
//
// By Nagumo's theorem an orthant is invariant if the field points out of none of its faces. On each face the sign of
// the rate is read from the signs of its terms, for every time, every past and either side of every switch.
#pragma once

#include "core/flow/system/invariance.h"
#include "core/model/model.h"

namespace switchplane {

/// The largest set for which that can be shown. A variable that is left out may stay non-negative all the same.
[[nodiscard]] VariableSet provedNonNegative(const Model& model, const Vector& parameters);

/// Whether no variable of the set is negative in the state.
[[nodiscard]] bool liesInOrthant(const Vector& state, const VariableSet& nonNegative);

} // namespace switchplane
