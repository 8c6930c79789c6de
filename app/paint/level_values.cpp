#include "app/paint/level_values.h"

#include <QPainter>
#include <QtMath>

namespace switchplane {
namespace {

/// As a share of the size of ordinary text.
constexpr double valueShare = 0.8;
/// In units: between the places that are tried along a line, and between a value and the cut ends of its line.
constexpr double placeSpacing = 7;
constexpr double endGap = 2;
/// A place costs its distance in units from the last value, so that the values form a row, and this for each degree.
constexpr double costOfTilt = 0.9;

/// A line measured along its length.
class Ruled {
public:
    explicit Ruled(QPolygonF line) : line_(std::move(line)), lengths_{0} {
        for (qsizetype i = 1; i < line_.size(); ++i)
            lengths_.push_back(lengths_.back() + QLineF(line_[i - 1], line_[i]).length());
    }

    [[nodiscard]] double length() const { return lengths_.back(); }

    /// The distance must lie strictly between the ends.
    [[nodiscard]] QPointF at(double distance) const {
        const qsizetype next = pointsUpTo(distance);
        return QLineF(line_[next - 1], line_[next])
            .pointAt((distance - lengths_[next - 1]) / (lengths_[next] - lengths_[next - 1]));
    }

    [[nodiscard]] QPolygonF before(double distance) const { return line_.first(pointsUpTo(distance)) << at(distance); }
    [[nodiscard]] QPolygonF after(double distance) const {
        return QList{at(distance)} + line_.sliced(pointsUpTo(distance));
    }

private:
    [[nodiscard]] qsizetype pointsUpTo(double distance) const {
        return std::ranges::upper_bound(lengths_, distance) - lengths_.begin();
    }

    QPolygonF line_;
    QList<double> lengths_;
};

/// A number there would read as the marker's.
bool isBesideMarker(QPointF centre, double half, const Scene& scene, const Frame& frame, const Look& look) {
    const double least = half + look.textSize();
    return std::ranges::any_of(scene.markers, [&](const Marker& marker) {
        return QLineF(frame.toDevice(marker.at), centre).length() < least;
    });
}

/// Nothing if the line bends under the text, or the text would touch anything.
std::optional<LevelValue> valueAlong(const QLineF& chord, QPointF middle, const Typeset& setting, std::size_t stroke,
                                     const FreeSpace& space, double unit) {
    const double height = setting.ink().height();
    if (QLineF(chord.center(), middle).length() > height / 4 || chord.length() < setting.size().width())
        return std::nullopt;
    const QPointF across = (height / 2 + 1.5 * unit) / chord.length() * QPointF(-chord.dy(), chord.dx());
    const QRectF box =
        QPolygonF({chord.p1() + across, chord.p1() - across, chord.p2() + across, chord.p2() - across}).boundingRect();
    if (!space.admits(box))
        return std::nullopt;
    for (const double side : {-1.0, -0.5, 0.0, 0.5, 1.0}) {
        if (const Cover cover = space.coverAlong(chord.translated(side * across), stroke);
            !cover.isClear() || cover.levels > 0)
            return std::nullopt;
    }
    return LevelValue{setting, chord.center(), qRadiansToDegrees(std::atan(chord.dy() / chord.dx())), box};
}

} // namespace

void LevelValue::paint(QPainter& painter, const Look& look) const {
    setting.drawTurned(painter, centre, angle, look.levelInk());
}

std::vector<LevelValue> placeLevelValues(const Scene& scene, Sketch& sketch, const Look& look, FreeSpace& space) {
    std::vector<LevelValue> values;
    // The highest level comes first, since the outer curves have the most room.
    for (std::size_t stroke = scene.strokes.size(); stroke-- > 0;) {
        if (scene.strokes[stroke].value.empty())
            continue;
        const Typeset setting(scene.strokes[stroke].value, valueShare * look.textSize(), look.typeface());
        const double half = setting.size().width() / 2 + endGap * look.unit;
        std::vector<QPolygonF>& lines = sketch.strokes[stroke].lines;
        std::optional<LevelValue> best;
        std::pair<std::size_t, double> gapAt;
        double least = HUGE_VAL;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const Ruled line(lines[i]);
            for (double distance = half + look.unit; distance + half < line.length();
                 distance += placeSpacing * look.unit) {
                const QLineF chord(line.at(distance - half), line.at(distance + half));
                const double tilt = qRadiansToDegrees(std::atan2(std::abs(chord.dy()), std::abs(chord.dx())));
                const double cost =
                    costOfTilt * tilt +
                    (values.empty() ? 0 : QLineF(chord.center(), values.back().centre).length() / look.unit);
                if (cost >= least || isBesideMarker(chord.center(), half, scene, sketch.frame, look))
                    continue;
                if (const auto value = valueAlong(chord, line.at(distance), setting, stroke, space, look.unit)) {
                    best = value;
                    gapAt = {i, distance};
                    least = cost;
                }
            }
        }
        if (!best)
            continue;
        const Ruled line(lines[gapAt.first]);
        lines[gapAt.first] = line.before(gapAt.second - half);
        lines.push_back(line.after(gapAt.second + half));
        space.take(best->box);
        values.push_back(*best);
    }
    return values;
}

} // namespace switchplane
