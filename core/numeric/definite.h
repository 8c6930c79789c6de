// Positive definite systems, by Eigen's Cholesky factorisation.
#pragma once

#include "core/numeric/linear.h"

namespace switchplane {

/// The x with Ax = b for a symmetric A. Nothing unless A is positive definite by more than rounding could fake.
[[nodiscard]] std::optional<Vector> solveDefinite(const Matrix& a, const Vector& b);

} // namespace switchplane
