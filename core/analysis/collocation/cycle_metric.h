// Lengths and angles of changes to a cycle, in which a stretch of it counts by its share of the period.
#pragma once

#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

/// Of each coordinate, over the nodes.
[[nodiscard]] Box coordinateRanges(const MeshedCycle& cycle);

class CycleMetric {
public:
    explicit CycleMetric(const MeshedCycle& cycle);

    [[nodiscard]] double product(const Vector& first, const Vector& second) const;
    [[nodiscard]] double length(const Vector& direction) const { return std::sqrt(product(direction, direction)); }
    [[nodiscard]] Vector normalised(Vector direction) const;
    /// The row of a matrix that takes the product with this direction.
    [[nodiscard]] Vector rowOf(Vector direction) const;

private:
    Vector weights_;
};

/// The direction in which the cycle grows about its mean, at the rate 1.
[[nodiscard]] Vector swelling(const MeshedCycle& cycle);
/// From one cycle to another on the same mesh.
[[nodiscard]] Vector directionBetween(const MeshedCycle& from, const MeshedCycle& to);
/// How quickly the period's logarithm changes in this direction.
[[nodiscard]] double periodRate(const MeshedCycle& cycle, const Vector& direction);

/// The directions in which only one parameter, or the duration of one stage, changes.
[[nodiscard]] Vector parameterDirection(const MeshedCycle& cycle, std::size_t k = 0);
[[nodiscard]] Vector durationDirection(const MeshedCycle& cycle, std::size_t stage);
/// How quickly the logarithm of the cycle's size changes in this direction.
[[nodiscard]] double growthRate(const MeshedCycle& cycle, const Vector& direction);
[[nodiscard]] Vector opposite(Vector direction);

} // namespace switchplane
