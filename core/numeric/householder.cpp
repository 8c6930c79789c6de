#include "core/numeric/householder.h"

#include <utility>

namespace switchplane {
namespace {

/// target += factor·source, from this column on.
void addToRow(double* __restrict target, const double* __restrict source, double factor, std::size_t from,
              std::size_t columns) {
    for (std::size_t k = from; k < columns && factor != 0; ++k)
        target[k] += factor * source[k];
}

void reflectBelow(Matrix& matrix, std::size_t pivot, std::size_t active, Vector& sum) {
    double squares = 0;
    for (std::size_t row = pivot; row < active; ++row)
        squares += matrix(row, pivot) * matrix(row, pivot);
    const double diagonal = -std::copysign(std::sqrt(squares), matrix(pivot, pivot));
    // The column becomes the mirror's normal.
    matrix(pivot, pivot) -= diagonal;
    const double factor = 1 / (diagonal * matrix(pivot, pivot));
    std::ranges::fill(sum, 0);
    for (std::size_t row = pivot; row < active; ++row)
        addToRow(sum.data(), &matrix(row, 0), matrix(row, pivot), pivot + 1, matrix.columns);
    for (std::size_t row = pivot; row < active; ++row)
        addToRow(&matrix(row, 0), sum.data(), factor * std::exchange(matrix(row, pivot), 0), pivot + 1, matrix.columns);
    matrix(pivot, pivot) = diagonal;
}

} // namespace

void triangulate(Matrix& matrix, std::size_t count, std::size_t active) {
    Vector sum(matrix.columns);
    for (std::size_t pivot = 0; pivot < count; ++pivot) {
        reflectBelow(matrix, pivot, active, sum);
        for (std::size_t row = active; row < matrix.rows; ++row) {
            const double factor = -std::exchange(matrix(row, pivot), 0) / matrix(pivot, pivot);
            addToRow(&matrix(row, 0), &matrix(pivot, 0), factor, pivot + 1, matrix.columns);
        }
    }
}

void solveInPlace(Matrix& matrix) {
    const std::size_t size = matrix.rows;
    triangulate(matrix, size, size);
    for (std::size_t pivot = size; pivot-- > 0;) {
        for (std::size_t column = size; column < matrix.columns; ++column)
            matrix(pivot, column) /= matrix(pivot, pivot);
        for (std::size_t row = 0; row < pivot; ++row)
            addToRow(&matrix(row, 0), &matrix(pivot, 0), -matrix(row, pivot), size, matrix.columns);
    }
}

} // namespace switchplane
