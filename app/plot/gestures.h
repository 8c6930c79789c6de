// What a drag on the phase plane does, one small tool for each thing that can be dragged.
#pragma once

#include "app/document/document.h"
#include "app/plot/canvas.h"
#include "core/scene/handle.h"

namespace switchplane {

/// Positions are the canvas's.
struct Gesture {
    std::function<void(QPointF)> move;
    std::function<void(QPointF)> release = [](QPointF) {};
};

[[nodiscard]] Gesture panning(Document& document, const Frame& frame, QPointF from);
[[nodiscard]] Gesture rotating(Document& document, QPointF from);
[[nodiscard]] Gesture boxZooming(Document& document, Canvas& canvas, QPointF from);
[[nodiscard]] Gesture movingStart(Document& document, const Canvas& canvas, std::size_t seed);
[[nodiscard]] Gesture movingLabel(Document& document, const PlacedLabel& label, QPointF from);
[[nodiscard]] Gesture movingLine(Document& document, const Canvas& canvas, const LineHandle& handle);

/// In pixels: how near the pointer must be to what it grabs, and how far it must move before a click is a drag.
inline constexpr double grabReach = 7;
inline constexpr double leastDrag = 4;

/// The view that a drag between these positions leads to.
[[nodiscard]] Rect draggedView(const Frame& frame, QPointF from, QPointF to);
/// The view of the box between these positions, unless it is too small to be meant.
[[nodiscard]] std::optional<Rect> boxedView(const Frame& frame, QPointF from, QPointF to);

/// The place under a position, with no more digits than a pixel resolves.
[[nodiscard]] Vec2 placeAt(const Frame& frame, QPointF position);

} // namespace switchplane
