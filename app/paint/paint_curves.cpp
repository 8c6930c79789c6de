#include "app/paint/paint_curves.h"

#include "app/paint/line_raster.h"
#include "app/paint/symbols.h"

#include <QPainter>
#include <QPainterPath>
#include <span>

namespace switchplane {
namespace {

/// Past this many points on the screen, QPainter's wide lines take longer than a frame.
constexpr qsizetype mostStrokedPoints = 2500;

/// Draws with QPainter or, where that would be too slow for the screen, with our own raster.
class Inker {
public:
    Inker(QPainter& painter, const Sketch& sketch, const Look& look)
        : painter_(painter), raster_(painter),
          isQuick_(look.isScreen() && raster_.isUsable() && (look.draft || sketch.trackPoints > mostStrokedPoints)) {}

    void draw(const std::vector<QPolygonF>& lines, const QPen& pen) {
        isQuick_ ? raster_.setPen(pen) : painter_.setPen(pen);
        for (const QPolygonF& line : lines)
            isQuick_ ? raster_.draw(line.data(), line.size()) : painter_.drawPolyline(line);
    }

    void draw(const QList<QLineF>& lines, const QPen& pen) {
        isQuick_ ? raster_.setPen(pen) : painter_.setPen(pen);
        if (!isQuick_)
            return painter_.drawLines(lines);
        for (const QLineF& line : lines)
            raster_.draw(std::array{line.p1(), line.p2()}.data(), 2);
    }

    /// `direction` has length 1.
    void drawArrowhead(QPointF centre, QPointF direction, const QPen& line, double unit) {
        const QPointF along = (3.6 * unit + line.widthF()) * direction;
        const QPointF across = 0.68 * QPointF(-along.y(), along.x());
        const std::array corners{centre + along, centre - along + across, centre - 0.5 * along,
                                 centre - along - across};
        if (isQuick_) {
            raster_.setPen(line);
            return raster_.drawArrowhead(corners);
        }
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(line.color());
        painter_.drawPolygon(corners.data(), corners.size());
        painter_.setBrush(Qt::NoBrush);
    }

private:
    QPainter& painter_;
    LineRaster raster_;
    bool isQuick_;
};

bool touches(const std::vector<QRectF>& boxes, const QRectF& ink) {
    return std::ranges::any_of(boxes, [&](const QRectF& box) { return box.intersects(ink); });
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

void paintField(Inker& inker, const Scene& scene, const Frame& frame, const Look& look,
                const std::vector<QRectF>& texts) {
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
        if (touches(texts, QRectF(centre - along, tip).normalized() + 2.5 * look.unit * QMarginsF(1, 1, 1, 1)))
            continue;
        const QPointF across = 0.3 * QPointF(-along.y(), along.x());
        lines << QLineF(centre - along, tip) << QLineF(tip, tip - 0.6 * along + across)
              << QLineF(tip, tip - 0.6 * along - across);
    }
    inker.draw(lines, look.pen(Ink::Field));
}

/// Spaced along each line, but not on a tight curl or next to a text or another arrowhead.
void paintArrowheads(Inker& inker, const QPen& pen, const DeviceStroke& run, const Sketch& sketch, const Look& look,
                     const std::vector<QRectF>& texts, std::vector<QPointF>& taken) {
    const double spacing = 0.3 * (sketch.frame.area.width() + sketch.frame.area.height()) / 2 + 50 * look.unit;
    const double edge = 6 * look.unit;
    const QRectF inner = sketch.frame.area.adjusted(edge, edge, -edge, -edge);
    const auto isCrowded = [&](QPointF position) {
        return touches(texts, QRectF(position, position) + (3.6 * look.unit + pen.widthF()) * QMarginsF(1, 1, 1, 1)) ||
               std::ranges::any_of(
                   taken, [&](QPointF other) { return (other - position).manhattanLength() < 30 * look.unit; });
    };
    for (const QPolygonF& line : run.lines) {
        double toNext = (run.ink == Ink::Orbit ? 42 : 16) * look.unit;
        int left = 4;
        for (qsizetype i = 1; i < line.size() && left > 0; ++i) {
            const QLineF segment(line[i - 1], line[i]);
            const double length = std::sqrt(segment.dx() * segment.dx() + segment.dy() * segment.dy());
            for (; toNext < length; toNext += spacing) {
                const QPointF position = segment.pointAt(toNext / length);
                if (QLineF(position, line.back()).length() < 20 * look.unit || !inner.contains(position) ||
                    isCrowded(position))
                    continue;
                inker.drawArrowhead(position, (segment.p2() - segment.p1()) / length, pen, look.fineness() * look.unit);
                taken.push_back(position);
                --left;
            }
            toNext -= length;
        }
    }
}

void paintTracks(QPainter& painter, Inker& inker, const Scene& scene, const Sketch& sketch, const Look& look,
                 const std::vector<QRectF>& texts) {
    // More would only cover each other.
    constexpr std::size_t mostWithArrowheads = 200;
    const bool onScreen = look.isScreen();
    for (const Ink ink : {Ink::Orbit, Ink::SlidingOrbit}) {
        const auto penOf = [&, usual = look.pen(ink)](const DeviceStroke& run) {
            return run.colour || run.dash != Dash::Solid ? look.pen(ink, run.colour, run.dash) : usual;
        };
        for (const auto& runs : sketch.tracks) {
            for (const DeviceStroke& run : runs) {
                if (run.ink == ink)
                    inker.draw(run.lines, penOf(run));
            }
        }
        std::vector<QPointF> arrowheads;
        for (const auto& runs : std::span(sketch.tracks).first(std::min(sketch.tracks.size(), mostWithArrowheads))) {
            for (const DeviceStroke& run : runs) {
                if (run.ink == ink)
                    paintArrowheads(inker, penOf(run), run, sketch, look, texts, arrowheads);
            }
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, !onScreen);
    painter.setPen(Qt::NoPen);
    for (const Track& track : scene.tracks) {
        painter.setBrush(look.pen(Ink::Orbit, track.runs.empty() ? Colour{} : track.runs.front().colour).color());
        // Squares, so that no start is taken for an equilibrium.
        const QPointF corner = startReach(look) * QPointF(1, 1);
        if (const QPointF start = sketch.frame.toDevice(track.start); sketch.frame.shows(track.start))
            painter.drawRect(QRectF(start - corner, start + corner));
    }
    painter.restore();
}

} // namespace

void paintCurves(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look,
                 const std::vector<QRectF>& texts, std::optional<std::size_t> selected) {
    Inker inker(painter, sketch, look);
    const auto paintStrokes = [&](bool overOrbits) {
        for (const DeviceStroke& stroke : sketch.strokes) {
            if ((stroke.ink > Ink::SlidingOrbit) != overOrbits)
                continue;
            const QPen pen = look.pen(stroke.ink, stroke.colour, stroke.dash);
            // A cycle from the diagram would be lost among the orbits that wind around it.
            const bool isSelectedCycle = stroke.ink == Ink::CycleExtent || stroke.ink == Ink::UnstableCycleExtent;
            if (isSelectedCycle && !scene.tracks.empty())
                inker.draw(stroke.lines,
                           QPen(look.paper(), pen.widthF() + 4 * look.unit, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            inker.draw(stroke.lines, pen);
        }
    };
    paintTints(painter, scene, sketch.frame, look);
    paintField(inker, scene, sketch.frame, look, texts);
    if (selected && *selected < sketch.tracks.size()) {
        const QPen halo(look.highlight(), look.pen(Ink::Orbit).widthF() + 4 * look.unit, Qt::SolidLine, Qt::SquareCap,
                        Qt::RoundJoin);
        for (const DeviceStroke& run : sketch.tracks[*selected])
            inker.draw(run.lines, halo);
    }
    paintStrokes(false);
    paintTracks(painter, inker, scene, sketch, look, texts);
    paintStrokes(true);
}

} // namespace switchplane
