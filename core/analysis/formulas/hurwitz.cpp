#include "core/analysis/formulas/hurwitz.h"

namespace switchplane {
namespace {

/// For λⁿ + a₁λⁿ⁻¹ + … + aₙ, with a₀ = 1.
Rational hurwitzDeterminant(const Rationals& a, std::size_t order) {
    ExactMatrix matrix(order, Rationals(order, a[0].ring().number(0)));
    for (std::size_t i = 0; i < order; ++i) {
        for (std::size_t j = 0; j < order; ++j) {
            if (2 * j + 1 >= i && 2 * j + 1 - i < a.size())
                matrix[i][j] = a[2 * j + 1 - i];
        }
    }
    return determinant(matrix);
}

} // namespace

void addRootsOf(const Rational& polynomial, SymbolId lambda, StabilityTest& test) {
    const Rational numerator = polynomial.numerator();
    for (const auto& [factor, exponent] : numerator.factored().factors) {
        if (!factor.has(lambda))
            continue;
        if (factor.size() == 1) {
            test.zeroRoots += static_cast<std::size_t>(exponent);
            continue;
        }
        Rationals a = (factor / factor.coefficients(lambda).back()).coefficients(lambda);
        std::ranges::reverse(a);
        // aₙ, Δₙ₋₁, aₙ₋₂, Δₙ₋₃, …
        const std::size_t degree = a.size() - 1;
        for (std::size_t k = degree; k > 0; --k)
            test.positives.push_back((degree - k) % 2 == 0 ? a[k] : hurwitzDeterminant(a, k));
    }
}

void addEigenvaluesOf(const ExactMatrix& block, SymbolId lambda, const Facts& facts, StabilityTest& test) {
    if (isCooperative(block, facts)) {
        const Rationals minors = leadingMinors(mapEntries(block, std::negate()));
        if (!minors.back().isZero()) {
            test.positives.insert(test.positives.end(), minors.begin(), minors.end());
            return;
        }
    }
    addRootsOf(characteristicPolynomial(block, block[0][0].ring().symbol(lambda)), lambda, test);
}

bool isCooperative(const ExactMatrix& matrix, const Facts& facts, bool withDiagonal) {
    for (std::size_t i = 0; i < matrix.size(); ++i) {
        for (std::size_t j = 0; j < matrix.size(); ++j) {
            if ((i != j || withDiagonal) && !matrix[i][j].isZero() && facts.signOf(matrix[i][j]) <= 0)
                return false;
        }
    }
    return true;
}

Rationals leadingMinors(const ExactMatrix& matrix) {
    Rationals minors;
    for (Indices leading{0}; leading.size() <= matrix.size(); leading.push_back(leading.size()))
        minors.push_back(determinant(principalPart(matrix, leading)));
    return minors;
}

} // namespace switchplane
