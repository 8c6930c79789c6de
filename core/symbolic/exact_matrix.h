// Linear algebra on rational functions.
#pragma once

#include "core/symbolic/model_algebra.h"

#include <functional>

namespace switchplane {

/// Row by row, and never empty.
using ExactMatrix = std::vector<Rationals>;
using Indices = std::vector<std::size_t>;

/// By the model's variables, a row for each function.
[[nodiscard]] ExactMatrix jacobianOf(ModelAlgebra& algebra, const Rationals& functions);
[[nodiscard]] ExactMatrix mapEntries(ExactMatrix matrix, const std::function<Rational(const Rational&)>& change);
[[nodiscard]] ExactMatrix principalPart(const ExactMatrix& matrix, const Indices& indices);
[[nodiscard]] ExactMatrix operator*(const ExactMatrix& a, const ExactMatrix& b);
[[nodiscard]] ExactMatrix operator+(ExactMatrix a, const ExactMatrix& b);
[[nodiscard]] bool isZero(const ExactMatrix& matrix);

[[nodiscard]] Rational determinant(const ExactMatrix& matrix);
/// det(λI − matrix).
[[nodiscard]] Rational characteristicPolynomial(const ExactMatrix& matrix, const Rational& lambda);
[[nodiscard]] std::optional<ExactMatrix> inverseOf(const ExactMatrix& matrix);
/// A basis of the vectors that it takes to zero, for almost all values of the symbols.
[[nodiscard]] std::vector<Rationals> nullSpace(ExactMatrix matrix);

/// The diagonal blocks of the finest triangular form. Their eigenvalues together are the matrix's.
[[nodiscard]] std::vector<Indices> irreducibleBlocks(const ExactMatrix& matrix);

} // namespace switchplane
