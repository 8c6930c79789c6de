#include "core/numeric/arnoldi.h"

#include <numeric>

namespace switchplane {
namespace {

/// Takes from `vector` its share of each of the orthonormal `basis`, and makes it of length 1. Returns those shares and
/// then the length that was left.
Vector orthonormalise(Vector& vector, const std::vector<Vector>& basis) {
    Vector shares(basis.size());
    // Once is not enough where nearly all of the vector is taken.
    for (int pass = 0; pass < 2; ++pass) {
        for (std::size_t k = 0; k < basis.size(); ++k) {
            const double share = std::inner_product(vector.begin(), vector.end(), basis[k].begin(), 0.0);
            for (std::size_t i = 0; i < vector.size(); ++i)
                vector[i] -= share * basis[k][i];
            shares[k] += share;
        }
    }
    const double length = std::sqrt(std::inner_product(vector.begin(), vector.end(), vector.begin(), 0.0));
    for (double& entry : vector)
        entry *= length > 0 ? 1 / length : 0;
    shares.push_back(length);
    return shares;
}

} // namespace

std::vector<std::complex<double>> ritzValues(const std::function<Vector(const Vector&)>& map, Vector known,
                                             std::size_t count) {
    // What is left of an image, once the basis spans all that the map reaches.
    constexpr double exhausted = 1e-13;
    std::vector<Vector> basis;
    orthonormalise(known, basis);
    Vector next = irregularVector(known.size());
    basis.push_back(std::move(known));
    orthonormalise(next, basis);
    std::vector<Vector> columns;
    while (columns.size() < count && (columns.empty() || columns.back().back() > exhausted)) {
        basis.push_back(std::move(next));
        next = map(basis.back());
        columns.push_back(orthonormalise(next, basis));
    }
    Matrix hessenberg(columns.size(), columns.size());
    for (std::size_t column = 0; column < columns.size(); ++column) {
        for (std::size_t row = 0; row < std::min(column + 2, columns.size()); ++row)
            hessenberg(row, column) = columns[column][row + 1];
    }
    return eigenvalues(hessenberg);
}

Vector irregularVector(std::size_t size) {
    Vector vector(size);
    for (std::size_t i = 0; i < size; ++i)
        vector[i] = std::sin(static_cast<double>((i + 1) * (i + 1)));
    return vector;
}

} // namespace switchplane
