// Paints the markers, and puts each label where it covers least.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"

class QPainter;

namespace switchplane {

struct PlacedLabel {
    std::string text;
    QPointF anchor;
    QRectF box;
    std::optional<QLineF> leader{};
};

std::vector<PlacedLabel> paintMarkers(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look);

} // namespace switchplane
