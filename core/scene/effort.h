// How much work each quality of picture gets.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

struct Effort {
    /// Cells across the view for contours.
    std::size_t columns;
    std::size_t searchBudget;
    double relativeTolerance;
    /// As a share of the view. Chords stray by half of this, which on a screen is less than half a pixel.
    double resolution;
    std::size_t workLimit;
    std::size_t cycleProbes;
    /// Cells across the view.
    std::size_t basinCells;
};

[[nodiscard]] inline Effort effortFor(Quality quality) {
    constexpr std::array<Effort, 3> efforts{{
        {48, 1500, 1e-5, 1.4e-3, 20'000, 4, 40},
        {160, 40'000, 1e-7, 4e-4, 400'000, 32, 256},
        {300, 200'000, 1e-8, 1e-4, 2'000'000, 32, 400},
    }};
    return efforts.at(static_cast<std::size_t>(quality));
}

} // namespace switchplane
