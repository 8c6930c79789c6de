// Tells a model of populations that gives no domain. Its negative equilibria, stable or not, mean nothing.
#pragma once

#include "core/model/model.h"

namespace switchplane {

/// Whether a study keeps to non-negative values though the model has no domain. At each set of parameters all variables
/// must stay non-negative, and one that depends on others be able to die out. A field with f(−x) = −f(x) is meant on
/// both sides of zero all the same, and so is one with a negative start.
[[nodiscard]] bool keepsToOrthant(const Model& model, const std::vector<Vector>& sets, const Vector& start,
                                  const Vector& scale);

} // namespace switchplane
