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

std::vector<const Pick*> picksNear(const Scene& scene, const Frame& frame, QPointF position, bool wantsCycles) {
    const auto gapTo = [&](const Pick* pick) { return QLineF(frame.toDevice(pick->at), position).length(); };
    std::vector<const Pick*> picks;
    for (const Pick& pick : scene.picks) {
        if (gapTo(&pick) < grabReach && pick.object && (pick.object->kind == plainCycleKind) == wantsCycles)
            picks.push_back(&pick);
    }
    std::ranges::stable_sort(picks, {}, gapTo);
    return picks;
}

} // namespace

std::vector<const Pick*> bifurcationsAt(const Scene& scene, const Frame& frame, QPointF position) {
    return picksNear(scene, frame, position, false);
}

const Pick* pickAt(const Scene& scene, const Frame& frame, QPointF position) {
    if (!frame.area.marginsAdded(grabReach * QMarginsF(1, 1, 1, 1)).contains(position))
        return nullptr;
    std::vector<const Pick*> picks = bifurcationsAt(scene, frame, position);
    if (const std::optional<Vec2> place = picks.empty() ? nearestCyclePlace(scene, frame, position) : std::nullopt)
        picks = picksNear(scene, frame, frame.toDevice(*place), true);
    return picks.empty() ? nullptr : picks.front();
}

} // namespace switchplane
