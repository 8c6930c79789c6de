#include "core/numeric/sparse.h"

#include <Eigen/SparseLU>

namespace switchplane {

std::optional<std::vector<Vector>> solveSparse(const std::vector<SparseEntry>& entries,
                                               const std::vector<Vector>& rights) {
    const auto size = static_cast<Eigen::Index>(rights.front().size());
    std::vector<Eigen::Triplet<double>> triplets;
    triplets.reserve(entries.size());
    for (const auto& [row, column, value] : entries)
        triplets.emplace_back(static_cast<int>(row), static_cast<int>(column), value);
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(triplets.begin(), triplets.end());
    const Eigen::SparseLU<Eigen::SparseMatrix<double>> factors(matrix);
    if (factors.info() != Eigen::Success)
        return std::nullopt;
    std::vector<Vector> solutions;
    for (const Vector& right : rights) {
        const Eigen::VectorXd solution = factors.solve(Eigen::Map<const Eigen::VectorXd>(right.data(), size));
        solutions.emplace_back(solution.begin(), solution.end());
    }
    return solutions;
}

} // namespace switchplane
