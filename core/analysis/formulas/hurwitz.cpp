#include "core/analysis/formulas/hurwitz.h"

#include <numeric>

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

Rationals nestedMinors(const ExactMatrix& matrix, const Facts& facts) {
    // From the whole matrix down: the row of the new infections goes first, and what is left is plainly stable.
    const auto minorOn = [&](const Indices& indices) { return determinant(principalPart(matrix, indices)); };
    Indices kept(matrix.size());
    std::iota(kept.begin(), kept.end(), 0);
    Rationals minors{minorOn(kept)};
    while (kept.size() > 1) {
        const auto without = [&](std::size_t index) {
            Indices rest = kept;
            std::erase(rest, index);
            return rest;
        };
        const auto dropped = std::find_if(kept.begin(), kept.end() - 1,
                                          [&](std::size_t index) { return facts.signOf(minorOn(without(index))) > 0; });
        kept = without(*dropped);
        minors.insert(minors.begin(), minorOn(kept));
    }
    return minors;
}

} // namespace switchplane
