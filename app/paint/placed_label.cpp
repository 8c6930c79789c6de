#include "app/paint/placed_label.h"

#include <QPainter>
#include <QtMath>

namespace switchplane {

QPointF nearestIn(const QRectF& box, QPointF position) {
    return {std::clamp(position.x(), box.left(), box.right()), std::clamp(position.y(), box.top(), box.bottom())};
}

QRectF boxBeyond(QPointF start, QPointF outward, QSizeF size) {
    // Beyond 24° from an axis, the box touches `start` with a corner.
    constexpr double toCorner = 2.5;
    const QPointF shift(std::clamp(toCorner * outward.x(), -1.0, 1.0) * size.width(),
                        std::clamp(toCorner * outward.y(), -1.0, 1.0) * size.height());
    QRectF box({}, size);
    box.moveCenter(start + shift / 2);
    return box;
}

void PlacedLabel::paint(QPainter& painter, const Look& look) const {
    if (leader) {
        painter.setPen(look.leaderPen(colour));
        painter.drawLine(*leader);
    }
    setting.drawTurned(painter, box.center(), angle, colour);
}

PlacedLabel unplaced(const RichText& text, QPointF anchor, double share, const QColor& colour, const Look& look) {
    const Typeset setting(text, share * look.textSize(), look.typeface());
    return {plainText(text), anchor, setting.ink(), setting, colour};
}

std::vector<PlacedLabel> placeNotes(const Scene& scene, const Frame& frame, const Look& look) {
    // In heights of text.
    constexpr double longestUpright = 2;
    std::vector<PlacedLabel> notes;
    for (const Label& note : scene.notes) {
        const bool isName = note.isAxisLabel || note.text.front().style != TextRun::Style::Prose;
        PlacedLabel& placed =
            notes.emplace_back(unplaced(note.text, frame.toDevice(note.at), isName ? 1.15 : 0.9, look.ink(), look));
        const QPointF offset(note.offset.x, -note.offset.y);
        const QPointF outward = offset.isNull() ? offset : offset / note.offset.length();
        const QPointF start = placed.anchor + look.textSize() * offset;
        if (!note.isAxisLabel || placed.box.width() < longestUpright * look.textSize()) {
            placed.box = boxBeyond(start, outward, placed.box.size());
            continue;
        }
        // A line at right angles to the offset in the scene, as the frame stretches it.
        const QPointF along = frame.toDevice(note.at + Vec2{-note.offset.y, note.offset.x}) - placed.anchor;
        placed.angle = std::abs(along.x()) < 1e-6 * std::abs(along.y())
                           ? -90
                           : qRadiansToDegrees(std::atan(along.y() / along.x()));
        const QPointF centre = start + placed.box.height() / 2 * outward;
        placed.box = QTransform().rotate(placed.angle).mapRect(placed.box);
        placed.box.moveCenter(centre);
    }
    return notes;
}

} // namespace switchplane
