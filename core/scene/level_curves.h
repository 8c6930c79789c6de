// Nullclines and level sets. Each smooth piece is contoured by itself and cut to its own region, so a kink is sharp
// and a jump draws no false curve.
#pragma once

#include "core/flow/system/system.h"
#include "core/numeric/section.h"

namespace switchplane {

[[nodiscard]] Lines nullcline(const System& system, std::size_t variable, const Section& section, const Grid& grid);

/// The curves on which a function of a point, which may have kinks and jumps, takes each of these values.
[[nodiscard]] std::vector<Lines> levelSets(Graph graph, NodeId function, const Vector& levels, const Section& section,
                                           const Grid& grid);

/// Round levels whose curves lie about evenly spaced around the function's lowest place in the rectangle.
[[nodiscard]] Vector evenLevels(const PlaneFunction& function, const Rect& rect, std::size_t count);

} // namespace switchplane
