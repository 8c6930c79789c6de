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
    bool hidesData;

    /// From the source to the card.
    [[nodiscard]] QLineF connector() const;
    /// All but the inset's own plot, in the look of the plot that holds it.
    void paintCard(QPainter& painter, const Look& outer) const;
};

/// Enters it in `space`. Nothing if its numbers would leave it no room.
[[nodiscard]] std::optional<InsetPlace> placeInset(const Scene& scene, const Frame& frame, const Look& look,
                                                   FreeSpace& space);

} // namespace switchplane
