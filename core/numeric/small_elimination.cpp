#include "core/numeric/small_elimination.h"

#include <utility>

namespace switchplane {
namespace {

/// target += factor·source, from this column on.
void addToRow(double* __restrict target, const double* __restrict source, double factor, std::size_t from,
              std::size_t columns) {
    if (factor == 0)
        return;
    for (std::size_t k = from; k < columns; ++k)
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

void raiseLargest(Matrix& matrix, std::size_t pivot, std::size_t active) {
    std::size_t largest = pivot;
    for (std::size_t row = pivot + 1; row < active; ++row)
        largest = std::abs(matrix(row, pivot)) > std::abs(matrix(largest, pivot)) ? row : largest;
    if (largest != pivot)
        std::swap_ranges(&matrix(pivot, pivot), &matrix(pivot, 0) + matrix.columns, &matrix(largest, pivot));
}

/// Takes multiples of the pivot's row from those from `first` on.
void clearBelow(Matrix& matrix, std::size_t pivot, std::size_t first) {
    const double inverse = -1 / matrix(pivot, pivot);
    for (std::size_t row = first; row < matrix.rows; ++row)
        addToRow(&matrix(row, 0), &matrix(pivot, 0), inverse * std::exchange(matrix(row, pivot), 0), pivot + 1,
                 matrix.columns);
}

} // namespace

void triangulate(Matrix& matrix, std::size_t pivoted, std::size_t reflected, std::size_t active) {
    for (std::size_t pivot = 0; pivot < pivoted; ++pivot) {
        raiseLargest(matrix, pivot, active);
        clearBelow(matrix, pivot, pivot + 1);
    }
    thread_local Vector sum;
    sum.resize(matrix.columns);
    for (std::size_t pivot = pivoted; pivot < pivoted + reflected; ++pivot) {
        reflectBelow(matrix, pivot, active, sum);
        clearBelow(matrix, pivot, active);
    }
}

void solveInPlace(Matrix& matrix) {
    const std::size_t size = matrix.rows;
    triangulate(matrix, size, 0, size);
    for (std::size_t pivot = size; pivot-- > 0;) {
        for (std::size_t column = size; column < matrix.columns; ++column)
            matrix(pivot, column) /= matrix(pivot, pivot);
        for (std::size_t row = 0; row < pivot; ++row)
            addToRow(&matrix(row, 0), &matrix(pivot, 0), -matrix(row, pivot), size, matrix.columns);
    }
}

} // namespace switchplane
