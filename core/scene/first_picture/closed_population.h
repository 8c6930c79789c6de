// Starts for a model that conserves a total, such as S + I + R.
//
// Scattered starts would each have another total, and most of them no epidemic. Papers begin with nearly everyone in
// the first compartment and a few in the second.
#pragma once

#include "core/scene/first_picture/prospect.h"

namespace switchplane {

/// All on one level. None unless the model conserves exactly one total, of all its variables and with positive weights.
[[nodiscard]] std::vector<Vector> startsOfClosedPopulation(const Model& model, const Vector& parameters,
                                                           const Prospect& prospect);

} // namespace switchplane
