// Linear algebra on arrays of formulas. Every function here may throw `TextError`.
#pragma once

#include "core/import/script/arrays.h"

namespace switchplane::script {

[[nodiscard]] Value matrixProduct(Store& store, Value left, Value right);
[[nodiscard]] Value transposed(Store& store, Value value);
/// MATLAB's `[a; b]` or `[a, b]`.
[[nodiscard]] Value concatenated(Store& store, const Values& parts, bool downwards);
/// By Cramer's rule, for the small mass matrices of mechanics.
[[nodiscard]] Value inverted(Store& store, Value value);
/// The matrix with this diagonal, or the diagonal of this matrix.
[[nodiscard]] Value diagonal(Store& store, Value value);

} // namespace switchplane::script
