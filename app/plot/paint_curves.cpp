#include "app/plot/paint_curves.h"

#include "app/plot/symbols.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace switchplane {
namespace {

/// Qt's raster engine draws a wide line about three times faster without joints, and a hairline faster still.
constexpr qsizetype mostJoinedPoints = 6000;
constexpr qsizetype mostWidePoints = 30'000;

void drawLines(QPainter& painter, const std::vector<QPolygonF>& lines, const QPen& pen, bool joined) {
    painter.setPen(pen);
    for (const QPolygonF& line : lines) {
        if (joined || pen.widthF() <= 1 || pen.style() != Qt::SolidLine) {
            painter.drawPolyline(line);
            continue;
        }
        for (qsizetype i = 1; i < line.size(); ++i)
            painter.drawLine(line[i - 1], line[i]);
    }
}

void paintTints(QPainter& painter, const Scene& scene, const Frame& frame, const Look& look) {
    painter.save();
    // The scene lags a moment behind a pan or a zoom, and only then needs cutting.
    if (frame.view != scene.view)
        painter.setClipRect(frame.area);
    for (const Tint& tint : scene.tints) {
        // The edge of a region lies under its switching line.
        painter.setRenderHint(QPainter::Antialiasing, tint.fill.kind != Fill::Kind::Region && !look.draft);
        QPainterPath path;
        for (Polyline loop : tint.loops) {
            for (Vec2& place : loop)
                place = frame.view.toUnit(place);
            QPolygonF polygon;
            for (const Vec2 unit : simplified(loop, 1e-4))
                polygon.append(frame.toDevice(frame.view.at(unit)));
            path.addPolygon(polygon);
        }
        painter.fillPath(path, look.tint(tint.fill));
        // Basins get no seam between them, and regimes a clear one, as their colours may be close.
        if (tint.fill.kind == Fill::Kind::Basin || tint.fill.kind == Fill::Kind::Regime)
            painter.strokePath(path, QPen(tint.fill.kind == Fill::Kind::Regime ? look.paper() : look.tint(tint.fill),
                                          0.8 * look.unit));
    }
    painter.restore();
}

void paintField(QPainter& painter, const Scene& scene, const Frame& frame, const Look& look) {
    const double room = std::min(frame.area.width() / 80, frame.area.height() / 56);
    const bool sparse = room < 5.5 * look.unit;
    const double reach = std::min(8 * look.unit, sparse ? 1.3 * room : room);
    const QRectF inner = frame.area.adjusted(reach, reach, -reach, -reach);
    QList<QLineF> lines;
    for (const Arrow& arrow : scene.field) {
        const QPointF centre = frame.toDevice(arrow.at);
        QPointF along(arrow.velocity.x / frame.view.x.width() * frame.area.width(),
                      -arrow.velocity.y / frame.view.y.width() * frame.area.height());
        along *= reach / std::hypot(along.x(), along.y());
        if ((sparse && arrow.isExtra) || !inner.contains(centre) || !std::isfinite(along.x() + along.y()))
            continue;
        const QPointF tip = centre + along;
        const QPointF across = 0.3 * QPointF(-along.y(), along.x());
        lines << QLineF(centre - along, tip) << QLineF(tip, tip - 0.6 * along + across)
              << QLineF(tip, tip - 0.6 * along - across);
    }
    painter.setPen(look.pen(Ink::Field));
    painter.drawLines(lines);
}

/// Spaced along each line, but not on a tight curl or next to another arrowhead.
void paintArrowheads(QPainter& painter, const DeviceStroke& run, const Sketch& sketch, const Look& look,
                     std::vector<QPointF>& taken) {
    const double spacing = 0.3 * (sketch.frame.area.width() + sketch.frame.area.height()) / 2 + 50 * look.unit;
    const double edge = 6 * look.unit;
    const QRectF inner = sketch.frame.area.adjusted(edge, edge, -edge, -edge);
    const auto isCrowded = [&](QPointF position) {
        return std::ranges::any_of(
            taken, [&](QPointF other) { return (other - position).manhattanLength() < 30 * look.unit; });
    };
    for (const QPolygonF& line : run.lines) {
        double toNext = (run.ink == Ink::Orbit ? 42 : 16) * look.unit;
        int left = 4;
        for (qsizetype i = 1; i < line.size() && left > 0; ++i) {
            const QLineF segment(line[i - 1], line[i]);
            const double length = segment.length();
            for (; toNext < length; toNext += spacing) {
                const QPointF position = segment.pointAt(toNext / length);
                if (QLineF(position, line.back()).length() < 20 * look.unit || !inner.contains(position) ||
                    isCrowded(position))
                    continue;
                drawArrowhead(painter, position, (segment.p2() - segment.p1()) / length, look.pen(run.ink), look);
                taken.push_back(position);
                --left;
            }
            toNext -= length;
        }
    }
}

void paintTracks(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look, bool joined) {
    const bool onScreen = look.unit == 1;
    std::vector<QPointF> arrowheads;
    for (const Ink ink : {Ink::Orbit, Ink::SlidingOrbit}) {
        QPen pen = look.pen(ink);
        if (ink == Ink::Orbit && onScreen && sketch.trackPoints > mostWidePoints)
            pen.setWidthF(1);
        for (const auto& runs : sketch.tracks) {
            for (const DeviceStroke& run : runs) {
                if (run.ink != ink)
                    continue;
                drawLines(painter, run.lines, pen, joined);
                paintArrowheads(painter, run, sketch, look, arrowheads);
            }
        }
        arrowheads.clear();
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.pen(Ink::Orbit).color());
    for (const Track& track : scene.tracks) {
        // Squares, so that no start is taken for an equilibrium.
        const QPointF corner = (onScreen ? 3 : 2.2) * QPointF(look.unit, look.unit);
        if (const QPointF start = sketch.frame.toDevice(track.start); sketch.frame.shows(track.start))
            painter.drawRect(QRectF(start - corner, start + corner));
    }
    painter.setBrush(Qt::NoBrush);
}

} // namespace

void paintCurves(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look,
                 std::optional<std::size_t> selected) {
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    const bool joined = !raster || (!look.draft && sketch.trackPoints < mostJoinedPoints);
    const auto paintStrokes = [&](bool overOrbits) {
        for (const DeviceStroke& stroke : sketch.strokes) {
            if ((stroke.ink > Ink::SlidingOrbit) == overOrbits)
                drawLines(painter, stroke.lines, look.pen(stroke.ink, stroke.colour), true);
        }
    };
    paintTints(painter, scene, sketch.frame, look);
    paintField(painter, scene, sketch.frame, look);
    if (selected && *selected < sketch.tracks.size() && sketch.trackPoints < mostWidePoints) {
        const QPen halo(look.highlight(), 5.5 * look.unit, Qt::SolidLine, Qt::SquareCap, Qt::RoundJoin);
        for (const DeviceStroke& run : sketch.tracks[*selected])
            drawLines(painter, run.lines, halo, joined);
    }
    paintStrokes(false);
    paintTracks(painter, scene, sketch, look, joined);
    paintStrokes(true);
}

} // namespace switchplane
