// The models written by hand on Boost.Odeint's dopri5 with dense output, with their own event and sliding logic.
#pragma once

#include <array>
#include <string_view>

namespace switchplane::peer {

using State = std::array<double, 2>;
using Solver = State (*)(State start, double time, double tolerance);

/// For "van-der-pol", "ratio" or "threshold", at the values of the shipped model.
[[nodiscard]] Solver handWritten(std::string_view model);

} // namespace switchplane::peer
