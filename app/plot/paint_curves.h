// Paints what lies inside the axes: tints, the direction field, curves and orbits.
#pragma once

#include "app/plot/look.h"
#include "app/plot/sketch.h"

class QPainter;

namespace switchplane {

void paintCurves(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look,
                 std::optional<std::size_t> selected);

} // namespace switchplane
