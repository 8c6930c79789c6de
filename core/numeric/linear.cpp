#include "core/numeric/linear.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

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

} // namespace

Vector leastSquares(const Matrix& a, const Vector& b) {
    return fromEigen(toEigen(a).completeOrthogonalDecomposition().solve(toEigen(b))).values;
}

std::optional<Matrix> inverse(const Matrix& a) {
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> factors(toEigen(a));
    if (!allFinite(a.values) || !factors.isInvertible())
        return std::nullopt;
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(factors.rows(), factors.rows());
    return fromEigen(factors.solve(identity));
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
    std::sort(result.begin(), result.end(), [](std::complex<double> x, std::complex<double> y) {
        return std::pair(x.real(), x.imag()) > std::pair(y.real(), y.imag());
    });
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
