#include "core/numeric/linear.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

#include <utility>

namespace switchplane {
namespace {

using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Eigen::MatrixXd toEigen(const Matrix& a) {
    return Eigen::Map<const RowMajor>(a.values.data(), Eigen::Index(a.rows), Eigen::Index(a.columns));
}

Eigen::MatrixXd toEigen(const Vector& v) {
    return Eigen::Map<const Eigen::MatrixXd>(v.data(), Eigen::Index(v.size()), 1);
}

Matrix fromEigen(const Eigen::MatrixXd& a) {
    Matrix result(std::size_t(a.rows()), std::size_t(a.cols()));
    Eigen::Map<RowMajor>(result.values.data(), a.rows(), a.cols()) = a;
    return result;
}

/// An orthonormal basis whose first columns span those of `a`.
Eigen::MatrixXd completedBasis(const Eigen::MatrixXd& a) {
    return Eigen::ColPivHouseholderQR<Eigen::MatrixXd>(a).householderQ();
}

/// Osborne's balancing: scales the unknowns by powers of two until rows and columns are of like size, which keeps the
/// eigenvalues and their digits. Returns the factors.
Vector balance(Eigen::MatrixXd& a) {
    constexpr int mostSweeps = 20;
    Vector factors(std::size_t(a.rows()), 1);
    bool changed = true;
    for (int sweep = 0; sweep < mostSweeps && std::exchange(changed, false); ++sweep) {
        for (Eigen::Index i = 0; i < a.rows(); ++i) {
            const double diagonal = std::exchange(a(i, i), 0);
            const double ratio = a.row(i).cwiseAbs().sum() / a.col(i).cwiseAbs().sum();
            const double factor = std::isnormal(ratio) ? std::ldexp(1, int(std::log2(ratio) / 2)) : 1;
            a.row(i) /= factor;
            a.col(i) *= factor;
            a(i, i) = diagonal;
            factors[std::size_t(i)] *= factor;
            changed = changed || factor != 1;
        }
    }
    return factors;
}

bool comesFirst(std::complex<double> x, std::complex<double> y) {
    return std::pair(x.real(), x.imag()) > std::pair(y.real(), y.imag());
}

/// The right eigenvectors as columns and the left ones as rows, with the product 1.
struct Eigenvectors {
    Eigen::MatrixXcd right;
    Eigen::MatrixXcd left;
};

/// W·A·V, which would be diagonal if the solver made no error.
Eigen::MatrixXcd nearlyDiagonal(const Matrix& a, const Eigenvectors& vectors) {
    const Eigen::Index count = vectors.right.cols();
    Eigen::MatrixXcd result = Eigen::MatrixXcd::Zero(count, count);
    for (std::size_t row = 0; row < a.rows; ++row) {
        for (Eigen::Index j = 0; j < count; ++j) {
            std::complex<double> image = 0;
            for (std::size_t i = 0; i < a.rows; ++i)
                image += a(row, i) * vectors.right(Eigen::Index(i), j);
            result.col(j) += image * vectors.left.col(Eigen::Index(row));
        }
    }
    return result;
}

/// How far the k-th eigenvalue of a nearly diagonal matrix may lie from that entry: the second-order term.
double offDiagonalError(const Eigen::MatrixXcd& matrix, Eigen::Index k) {
    double error = 0;
    for (Eigen::Index j = 0; j < matrix.rows(); ++j) {
        const double coupling = j == k ? 0 : std::abs(matrix(k, j) * matrix(j, k));
        error += coupling == 0 ? 0 : coupling / std::max(std::abs(matrix(k, k) - matrix(j, j)), std::sqrt(coupling));
    }
    return error;
}

/// To first order a change E of the entries moves the eigenvalue by w·E·v.
double firstOrderError(const Matrix& a, const Matrix& uncertainty, const Eigenvectors& vectors, Eigen::Index k) {
    constexpr double entryError = 2e-15;
    double shift = 0;
    for (std::size_t row = 0; row < a.rows; ++row) {
        const double left = std::abs(vectors.left(k, Eigen::Index(row)));
        for (std::size_t i = 0; i < a.rows; ++i)
            shift += left * (uncertainty(row, i) + entryError * std::abs(a(row, i))) *
                     std::abs(vectors.right(Eigen::Index(i), k));
    }
    return shift;
}

/// From the balanced coordinates along the kernel back to the matrix's own.
Eigenvectors inOwnCoordinates(const Eigen::MatrixXcd& right, const Vector& factors, const Eigen::MatrixXd& basis) {
    const Eigen::MatrixXcd identity = Eigen::MatrixXcd::Identity(right.rows(), right.rows());
    const Eigen::MatrixXcd left = right.partialPivLu().solve(identity);
    Eigenvectors result{Eigen::MatrixXcd::Zero(basis.rows(), right.rows()),
                        Eigen::MatrixXcd::Zero(right.rows(), basis.rows())};
    for (Eigen::Index k = 0; k < right.rows(); ++k) {
        for (Eigen::Index j = 0; j < right.rows(); ++j) {
            for (Eigen::Index i = 0; i < basis.rows(); ++i) {
                result.right(i, k) += basis(i, j) * factors[std::size_t(j)] * right(j, k);
                result.left(k, i) += basis(i, j) / factors[std::size_t(j)] * left(k, j);
            }
        }
    }
    return result;
}

} // namespace

Vector leastSquares(const Matrix& a, const Vector& b) {
    return fromEigen(toEigen(a).completeOrthogonalDecomposition().solve(toEigen(b))).values;
}

Vector solved(const Matrix& a, const Vector& b) {
    // Below this size, revealing the rank costs little.
    constexpr std::size_t smallSize = 16;
    constexpr double leastPivotShare = 1e-13;
    if (a.rows < smallSize)
        return leastSquares(a, b);
    const Eigen::PartialPivLU<Eigen::MatrixXd> factors(toEigen(a));
    const auto pivots = factors.matrixLU().diagonal().cwiseAbs();
    const bool isRegular = pivots.minCoeff() > leastPivotShare * pivots.maxCoeff();
    return isRegular ? fromEigen(factors.solve(toEigen(b))).values : leastSquares(a, b);
}

std::optional<Matrix> inverse(const Matrix& a) {
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(toEigen(a));
    if (!allFinite(a.values) || !factors.isInvertible())
        return std::nullopt;
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(factors.rows(), factors.rows());
    return fromEigen(factors.solve(identity));
}

std::vector<Vector> kernelOf(const Matrix& a) {
    constexpr double rankThreshold = 1e-13;
    constexpr double negligibleEntry = 1e-9;
    if (!allFinite(a.values))
        return {};
    Eigen::MatrixXd scaled = toEigen(a);
    Vector lengths(a.columns);
    for (Eigen::Index i = 0; i < scaled.cols(); ++i) {
        lengths[std::size_t(i)] = scaled.col(i).norm() > 0 ? scaled.col(i).norm() : 1;
        scaled.col(i) /= lengths[std::size_t(i)];
    }
    Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(scaled);
    factors.setThreshold(rankThreshold);
    const Eigen::Index rank = factors.rank();
    const auto original = [&](Eigen::Index column) { return std::size_t(factors.colsPermutation().indices()(column)); };
    std::vector<Vector> basis;
    for (Eigen::Index spare = rank; spare < scaled.cols(); ++spare) {
        // The spare column as a sum of the independent ones.
        Eigen::MatrixXd shares = factors.matrixQR().block(0, spare, rank, 1);
        factors.matrixQR().topLeftCorner(rank, rank).triangularView<Eigen::Upper>().solveInPlace(shares);
        Vector& vector = basis.emplace_back(a.columns);
        vector[original(spare)] = 1 / lengths[original(spare)];
        for (Eigen::Index k = 0; k < rank; ++k)
            vector[original(k)] = std::abs(shares(k, 0)) < negligibleEntry ? 0 : -shares(k, 0) / lengths[original(k)];
    }
    return basis;
}

Vector weakestDirection(const Matrix& a) {
    return fromEigen(completedBasis(toEigen(a).transpose()).rightCols(1)).values;
}

Matrix restrictedToKernel(const Matrix& a, const Matrix& normals) {
    if (normals.rows == 0 || normals.rows >= a.rows)
        return normals.rows == 0 ? a : Matrix(0, 0);
    const Eigen::MatrixXd basis =
        completedBasis(toEigen(normals).transpose()).rightCols(Eigen::Index(a.rows - normals.rows));
    const Eigen::MatrixXd flipped = basis.transpose();
    const Eigen::MatrixXd image = toEigen(a) * basis;
    return fromEigen(flipped * image);
}

std::vector<std::complex<double>> eigenvalues(const Matrix& a) {
    if (a.rows == 0 || !allFinite(a.values))
        return {};
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(toEigen(a), false);
    if (solver.info() != Eigen::Success)
        return {};
    std::vector<std::complex<double>> result(solver.eigenvalues().begin(), solver.eigenvalues().end());
    std::sort(result.begin(), result.end(), comesFirst);
    return result;
}

std::vector<UncertainEigenvalue> eigenvaluesWithErrors(const Matrix& a, const Matrix& normals,
                                                       const std::vector<Matrix>& uncertainties) {
    // Eigenvectors cost several times what the values do, so larger matrices get the bound by norms alone.
    constexpr std::size_t mostRowsWithVectors = 40;
    constexpr double solverError = 1e-13;
    constexpr double safety = 4;
    const Matrix restricted = restrictedToKernel(a, normals);
    if (restricted.rows == 0 || !allFinite(restricted.values))
        return {};
    Eigen::MatrixXd balanced = toEigen(restricted);
    const Vector factors = balance(balanced);
    const bool withVectors = a.rows <= mostRowsWithVectors;
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(balanced, withVectors);
    if (solver.info() != Eigen::Success)
        return {};
    Eigenvectors vectors;
    if (withVectors) {
        Eigen::MatrixXd basis = Eigen::MatrixXd::Identity(balanced.rows(), balanced.rows());
        if (normals.rows > 0)
            basis = completedBasis(toEigen(normals).transpose()).rightCols(balanced.rows());
        vectors = inOwnCoordinates(solver.eigenvectors(), factors, basis);
    }
    const Eigen::MatrixXcd quotients = withVectors ? nearlyDiagonal(a, vectors) : Eigen::MatrixXcd();
    const double solverBound = solverError * toEigen(a).norm();
    std::vector<UncertainEigenvalue> result(restricted.rows);
    for (Eigen::Index k = 0; k < balanced.rows(); ++k) {
        std::complex<double> value = solver.eigenvalues()(k);
        // At a repeated eigenvalue the vectors say nothing, and may hold no numbers.
        const bool vectorsHelp = withVectors && std::abs(quotients(k, k) - value) <= solverBound;
        // The Rayleigh quotient restores the digits of a small eigenvalue. A pair is left as it is, to stay conjugate.
        if (vectorsHelp && value.imag() == 0)
            value = quotients(k, k).real();
        result[std::size_t(k)].value = value;
        for (const Matrix& uncertainty : uncertainties) {
            const double byNorms = toEigen(uncertainty).norm() + solverBound;
            const double byVectors =
                !vectorsHelp ? HUGE_VAL
                             : firstOrderError(a, uncertainty, vectors, k) +
                                   safety * (std::abs(quotients(k, k) - value) + offDiagonalError(quotients, k));
            result[std::size_t(k)].errors.push_back(byVectors < byNorms ? byVectors : byNorms);
        }
    }
    std::ranges::sort(result, comesFirst, &UncertainEigenvalue::value);
    return result;
}

std::complex<double> traceOfQuotient(const std::vector<std::complex<double>>& a,
                                     const std::vector<std::complex<double>>& b) {
    // Read column by column, both are transposed, which leaves the trace alone.
    const auto size = Eigen::Index(std::lround(std::sqrt(a.size())));
    const Eigen::MatrixXcd left = Eigen::Map<const Eigen::MatrixXcd>(a.data(), size, size);
    const Eigen::MatrixXcd right = Eigen::Map<const Eigen::MatrixXcd>(b.data(), size, size);
    const Eigen::MatrixXcd quotient = left.partialPivLu().solve(right);
    return quotient.trace();
}

Matrix transposed(const Matrix& a) {
    return fromEigen(toEigen(a).transpose());
}

} // namespace switchplane
