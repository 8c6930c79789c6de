// Starts whose places follow from the equilibria.
#pragma once

#include "core/scene/first_picture/prospect.h"

namespace switchplane {

/// For one variable: `count` evenly spaced ones and, if that is several, at least one between each two equilibria.
[[nodiscard]] std::vector<Vector> startsOnLine(const Prospect& prospect, Interval side, std::size_t count);

/// Beside the unstable ones. These wind out to a cycle, or follow a saddle's unstable manifold, as an invasion does.
[[nodiscard]] std::vector<Vector> startsBesideEquilibria(const Prospect& prospect, const Box& view);

} // namespace switchplane
