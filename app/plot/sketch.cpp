#include "app/plot/sketch.h"

namespace switchplane {
namespace {

Vec2 asVec(QPointF position) {
    return {position.x(), position.y()};
}

DeviceStroke onDevice(const Stroke& stroke, const Frame& frame, double tolerance) {
    DeviceStroke result{stroke.ink, {}, stroke.colour};
    for (const Polyline& whole : stroke.lines) {
        for (Polyline& part : clipped(whole, frame.view.grown(1e-9))) {
            for (Vec2& place : part)
                place = asVec(frame.toDevice(place));
            QPolygonF& line = result.lines.emplace_back();
            for (const Vec2 position : simplified(part, tolerance))
                line.append({position.x, position.y});
        }
    }
    return result;
}

} // namespace

QPointF Frame::toDevice(Vec2 place) const {
    const Vec2 unit = view.toUnit(place);
    return {area.left() + unit.x * area.width(), area.bottom() - unit.y * area.height()};
}

Vec2 Frame::toData(QPointF position) const {
    return view.at({(position.x() - area.left()) / area.width(), (area.bottom() - position.y()) / area.height()});
}

double DeviceStroke::distanceTo(QPointF position) const {
    double least = HUGE_VAL;
    for (const QPolygonF& line : lines) {
        for (qsizetype i = 1; i < line.size(); ++i)
            least = std::min(least, distanceToSegment(asVec(position), asVec(line[i - 1]), asVec(line[i])));
    }
    return least;
}

Sketch::Sketch(const Scene& scene, const Frame& target, double tolerance) : frame(target) {
    for (const Stroke& stroke : scene.strokes)
        strokes.push_back(onDevice(stroke, frame, tolerance));
    for (const Track& track : scene.tracks) {
        auto& runs = tracks.emplace_back();
        for (const Stroke& run : track.runs) {
            for (const QPolygonF& line : runs.emplace_back(onDevice(run, frame, tolerance)).lines)
                trackPoints += line.size();
        }
    }
}

} // namespace switchplane
