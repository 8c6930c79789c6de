// Paints the markers, and puts each label where it covers least.
#pragma once

#include "app/plot/look.h"
#include "app/plot/sketch.h"

class QPainter;

namespace switchplane {

/// Returns the boxes of the labels.
std::vector<QRectF> paintMarkers(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look);

} // namespace switchplane
