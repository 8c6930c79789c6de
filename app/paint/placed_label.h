// A text with its place on a plot.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"
#include "app/paint/typeset.h"

namespace switchplane {

struct PlacedLabel {
    std::string text;
    /// What it names.
    QPointF anchor;
    /// What its letters cover.
    QRectF box;
    Typeset setting;
    QColor colour;
    std::optional<QLineF> leader{};
    /// No place near enough was free of orbits, or the user has put it on one.
    bool isOverData = false;
    /// In degrees, clockwise. The box is upright, and holds the turned text.
    double angle = 0;

    void paint(QPainter& painter, const Look& look) const;
};

/// Set in this share of the ordinary size. Its box has its size, and no place yet.
[[nodiscard]] PlacedLabel unplaced(const RichText& text, QPointF anchor, double share, const QColor& colour,
                                   const Look& look);

/// The scene's notes, which have fixed places.
[[nodiscard]] std::vector<PlacedLabel> placeNotes(const Scene& scene, const Frame& frame, const Look& look);

[[nodiscard]] QPointF nearestIn(const QRectF& box, QPointF position);
/// A box of this size that begins at `start`, seen along the unit vector `outward`.
[[nodiscard]] QRectF boxBeyond(QPointF start, QPointF outward, QSizeF size);

} // namespace switchplane
