// The user's own texts and arrows on a plot.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"
#include "app/paint/typeset.h"

namespace switchplane {

struct PlacedCallout {
    /// Among the annotations of the settings.
    std::size_t index;
    std::vector<Typeset> lines;
    /// Of the text; for a bare arrow, a point at its tail.
    QRectF box;
    std::optional<QLineF> arrow;

    void paint(QPainter& painter, const Look& look) const;
};

/// Those that lie in the view. A text at the edge is moved in until it is whole.
[[nodiscard]] std::vector<PlacedCallout> placeCallouts(const Scene& scene, const Frame& frame, const Look& look);

} // namespace switchplane
