// Conditions for every eigenvalue to have a negative real part.
//
// The characteristic polynomial is factored first, and each factor gets the test of Liénard and Chipart, which needs
// half of Hurwitz's determinants. A block whose entries off the diagonal are not negative needs only its leading
// minors.
#pragma once

#include "core/symbolic/exact_matrix.h"
#include "core/symbolic/facts.h"

namespace switchplane {

struct StabilityTest {
    /// All must be positive.
    Rationals positives{};
    /// The eigenvalues that are zero for all values of the symbols. The conditions are for the others.
    std::size_t zeroRoots = 0;
};

void addRootsOf(const Rational& polynomial, SymbolId lambda, StabilityTest& test);
void addEigenvaluesOf(const ExactMatrix& block, SymbolId lambda, const Facts& facts, StabilityTest& test);

/// Whether no entry can be negative, leaving out the diagonal unless told.
[[nodiscard]] bool isCooperative(const ExactMatrix& matrix, const Facts& facts, bool withDiagonal = false);
[[nodiscard]] Rationals leadingMinors(const ExactMatrix& matrix);

} // namespace switchplane
