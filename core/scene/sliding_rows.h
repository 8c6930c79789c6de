// The sliding sets of a model with three variables as a list, for the window and for the command line.
#pragma once

#include "core/analysis/equilibria/survey.h"

namespace switchplane {

struct SlidingRow {
    std::string what;
    /// Such as "on x = 0" or "of the field for x > 0".
    RichText owner;
    /// The ranges of a region, the ends of a line, or a point.
    std::string place;
};

/// The regions, then the points, then the lines.
[[nodiscard]] std::vector<SlidingRow> slidingRows(const Model& model, const System& system, const SlidingSets& sets,
                                                  int digits);

} // namespace switchplane
