// Orthogonal elimination in place, for the many tiny systems of a collocation. At ten or twenty rows a general
// library spends most of its time on allocation and dispatch.
#pragma once

#include "core/numeric/linear.h"

namespace switchplane {

/// Makes the first `count` columns upper triangular, by reflections of the first `active` rows. From the rows below
/// those, multiples of the triangle's rows are taken until they are zero in these columns.
void triangulate(Matrix& matrix, std::size_t count, std::size_t active);

/// For a matrix [A | B] with a square A, puts A⁻¹B in the place of B. It is not finite if A is singular.
void solveInPlace(Matrix& matrix);

} // namespace switchplane
