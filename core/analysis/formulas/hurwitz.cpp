#include "core/analysis/formulas/hurwitz.h"

namespace switchplane {
namespace {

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

Rational hurwitzCondition(const Rationals& a, std::size_t order) {
    // aₙ, Δₙ₋₁, aₙ₋₂, Δₙ₋₃, …
    const std::size_t degree = a.size() - 1;
    return (degree - order) % 2 == 0 ? a[order] : hurwitzDeterminant(a, order);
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
