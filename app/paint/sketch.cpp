#include "app/paint/sketch.h"

namespace switchplane {
namespace {

Vec2 asVec(QPointF position) {
    return {position.x(), position.y()};
}

DeviceStroke onDevice(const Stroke& stroke, const Frame& frame, double tolerance) {
    DeviceStroke result{stroke.ink, {}, stroke.colour, stroke.dash};
    const Rect view = frame.view.grown(1e-9);
    const Vec2 origin = asVec(frame.area.bottomLeft());
    const Vec2 factors{frame.area.width() / frame.view.x.width(), -frame.area.height() / frame.view.y.width()};
    const auto onScreen = [&](Vec2 place) {
        return origin + Vec2{(place.x - frame.view.x.lo) * factors.x, (place.y - frame.view.y.lo) * factors.y};
    };
    const auto add = [&](Polyline part) {
        std::ranges::transform(part, part.begin(), onScreen);
        part = tolerance > 0 ? simplified(part, tolerance) : std::move(part);
        std::ranges::transform(part, result.lines.emplace_back(static_cast<qsizetype>(part.size())).begin(),
                               [](Vec2 at) { return QPointF(at.x, at.y); });
    };
    for (const Polyline& whole : stroke.lines) {
        if (whole.size() > 1 && std::ranges::all_of(whole, [&](Vec2 place) { return view.contains(place); }))
            add(whole);
        else
            std::ranges::for_each(clipped(whole, view), add);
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
