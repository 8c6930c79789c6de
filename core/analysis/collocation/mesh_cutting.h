// Lays a new mesh over a closed curve, with the same stages or with others.
#pragma once

#include "core/analysis/collocation/meshed_cycle.h"

namespace switchplane {

/// A stage that is still to be meshed.
struct StagePlan {
    Sides sides;
    /// The ends of its elements, as rising times on the curve. The next stage begins at the last.
    Vector times;
};
using CyclePlan = std::vector<StagePlan>;

/// Gives the coordinates at a time, in any turn.
using ClosedCurve = std::function<Vector(double)>;

[[nodiscard]] MeshedCycle meshedAlong(const ClosedCurve& curve, const CyclePlan& plan, const Chart& chart,
                                      bool backward, const Vector& parameterShares);

/// The cycle's own mesh between two times, which may lie in any turns, with at least two elements.
[[nodiscard]] Vector meshBetween(const MeshedCycle& cycle, Interval times);

/// The same curve, cut as planned.
[[nodiscard]] MeshedCycle recut(const MeshedCycle& cycle, const CyclePlan& plan);
/// A direction on another mesh of the same stages, whatever their durations.
[[nodiscard]] Vector carriedOver(const Vector& direction, const MeshedCycle& from, const MeshedCycle& to);

/// Twice round.
[[nodiscard]] MeshedCycle doubled(const MeshedCycle& cycle);
/// The first half of a cycle that goes round twice. Nothing if its stages do not repeat.
[[nodiscard]] std::optional<MeshedCycle> halved(const MeshedCycle& cycle);
/// With time running the other way.
[[nodiscard]] MeshedCycle reversed(const MeshedCycle& cycle);
/// The same cycle in other coordinates.
[[nodiscard]] MeshedCycle recharted(const MeshedCycle& cycle, const Chart& chart, const Vector& parameterShares);

/// From the value at each node to that half a period later. `values` are the unknowns, or a direction.
[[nodiscard]] Vector halfTurnGaps(const MeshedCycle& cycle, const Vector& values);

} // namespace switchplane
