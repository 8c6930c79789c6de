// Paints what lies inside the axes: tints, the direction field, curves and orbits.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"

class QPainter;

namespace switchplane {

/// The field's arrows and the orbits' arrowheads keep out of the boxes of `texts`.
void paintCurves(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look,
                 const std::vector<QRectF>& texts, std::optional<std::size_t> selected);

} // namespace switchplane
