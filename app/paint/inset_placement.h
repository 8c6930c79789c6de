// Finds an inset the largest free place in its plot.
#pragma once

#include "app/paint/axes.h"
#include "app/paint/free_space.h"

namespace switchplane {

struct InsetPlace {
    Look look;
    Axes axes;
    QRectF area;
    /// The area with its numbers, which hides what lies beneath.
    QRectF card;
    /// The box that is magnified, as far as the plot shows it.
    QRectF source;
};

[[nodiscard]] InsetPlace placeInset(const Scene& scene, const Frame& frame, const Look& look, const FreeSpace& space);

} // namespace switchplane
