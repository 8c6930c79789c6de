#include "app/paint/recorder.h"

#include <QPaintEngine>
#include <QtMath>

namespace switchplane {
namespace {

/// The painter only shifts, turns and magnifies.
double magnificationOf(const QTransform& transform) {
    return std::hypot(transform.m11(), transform.m12());
}

} // namespace

/// Qt turns rectangles, ellipses and letters into paths for an engine that draws nothing else.
class Recorder::Engine : public QPaintEngine {
public:
    explicit Engine(Drawing& drawing) : QPaintEngine(AllFeatures), drawing_(drawing) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*changed*/) override {}

    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {
        throw std::logic_error("a Drawing cannot hold pixels");
    }

    void drawPath(const QPainterPath& path) override { add(path, true); }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList(points, points + count));
        path.setFillRule(mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        if (mode != PolylineMode)
            path.closeSubpath();
        add(path, mode != PolylineMode);
    }

    void drawLines(const QLineF* lines, int count) override {
        QPainterPath path;
        for (const QLineF& line : std::span(lines, static_cast<std::size_t>(count))) {
            path.moveTo(line.p1());
            path.lineTo(line.p2());
        }
        add(path, false);
    }

private:
    void add(const QPainterPath& path, bool mayFill) {
        const QTransform& transform = painter()->worldTransform();
        QPen pen = painter()->pen();
        pen.setWidthF(pen.widthF() * magnificationOf(transform));
        const bool fills = mayFill && painter()->brush().style() != Qt::NoBrush;
        if (!path.isEmpty() && (fills || pen.style() != Qt::NoPen))
            drawing_.items.emplace_back(
                Drawing::Shape{transform.map(path), pen, fills ? painter()->brush().color() : QColor()});
    }

    Drawing& drawing_;
};

Recorder::Recorder(QSizeF size) : drawing_{size}, engine_(std::make_unique<Engine>(drawing_)) {}

Recorder::~Recorder() = default;

void Recorder::keepAsText(const QPainter& painter, Drawing::Lettering lettering, const std::function<void()>& paint) {
    const QTransform transform = painter.worldTransform();
    lettering.size *= magnificationOf(transform);
    lettering.width *= magnificationOf(transform);
    lettering.anchor = transform.map(lettering.anchor);
    lettering.angle = qRadiansToDegrees(std::atan2(-transform.m12(), transform.m11())) + 0.0;
    const std::size_t before = drawing_.items.size();
    paint();
    for (auto& item : std::span(drawing_.items).subspan(before))
        lettering.outlines.push_back(std::get<Drawing::Shape>(std::move(item)));
    drawing_.items.resize(before);
    if (!lettering.outlines.empty())
        drawing_.items.emplace_back(std::move(lettering));
}

QPaintEngine* Recorder::paintEngine() const {
    return engine_.get();
}

int Recorder::metric(PaintDeviceMetric kind) const {
    // Fonts are sized in pixels, so the resolution decides nothing.
    constexpr int dotsPerInch = 72;
    switch (kind) {
    case PdmWidth: return qCeil(drawing_.size.width());
    case PdmHeight: return qCeil(drawing_.size.height());
    case PdmDevicePixelRatio: return 1;
    case PdmDevicePixelRatioScaled: return qRound(devicePixelRatioFScale());
    default: return dotsPerInch;
    }
}

} // namespace switchplane
