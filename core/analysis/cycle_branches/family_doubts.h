// What may be missing from the cycles of a diagram, in words.
#pragma once

#include "core/expr/interval.h"

#include <string>

namespace switchplane {

struct FamilyDoubts {
    /// Values at which a family was lost, or could not be begun.
    Vector lost;
    /// Values near which the multipliers change with no bifurcation located.
    Vector unexplained;
    /// The share of the range over which the multipliers near the unit circle were lost in noise.
    double blindShare = 0;
    /// If a cascade was not followed to its end, the multiple of the period at which it was left.
    int cascadeLimit = 0;
    bool isOutOfWork = false;

    /// Empty if there is no doubt.
    [[nodiscard]] std::vector<std::string> sentences() const;
};

} // namespace switchplane
