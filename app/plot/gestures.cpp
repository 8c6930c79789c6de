#include "app/plot/gestures.h"

#include "app/document/shared_edits.h"
#include "core/expr/number.h"

namespace switchplane {

Vec2 placeAt(const Frame& frame, QPointF position) {
    const Vec2 place = frame.toData(position);
    return {rounded(place.x, frame.view.x.width() / frame.area.width()),
            rounded(place.y, frame.view.y.width() / frame.area.height())};
}

Rect draggedView(const Frame& frame, QPointF from, QPointF to) {
    const Vec2 shift = frame.toData(from) - frame.toData(to);
    const Rect& view = frame.view;
    return {{view.x.lo + shift.x, view.x.hi + shift.x}, {view.y.lo + shift.y, view.y.hi + shift.y}};
}

std::optional<Rect> boxedView(const Frame& frame, QPointF from, QPointF to) {
    const QRectF box = QRectF(from, to).normalized();
    if (std::min(box.width(), box.height()) <= leastDrag)
        return std::nullopt;
    const Vec2 low = frame.toData(box.bottomLeft());
    const Vec2 high = frame.toData(box.topRight());
    return Rect{{low.x, high.x}, {low.y, high.y}};
}

Gesture panning(Document& document, const Frame& frame, QPointF from) {
    return {[&document, frame, from](QPointF position) {
        document.edit(Document::tr("Pan"),
                      [&](Settings& settings) { settings.setRect(draggedView(frame, from, position)); });
    }};
}

Gesture rotating(Document& document, QPointF from) {
    constexpr double degreesPerPixel = 0.4;
    return {[&document, from](QPointF position) mutable {
        const QPointF shift = position - std::exchange(from, position);
        turnCamera(document, degreesPerPixel * Vec2{-shift.x(), shift.y()});
    }};
}

Gesture boxZooming(Document& document, Canvas& canvas, QPointF from) {
    const auto release = [&document, &canvas, from](QPointF position) {
        canvas.setRubberBand(std::nullopt);
        if (const auto view = boxedView(canvas.sketch().frame, from, position))
            document.edit(Document::tr("Zoom"), [&](Settings& settings) { settings.setRect(*view); });
    };
    return {[&canvas, from](QPointF position) { canvas.setRubberBand(QRectF(from, position).normalized()); }, release};
}

Gesture movingStart(Document& document, const Canvas& canvas, std::size_t seed) {
    document.select(seed);
    return {[&document, &canvas, seed](QPointF position) {
        const Rect view = canvas.sketch().frame.view;
        const Vec2 place = placeAt(canvas.sketch().frame, position);
        document.edit(Document::tr("Move start"), [&](Settings& settings) {
            if (seed >= settings.seeds.size())
                return;
            Vector& point = settings.seeds[seed].point;
            point[settings.section.axes[0]] = settings.section.fromPlane(0, std::clamp(place.x, view.x.lo, view.x.hi));
            point[settings.section.axes[1]] = settings.section.fromPlane(1, std::clamp(place.y, view.y.lo, view.y.hi));
        });
    }};
}

Gesture movingLabel(Document& document, const PlacedLabel& label, QPointF from) {
    return {[&document, label, from](QPointF position) {
        const QPointF offset = (label.box.center() + position - from - label.anchor) / Look::textHeight;
        document.edit(Document::tr("Move label"), [&](Settings& settings) {
            settings.styling.labelOffsets[label.text] = {offset.x(), offset.y()};
        });
    }};
}

Gesture movingLine(Document& document, const Canvas& canvas, const LineHandle& handle) {
    return {[&document, &canvas, handle, model = document.workspace().model](QPointF position) {
        const Frame& frame = canvas.sketch().frame;
        const auto valueAt = [&](QPointF at) { return handle.valueThrough(frame.toData(at)); };
        const auto value = valueAt(position);
        if (!value || document.workspace().model != model)
            return;
        const double perPixel = std::max(std::abs(valueAt(position + QPointF(1, 0)).value_or(*value) - *value),
                                         std::abs(valueAt(position + QPointF(0, 1)).value_or(*value) - *value));
        setParameter(document, handle.parameter(), rounded(*value, perPixel));
    }};
}

} // namespace switchplane
