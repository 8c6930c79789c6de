#include "app/paint/placed_callout.h"

#include "app/paint/placed_label.h"

#include <QPainter>

namespace switchplane {
namespace {

/// As a share of the plot's width. A longer text is broken into lines.
constexpr double widestCallout = 0.6;
// In units.
constexpr double calloutGap = 2.5;
constexpr double headLength = 7.5;

} // namespace

void PlacedCallout::paint(QPainter& painter, const Look& look) const {
    drawCentredLines(painter, lines, box.center(), look.ink());
    if (!arrow)
        return;
    const QPointF along = headLength * look.unit / arrow->length() * (arrow->p2() - arrow->p1());
    const QPointF across = 0.33 * QPointF(-along.y(), along.x());
    const QPointF base = arrow->p2() - along;
    painter.setPen(look.axisPen());
    painter.drawLine(arrow->p1(), base + 0.2 * along);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.ink());
    painter.drawPolygon(QPolygonF({arrow->p2(), base + across, base - across}));
    painter.setBrush(Qt::NoBrush);
}

std::vector<PlacedCallout> placeCallouts(const Scene& scene, const Frame& frame, const Look& look) {
    const QMarginsF gap = calloutGap * look.unit * QMarginsF(1, 1, 1, 1);
    const QRectF within = frame.area - gap;
    std::vector<PlacedCallout> placed;
    for (const Callout& callout : scene.callouts) {
        if (!frame.shows(callout.at) || (callout.tip && !frame.shows(*callout.tip)))
            continue;
        const std::vector<Typeset> lines =
            wrapped(callout.text, look.textSize(), widestCallout * frame.area.width(), look.typeface());
        QRectF box = boxBeyond(frame.toDevice(callout.at), {}, {widthOf(lines), heightOf(lines)});
        box.moveLeft(std::max(within.left(), std::min(box.left(), within.right() - box.width())));
        box.moveTop(std::max(within.top(), std::min(box.top(), within.bottom() - box.height())));
        placed.push_back({callout.index, lines, box, std::nullopt});
        if (!callout.tip)
            continue;
        QLineF arrow(frame.toDevice(callout.at), frame.toDevice(*callout.tip));
        if (!lines.empty())
            arrow.setP1(nearestIn(box + gap, arrow.p2()));
        if (arrow.length() > look.unit)
            placed.back().arrow = arrow;
    }
    return placed;
}

} // namespace switchplane
