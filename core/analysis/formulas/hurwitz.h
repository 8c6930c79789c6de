// Conditions for every root of a polynomial to have a negative real part.
//
// The test is that of Liénard and Chipart, which needs half of Hurwitz's determinants. A matrix whose entries off the
// diagonal are not negative needs only nested minors of its negative.
#pragma once

#include "core/symbolic/exact_matrix.h"
#include "core/symbolic/facts.h"

namespace switchplane {

/// λⁿ + a₁λⁿ⁻¹ + … + aₙ is stable exactly if these are positive for the orders 1 to n. `a` begins with a₀ = 1.
[[nodiscard]] Rational hurwitzCondition(const Rationals& a, std::size_t order);

/// Whether no entry can be negative, leaving out the diagonal unless told.
[[nodiscard]] bool isCooperative(const ExactMatrix& matrix, const Facts& facts, bool withDiagonal = false);
/// Principal minors of every size, each within the next. The order is the one that leaves most signs known.
[[nodiscard]] Rationals nestedMinors(const ExactMatrix& matrix, const Facts& facts);

} // namespace switchplane
