// Paints what lies inside the axes: tints, the direction field, curves and orbits.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"

class QPainter;

namespace switchplane {

void paintCurves(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look,
                 std::optional<std::size_t> selected);

} // namespace switchplane
