#include "app/paint/paint_markers.h"

#include "app/paint/symbols.h"
#include "app/paint/typeset.h"

#include <QPainter>

#include <numbers>
#include <span>

namespace switchplane {
namespace {

/// In units. A label farther from its marker is joined to it by a line.
constexpr double longestPlainGap = 14;

/// Counts, on a coarse grid, the curves that pass through each cell.
class Clutter {
public:
    Clutter(const Sketch& sketch, const Look& look)
        : origin_(sketch.frame.area.topLeft()), cell_(4 * look.unit), columns_(1 + cellsIn(sketch.frame.area.width())),
          rows_(1 + cellsIn(sketch.frame.area.height())), inked_(static_cast<std::size_t>(columns_ * rows_)) {
        for (const DeviceStroke& stroke : sketch.strokes)
            add(stroke, stroke.ink <= Ink::Level ? 0 : 6);
        // With more orbits than this, every place is covered.
        for (const auto& runs : std::span(sketch.tracks).first(std::min<std::size_t>(sketch.tracks.size(), 40))) {
            for (const DeviceStroke& run : runs)
                add(run, 6);
        }
    }

    [[nodiscard]] int within(const QRectF& box) const {
        int sum = 0;
        for (int row = cellsIn(box.top() - origin_.y()); row <= cellsIn(box.bottom() - origin_.y()); ++row) {
            for (int column = cellsIn(box.left() - origin_.x()); column <= cellsIn(box.right() - origin_.x()); ++column)
                sum += inked_[indexOf(column, row)];
        }
        return sum;
    }

private:
    [[nodiscard]] int cellsIn(double length) const { return static_cast<int>(length / cell_); }
    [[nodiscard]] std::size_t indexOf(int column, int row) const {
        return static_cast<std::size_t>(std::clamp(row, 0, rows_ - 1) * columns_ + std::clamp(column, 0, columns_ - 1));
    }

    void add(const DeviceStroke& stroke, int weight) {
        for (const QPolygonF& line : stroke.lines) {
            for (qsizetype i = 1; i < line.size(); ++i) {
                const QLineF segment(line[i - 1] - origin_, line[i] - origin_);
                const int steps = 1 + cellsIn(std::max(std::abs(segment.dx()), std::abs(segment.dy())));
                for (int step = 0; step < steps; ++step) {
                    const QPointF position = segment.pointAt(static_cast<double>(step) / steps);
                    int& cell = inked_[indexOf(cellsIn(position.x()), cellsIn(position.y()))];
                    cell = std::max(cell, weight);
                }
            }
        }
    }

    QPointF origin_;
    double cell_;
    int columns_;
    int rows_;
    std::vector<int> inked_;
};

class Placer {
public:
    Placer(const Sketch& sketch, const Look& look)
        : area_(sketch.frame.area.adjusted(2.5 * look.unit, 0, -2.5 * look.unit, -look.unit)), unit_(look.unit),
          clutter_(sketch, look) {}

    void avoid(const QRectF& box) { taken_.push_back(box); }
    void avoidMarker(QPointF centre) {
        markers_.push_back(centre);
        avoid({centre - 7 * QPointF(unit_, unit_), 14 * QSizeF(unit_, unit_)});
    }

    /// Nothing if every place near the anchor is taken.
    std::optional<QRectF> place(QPointF anchor, QSizeF size, std::initializer_list<double> gaps) {
        constexpr int directions = 16;
        std::optional<QRectF> best;
        double least = HUGE_VAL;
        for (const double gap : gaps) {
            for (int i = 0; i < directions; ++i) {
                const double angle = 2 * std::numbers::pi * (i + 2) / directions;
                const QPointF toward(std::cos(angle), -std::sin(angle));
                const double toEdge = 1 / std::hypot(toward.x() / size.width(), toward.y() / size.height()) / 2;
                QRectF box({}, size);
                box.moveCenter(anchor + (gap * unit_ + 1.15 * toEdge) * toward);
                const double cost = costOf(box, anchor, gap > longestPlainGap) + 1.2 * gap + 0.01 * i;
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        if (best)
            avoid(*best);
        return best;
    }

private:
    [[nodiscard]] double costOf(const QRectF& box, QPointF anchor, bool hasLeader) const {
        if (!area_.contains(box) ||
            std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); }))
            return HUGE_VAL;
        // A label nearer to another marker than to its own would be read as that one's.
        const double own = QLineF(box.center(), anchor).length();
        const auto misleads = [&](QPointF other) {
            return other != anchor && QLineF(box.center(), other).length() < 1.1 * own;
        };
        return clutter_.within(box.adjusted(unit_, 2 * unit_, -unit_, -2 * unit_)) +
               (hasLeader                                 ? 10
                : std::ranges::any_of(markers_, misleads) ? 200
                                                          : 0);
    }

    QRectF area_;
    double unit_;
    Clutter clutter_;
    std::vector<QRectF> taken_;
    std::vector<QPointF> markers_;
};

QColor backgroundAt(Vec2 place, const Scene& scene, const Look& look) {
    for (auto layer = scene.tints.rbegin(); layer != scene.tints.rend(); ++layer) {
        const Tint& tint = *layer;
        if (std::ranges::count_if(tint.loops, [&](const Polyline& loop) { return encloses(loop, place); }) % 2 == 1)
            return look.tint(tint.fill);
    }
    return look.paper();
}

std::optional<QLineF> drawLeader(QPainter& painter, QPointF anchor, const QRectF& box, const Look& look) {
    const QPointF nearest(std::clamp(anchor.x(), box.left(), box.right()),
                          std::clamp(anchor.y(), box.top(), box.bottom()));
    if (const QLineF line(anchor, nearest); line.length() > (longestPlainGap + 1) * look.unit) {
        painter.setPen(QPen(look.ink(), 0.7 * look.unit));
        const QLineF leader(line.pointAt(8 * look.unit / line.length()), nearest);
        painter.drawLine(leader);
        return leader;
    }
    return std::nullopt;
}

} // namespace

std::vector<PlacedLabel> paintMarkers(QPainter& painter, const Scene& scene, const Sketch& sketch, const Look& look) {
    const Frame& frame = sketch.frame;
    Placer placer(sketch, look);
    for (const Marker& marker : scene.markers) {
        if (frame.shows(marker.at)) {
            drawSymbol(painter, frame.toDevice(marker.at), marker.symbol, look);
            placer.avoidMarker(frame.toDevice(marker.at));
        }
    }
    for (const Label& note : scene.notes) {
        const bool isName = note.text.front().style != TextRun::Style::Prose;
        Typeset(note.text, (isName ? 1.15 : 0.9) * look.textSize())
            .drawCentred(painter, frame.toDevice(note.at), look.ink());
    }
    std::vector<PlacedLabel> boxes;
    const auto place = [&](const RichText& label, Vec2 at, QSizeF size, std::initializer_list<double> gaps) {
        const QPointF anchor = frame.toDevice(at);
        const auto chosen = scene.labelOffsets.find(plainText(label));
        std::optional<QRectF> box =
            chosen == scene.labelOffsets.end() ? placer.place(anchor, size, gaps) : std::nullopt;
        if (chosen != scene.labelOffsets.end()) {
            box.emplace(QPointF(), size)
                .moveCenter(anchor + look.textSize() * QPointF(chosen->second.x, chosen->second.y));
            placer.avoid(*box);
        }
        if (box)
            boxes.push_back({plainText(label), anchor, *box});
        return box;
    };
    const auto write = [&](const Typeset& text, const QRectF& box, const QColor& colour) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(backgroundAt(frame.toData(box.center()), scene, look));
        painter.drawRoundedRect(box.adjusted(-look.unit, look.unit, look.unit, 0), 4 * look.unit, 4 * look.unit);
        painter.setBrush(Qt::NoBrush);
        text.draw(painter, box.topLeft(), colour);
    };
    // The last markers matter most, so they choose first.
    for (auto marker = scene.markers.rbegin(); marker != scene.markers.rend(); ++marker) {
        if (marker->label.empty() || !frame.shows(marker->at))
            continue;
        const Typeset text(marker->label,
                           (marker->label.front().style == TextRun::Style::Prose ? 0.9 : 1.08) * look.textSize());
        if (const auto box = place(marker->label, marker->at, text.size(), {7, 11, 20, 30, 42, 56})) {
            boxes.back().leader = drawLeader(painter, frame.toDevice(marker->at), *box, look);
            write(text, *box, marker->symbol.isVirtual ? look.faint() : look.ink());
        }
    }
    for (const Label& label : scene.regionLabels) {
        const Typeset text(label.text, 1.2 * look.textSize());
        if (const auto box = place(label.text, label.at, text.size(), {-10, -4, 6, 20, 34}))
            write(text, *box, look.faint());
    }
    return boxes;
}

} // namespace switchplane
