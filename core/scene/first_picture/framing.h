// Gathers what a picture must hold, and puts a view with margins and round ends around it.
#pragma once

#include "core/flow/system/invariance.h"
#include "core/model/model.h"

namespace switchplane {

class Framing {
public:
    /// Only the setup's unranged variables are fitted. `sizes` serve where all that is gathered lies at zero.
    Framing(const Setup& setup, Vector sizes, VariableSet nonNegative);

    /// A point that orbits pass or wind around, so that it needs room on all sides.
    void addPoint(const Vector& state);
    /// The extent of an orbit, which needs only a narrow margin.
    void addExtent(const Box& extent);

    /// From here on the view only grows, and only as far as further extents need.
    void settle();
    /// For a variable that is a share of a whole: its side ends at 1.
    void capAtOne(std::size_t variable) { ceilings_[variable] = 1; }

    /// How many times wider the view would have to be, along its worst side, to hold the box.
    [[nodiscard]] double stretchFor(const Box& box) const;
    [[nodiscard]] Box view() const;

private:
    [[nodiscard]] Interval sideFor(std::size_t variable) const;

    Box given_;
    std::vector<std::size_t> unranged_;
    Vector sizes_;
    VariableSet nonNegative_;
    Box points_;
    Box extents_;
    Vector ceilings_;
    /// Empty until `settle`.
    Box settled_;
};

/// The least of 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 and 8 times a power of ten that is not below the positive `value`.
[[nodiscard]] double roundedUp(double value);

} // namespace switchplane
