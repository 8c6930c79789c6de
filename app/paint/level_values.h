// Writes each level set's value along it, in a gap cut from that line alone, as a map does with its contours.
#pragma once

#include "app/paint/free_space.h"
#include "app/paint/typeset.h"

namespace switchplane {

struct LevelValue {
    Typeset setting;
    QPointF centre;
    /// In degrees, clockwise.
    double angle;
    /// Upright, and holds the turned text.
    QRectF box;

    void paint(QPainter& painter, const Look& look) const;
};

/// Cuts the gaps in the sketch, and enters the values in `space`. A level with no straight and free stretch gets none.
[[nodiscard]] std::vector<LevelValue> placeLevelValues(const Scene& scene, Sketch& sketch, const Look& look,
                                                       FreeSpace& space);

} // namespace switchplane
