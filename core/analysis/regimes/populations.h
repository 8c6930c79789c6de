// Tells a model of populations that gives no domain. Its negative equilibria, stable or not, mean nothing.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// Whether, at these parameters, all variables stay non-negative and one that depends on others can die out. A field
/// with f(−x) = −f(x) is meant on both sides of zero all the same.
[[nodiscard]] bool isOfPopulations(const Model& model, const Vector& parameters, const Vector& scale);

} // namespace switchplane
