#include "app/plot/picking.h"

#include "app/plot/gestures.h"
#include "core/scene/highlight.h"

namespace switchplane {
namespace {

Vec2 pixelOf(QPointF position) {
    return {position.x(), position.y()};
}

/// Of the piece of a cycles' curve that passes closest, the end that is nearer.
std::optional<Vec2> nearestCyclePlace(const Scene& scene, const Frame& frame, QPointF position) {
    std::optional<Vec2> place;
    double least = grabReach;
    const auto consider = [&](Vec2 from, Vec2 to) {
        const QPointF start = frame.toDevice(from);
        const QPointF end = frame.toDevice(to);
        if (const double gap = distanceToSegment(pixelOf(position), pixelOf(start), pixelOf(end)); gap < least) {
            least = gap;
            place = QLineF(start, position).length() < QLineF(end, position).length() ? from : to;
        }
    };
    for (const Stroke& stroke : scene.strokes) {
        if (stroke.ink != Ink::CycleExtent && stroke.ink != Ink::UnstableCycleExtent)
            continue;
        for (const Polyline& line : stroke.lines) {
            for (std::size_t i = 1; i < line.size(); ++i)
                consider(line[i - 1], line[i]);
        }
    }
    return place;
}

const Pick* nearestPick(const Scene& scene, const Frame& frame, QPointF position, bool wantsCycle) {
    const Pick* nearest = nullptr;
    double least = grabReach;
    for (const Pick& pick : scene.picks) {
        const double gap = QLineF(frame.toDevice(pick.at), position).length();
        if (gap < least && pick.object && (pick.object->kind == plainCycleKind) == wantsCycle) {
            least = gap;
            nearest = &pick;
        }
    }
    return nearest;
}

} // namespace

const Pick* pickAt(const Scene& scene, const Sketch& sketch, QPointF position) {
    const Frame& frame = sketch.frame;
    if (!frame.area.marginsAdded(grabReach * QMarginsF(1, 1, 1, 1)).contains(position))
        return nullptr;
    if (const Pick* const bifurcation = nearestPick(scene, frame, position, false))
        return bifurcation;
    const std::optional<Vec2> place = nearestCyclePlace(scene, frame, position);
    return place ? nearestPick(scene, frame, frame.toDevice(*place), true) : nullptr;
}

} // namespace switchplane
