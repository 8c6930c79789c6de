#include "core/numeric/definite.h"

#include <Eigen/Cholesky>

namespace switchplane {

std::optional<Vector> solveDefinite(const Matrix& a, const Vector& b) {
    if (!allFinite(a.values))
        return std::nullopt;
    const auto size = static_cast<Eigen::Index>(a.rows);
    Eigen::MatrixXd lowered = Eigen::Map<const Eigen::MatrixXd>(a.values.data(), size, size);
    // The factorisation errs by a few roundings of the diagonal for each row.
    lowered.diagonal() *= 1 - 1e-15 * static_cast<double>(size);
    const Eigen::LLT<Eigen::MatrixXd> factors(lowered);
    if (factors.info() != Eigen::Success)
        return std::nullopt;
    const Eigen::VectorXd solution = factors.solve(Eigen::Map<const Eigen::VectorXd>(b.data(), size));
    return Vector(solution.begin(), solution.end());
}

} // namespace switchplane
