// The round values along an axis, and how they are written.
#pragma once

#include "core/expr/interval.h"
#include "core/model/notation.h"

namespace switchplane {

struct Tick {
    double place;
    /// Empty for a minor tick.
    RichText label;
};

/// About `count` numbers, and at least two. All are written alike: plainly, or with a power of ten.
/// The range and the places of a logarithmic axis are decimal logarithms.
[[nodiscard]] std::vector<Tick> ticksIn(Interval range, int count, bool isLogarithmic = false);

/// One number in the manner of the ticks, with at most this many significant digits.
[[nodiscard]] RichText figureNumber(double value, int digits);
/// The same within a formula, as in β = 2×10⁻⁸.
[[nodiscard]] RichText valueEquation(const RichText& name, double value, int digits);

} // namespace switchplane
