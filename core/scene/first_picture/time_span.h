// How long an orbit takes to show what it does: to come to rest, or to turn a few times on its attractor.
#pragma once

#include "core/flow/events/orbit.h"

#include <optional>

namespace switchplane {

/// For an orbit that was followed much longer than that. Nothing if it only drifts or escapes.
[[nodiscard]] std::optional<double> timeToSettle(const Orbit& orbit);

/// The range of each variable from this time on.
[[nodiscard]] Box extentFrom(const Path& path, double time);

} // namespace switchplane
