// Where surfaces meet: whether orbits wind around the corner, and whether they close in on it.
// With the fields frozen at the corner, a turn multiplies the distance by a constant. In a Glass network that constant
// is exactly 1 and the approach only algebraic, so the turn is repeated by the midpoint rule, which gets the next term.
#pragma once

#include "core/flow/system/system.h"

namespace switchplane {

/// At a point where the two `surfaces` meet; `sides` places the others. `None` unless orbits cross all four
/// half-surfaces in turn, and `Undecided` at what may be a centre.
[[nodiscard]] TwoFold::Winding cornerWinding(const System& system, const Vector& point, Sides sides,
                                             const std::array<std::size_t, 2>& surfaces, bool backward = false);

/// The same by the next term alone, for a corner whose constant is 1 but for the error of a located parameter.
[[nodiscard]] TwoFold::Winding neutralCornerWinding(const System& system, const Vector& corner, Sides sides,
                                                    const std::array<std::size_t, 2>& surfaces);

/// For any number of surfaces through `corner`: whether, with the fields frozen there, the orbit from `point` on these
/// sides goes on crossing them and gets no farther away.
[[nodiscard]] bool cornerKeeps(const System& system, const Vector& corner, const Vector& point, Sides sides,
                               const std::vector<std::size_t>& surfaces, bool backward);

} // namespace switchplane
