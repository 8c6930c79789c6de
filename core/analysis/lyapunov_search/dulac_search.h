// Searches for a Dulac function B = xᵃyᵇ. The sign of div(BF) is that of div F + a·f/x + b·g/y, which is linear in
// the exponents.
#pragma once

#include "core/model/model.h"

namespace switchplane {

using Exponents = std::array<double, 2>;

/// Exponents with which the divergence has one sign at sample states, the plainest first. Nothing is proved. Only a
/// variable that is not negative in the box gets an exponent. The equations must be planar and autonomous.
[[nodiscard]] std::vector<Exponents> likelyDulacExponents(const Model& model, const Vector& parameters, const Box& box);

/// As `.eqs` text, such as "1/(S*I)".
[[nodiscard]] std::string dulacText(const Model& model, const Exponents& exponents);

} // namespace switchplane
