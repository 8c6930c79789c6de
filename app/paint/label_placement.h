// Puts the names of markers and regions in free space.
//
// Each label takes the cheapest of a ring of places, widening until none further out can win: the greedy method for
// point features (Christensen, Marks and Shieber, ACM Trans. Graphics 14, 1995). Labels that fit right beside their
// markers choose first, and the others get leaders. A label has no background, so it erases nothing even where it finds
// no room.
#pragma once

#include "app/paint/free_space.h"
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

    void paint(QPainter& painter, const Look& look) const;
};

/// The scene's notes, which have fixed places.
[[nodiscard]] std::vector<PlacedLabel> placeNotes(const Scene& scene, const Frame& frame, const Look& look);

struct LabelLayout {
    std::vector<PlacedLabel> labels;
    /// The texts of those that had no place apart from other texts and markers.
    std::vector<std::string> omitted;
};

/// Each label and leader is entered in `space`.
[[nodiscard]] LabelLayout placeLabels(const Scene& scene, const Frame& frame, const Look& look, FreeSpace& space);

[[nodiscard]] QPointF nearestIn(const QRectF& box, QPointF position);
/// A box of this size that begins at `start`, seen along the unit vector `outward`.
[[nodiscard]] QRectF boxBeyond(QPointF start, QPointF outward, QSizeF size);

} // namespace switchplane
