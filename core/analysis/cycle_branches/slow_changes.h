// Watches a family for changes that no single stride shows. Along a canard the parameter stands still to all its digits
// and the multipliers are noise, so a fold is known only by where the family goes afterwards.
#pragma once

#include "core/analysis/cycle_branches/cycle_solver.h"

namespace switchplane {

/// A smaller share of the parameter in the tangent is the error of the mesh.
inline constexpr double leastRise = 1e-6;

class SlowChanges {
public:
    struct Finding {
        /// The number that was given with the cycle at which the family has turned back.
        std::optional<std::size_t> fold;
        /// The count of unstable multipliers has changed, for no reason that is known.
        bool isUnexplained = false;
    };

    /// Takes each cycle in turn.
    [[nodiscard]] Finding watch(const CycleSample& sample, std::size_t number);
    /// A bifurcation has been located since the last cycle, and accounts for any change.
    void forget() { *this = {}; }

private:
    /// The way that the parameter last went, and the cycle at which it has got furthest while standing still.
    double heading_ = 0;
    std::optional<std::size_t> furthest_;
    double furthestShare_ = 0;
    std::optional<std::size_t> unstableCount_;
};

} // namespace switchplane
