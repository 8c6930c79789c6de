// Elimination in place, for the many tiny systems of a collocation. At ten or twenty rows a general
// library spends most of its time on allocation and dispatch.
#pragma once

#include "core/numeric/linear.h"

namespace switchplane {

/// Makes the first columns upper triangular, with pivots from the first `active` rows: `pivoted` columns by Gauss's
/// elimination, and then `reflected` ones by Householder's, which costs twice as much but lets no entry grow.
void triangulate(Matrix& matrix, std::size_t pivoted, std::size_t reflected, std::size_t active);

/// For a matrix [A | B] with a square A, puts A⁻¹B in the place of B. It is not finite if A is singular.
void solveInPlace(Matrix& matrix);

} // namespace switchplane
