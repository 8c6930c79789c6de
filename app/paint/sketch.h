// A scene's curves in the coordinates of a device: cut to the axes, and thinned to what can be seen.
// The cutting is ours because Qt's SVG output ignores clipping.
#pragma once

#include "core/scene/scene.h"

#include <QPolygonF>

namespace switchplane {

struct Frame {
    Rect view;
    QRectF area;

    [[nodiscard]] QPointF toDevice(Vec2 place) const;
    [[nodiscard]] Vec2 toData(QPointF position) const;
    [[nodiscard]] bool shows(Vec2 place) const { return view.grown(1e-9).contains(place); }
    bool operator==(const Frame&) const = default;
};

struct DeviceStroke {
    Ink ink;
    std::vector<QPolygonF> lines;
    Colour colour{};
    Dash dash = Dash::Solid;

    [[nodiscard]] double distanceTo(QPointF position) const;
};

struct Sketch {
    Sketch() = default;
    /// A `tolerance` of zero keeps every point, which is quicker where the raster draws them.
    Sketch(const Scene& scene, const Frame& target, double tolerance);

    Frame frame;
    std::vector<DeviceStroke> strokes;
    /// For each track, its runs.
    std::vector<std::vector<DeviceStroke>> tracks;
    qsizetype trackPoints = 0;
};

} // namespace switchplane
