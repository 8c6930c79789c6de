// Points that lie well inside the faces of an arrangement.
#pragma once

#include "core/numeric/arrangement.h"

namespace switchplane {

struct InnerPoint {
    Vec2 at;
    /// Its distance from the nearest edge, and from the nearest to its left or right.
    double depth;
    double sideRoom;
};

/// For each face a few, the deepest first. A face that is thinner than a drawn line may have none.
[[nodiscard]] std::vector<std::vector<InnerPoint>> innerPointsOf(const Arrangement& arrangement);

/// For each face a point just inside it, however thin it is.
[[nodiscard]] Polyline rimPointsOf(const Arrangement& arrangement);

} // namespace switchplane
