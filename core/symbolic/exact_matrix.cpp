#include "core/symbolic/exact_matrix.h"

#include <bitset>

namespace switchplane {
namespace {

/// Gauss–Jordan elimination within the first columns. Returns the column of each row's pivot.
Indices reduceRows(ExactMatrix& rows, std::size_t columnCount) {
    Indices pivots;
    for (std::size_t column = 0; column < columnCount && pivots.size() < rows.size(); ++column) {
        const auto own = rows.begin() + std::ssize(pivots);
        // The shortest pivot keeps the entries short.
        const auto best = std::ranges::min_element(own, rows.end(), {}, [&](const Rationals& row) {
            return row[column].isZero() ? SIZE_MAX : row[column].size();
        });
        if ((*best)[column].isZero())
            continue;
        std::iter_swap(own, best);
        const Rational pivot = (*own)[column];
        for (Rational& entry : *own)
            entry = entry / pivot;
        for (Rationals& row : rows) {
            const Rational factor = row[column];
            for (std::size_t j = 0; j < row.size() && &row != &*own; ++j)
                row[j] = row[j] - factor * (*own)[j];
        }
        pivots.push_back(column);
    }
    return pivots;
}

} // namespace

ExactMatrix jacobianOf(ModelAlgebra& algebra, const Rationals& functions) {
    ExactMatrix matrix;
    for (const Rational& function : functions) {
        Rationals& row = matrix.emplace_back();
        for (SymbolId variable = 0; variable < algebra.model().dimension(); ++variable)
            row.push_back(algebra.derivative(function, variable));
    }
    return matrix;
}

ExactMatrix mapEntries(ExactMatrix matrix, const std::function<Rational(const Rational&)>& change) {
    for (Rationals& row : matrix)
        std::ranges::transform(row, row.begin(), change);
    return matrix;
}

ExactMatrix principalPart(const ExactMatrix& matrix, const Indices& indices) {
    ExactMatrix part;
    for (const std::size_t i : indices) {
        Rationals& row = part.emplace_back();
        for (const std::size_t j : indices)
            row.push_back(matrix[i][j]);
    }
    return part;
}

ExactMatrix operator*(const ExactMatrix& a, const ExactMatrix& b) {
    ExactMatrix product(a.size(), Rationals(b[0].size(), a[0][0].ring().number(0)));
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < b[0].size(); ++j) {
            for (std::size_t k = 0; k < b.size(); ++k)
                product[i][j] = product[i][j] + a[i][k] * b[k][j];
        }
    }
    return product;
}

ExactMatrix operator+(ExactMatrix a, const ExactMatrix& b) {
    for (std::size_t i = 0; i < a.size(); ++i)
        std::ranges::transform(a[i], b[i], a[i].begin(), std::plus());
    return a;
}

bool isZero(const ExactMatrix& matrix) {
    return std::ranges::all_of(matrix,
                               [](const Rationals& row) { return std::ranges::all_of(row, &Rational::isZero); });
}

Rational determinant(const ExactMatrix& matrix) {
    // Expansion by minors, each computed once. It divides nowhere, and the matrices of models are sparse.
    Ring& ring = matrix[0][0].ring();
    using Columns = std::bitset<64>;
    if (matrix.size() > Columns().size())
        throw TooLarge();
    std::map<unsigned long long, Rational> minors{{0, ring.number(1)}};
    for (const Rationals& row : matrix) {
        std::map<unsigned long long, Rational> larger;
        for (const auto& [used, minor] : minors) {
            for (std::size_t j = 0; j < row.size(); ++j) {
                if (Columns(used)[j] || row[j].isZero())
                    continue;
                const Rational term = row[j] * minor;
                Rational& sum = larger.try_emplace(Columns(used).set(j).to_ullong(), ring.number(0)).first->second;
                sum = (Columns(used) >> j).count() % 2 == 0 ? sum + term : sum - term;
            }
        }
        minors = std::move(larger);
    }
    return minors.empty() ? ring.number(0) : minors.begin()->second;
}

Rational characteristicPolynomial(const ExactMatrix& matrix, const Rational& lambda) {
    ExactMatrix shifted = mapEntries(matrix, std::negate());
    for (std::size_t i = 0; i < shifted.size(); ++i)
        shifted[i][i] = shifted[i][i] + lambda;
    return determinant(shifted);
}

std::optional<ExactMatrix> inverseOf(const ExactMatrix& matrix) {
    ExactMatrix rows = matrix;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (std::size_t j = 0; j < rows.size(); ++j)
            rows[i].push_back(matrix[0][0].ring().number(i == j ? 1 : 0));
    }
    if (reduceRows(rows, rows.size()).size() < rows.size())
        return std::nullopt;
    for (Rationals& row : rows)
        row.erase(row.begin(), row.begin() + std::ssize(rows));
    return rows;
}

std::vector<Rationals> nullSpace(ExactMatrix matrix) {
    const std::size_t width = matrix[0].size();
    Ring& ring = matrix[0][0].ring();
    const Indices pivots = reduceRows(matrix, width);
    std::vector<Rationals> basis;
    for (std::size_t column = 0; column < width; ++column) {
        if (std::ranges::count(pivots, column) > 0)
            continue;
        Rationals& vector = basis.emplace_back(width, ring.number(0));
        vector[column] = ring.number(1);
        for (std::size_t row = 0; row < pivots.size(); ++row)
            vector[pivots[row]] = -matrix[row][column];
    }
    return basis;
}

std::vector<Indices> irreducibleBlocks(const ExactMatrix& matrix) {
    const std::size_t size = matrix.size();
    std::vector<std::vector<char>> reaches(size, std::vector<char>(size));
    for (std::size_t i = 0; i < size * size; ++i)
        reaches[i / size][i % size] = i / size == i % size || !matrix[i / size][i % size].isZero() ? 1 : 0;
    for (std::size_t via = 0; via < size; ++via) {
        for (std::vector<char>& row : reaches) {
            if (row[via] != 0)
                std::ranges::transform(row, reaches[via], row.begin(), std::logical_or());
        }
    }
    std::vector<Indices> blocks;
    for (std::size_t i = 0; i < size; ++i) {
        const auto block =
            std::ranges::find_if(blocks, [&](const Indices& known) { return reaches[known[0]] == reaches[i]; });
        (block == blocks.end() ? blocks.emplace_back() : *block).push_back(i);
    }
    return blocks;
}

} // namespace switchplane
