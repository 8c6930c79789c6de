// Follows a family of cycles in one direction, to its end, and locates what happens on the way.
#pragma once

#include "core/analysis/cycle_branches/cycle_tracks.h"
#include "core/analysis/cycle_branches/family_log.h"

namespace switchplane {

/// In scales. A cycle of another size is not followed.
inline constexpr Interval cycleSizes{1e-7, 1e5};

struct FamilySurroundings {
    /// The bifurcations of equilibria.
    const std::vector<Bifurcation>& known;
    /// The families that have been followed before.
    const CycleTracks& tracks;
    /// The longest step, as a share of the range.
    double parameterStep;
};

[[nodiscard]] HalfFamily followFamily(CycleSolver& solver, const CycleSample& start,
                                      const FamilySurroundings& surroundings);

} // namespace switchplane
