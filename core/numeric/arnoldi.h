// The largest eigenvalues of a linear map that is known only by its action, by Arnoldi's method (Saad, Numerical
// Methods for Large Eigenvalue Problems, chapter 6). There is no restart: the maps here have few large eigenvalues.
#pragma once

#include "core/numeric/linear.h"

#include <functional>

namespace switchplane {

/// At most `count` estimates, of which the largest are the most exact. The eigenvalue of the eigenvector `known` is
/// left out.
[[nodiscard]] std::vector<std::complex<double>> ritzValues(const std::function<Vector(const Vector&)>& map,
                                                           Vector known, std::size_t count);

/// The same in every run, and orthogonal to no eigenvector but by chance.
[[nodiscard]] Vector irregularVector(std::size_t size);

} // namespace switchplane
