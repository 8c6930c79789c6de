#include "app/plot/canvas.h"

#include "app/plot/axes.h"
#include "app/plot/paint_curves.h"
#include "app/plot/paint_markers.h"

namespace switchplane {
namespace {

/// In units: the room for an axis label, to the right of the axes, and between them and the legend.
constexpr double labelRoom = 22;
constexpr double rightRoom = 14;
constexpr double topRoom = 8;

} // namespace

Canvas::Canvas(QWidget* parent) : QWidget(parent), plot_(new QCustomPlot(this)), scene_(std::make_shared<Scene>()) {
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);

    plot_->setAntialiasedElement(QCP::aeAxes, false);
    connect(plot_, &QCustomPlot::beforeReplot, this, &Canvas::arrange);
    new Painting(plot_, "main", [this](QPainter& painter) {
        const QRect area = plot_->axisRect()->rect();
        const Frame frame{view_, QRectF(area).translated(0, -1)};
        if (std::exchange(sketchIsStale_, false) || frame != sketch_.frame)
            sketch_ = Sketch(*scene_, frame, look_.draft ? 0.3 : 0.08);
        paintCurves(painter, *scene_, sketch_, look_, selected_);
    });
    new Painting(plot_, "legend", [this](QPainter& painter) { paintFrame(painter); });
    new Painting(plot_, "overlay", [this](QPainter& painter) { paintOverlay(painter); });
    setLook({});
}

void Canvas::present(std::shared_ptr<const Scene> scene, const Rect& view, bool draft) {
    sketchIsStale_ = sketchIsStale_ || scene != scene_;
    scene_ = std::move(scene);
    view_ = view;
    look_.draft = draft;
    redrawSoon();
}

void Canvas::setLook(const Look& look) {
    look_ = look;
    plot_->setBackground(look.paper());
    styleAxes(*plot_->axisRect(), look, 7);
    redrawSoon();
}

void Canvas::setSelected(std::optional<std::size_t> track) {
    if (std::exchange(selected_, track) != track)
        redrawSoon();
}

void Canvas::setSpot(std::optional<Vec2> place) {
    spot_ = place;
    plot_->layer("overlay")->replot();
}

void Canvas::setRubberBand(std::optional<QRectF> box) {
    rubberBand_ = box;
    plot_->layer("overlay")->replot();
}

void Canvas::redrawSoon() {
    if (isVisible())
        plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Canvas::redraw() {
    plot_->replot(QCustomPlot::rpImmediateRefresh);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    legendRoom_ = 0;
    plot_->resize(size());
}

void Canvas::arrange() {
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    const double unit = look_.unit;
    const QSize room = plot_->viewport().size();
    legend_ = LegendBox(*scene_, look_, room.width() - (labelRoom + rightRoom) * unit);
    const bool steady = QGuiApplication::mouseButtons() != Qt::NoButton && legendRoom_ > 0;
    legendRoom_ = steady ? std::max(legendRoom_, legend_.height()) : legend_.height();
    const auto ticksFor = [&](int length, double spacing) {
        return std::clamp(qRound(length / (spacing * unit)), 2, 9);
    };
    plot_->xAxis->setRange(view_.x.lo, view_.x.hi);
    plot_->yAxis->setRange(view_.y.lo, view_.y.hi);
    const bool longLabels = view_.x.magnitude() > 1e3 * view_.x.width() || std::abs(std::log10(view_.x.width())) > 3;
    plot_->xAxis->ticker()->setTickCount(ticksFor(room.width(), longLabels ? 150 : 70));
    plot_->yAxis->ticker()->setTickCount(ticksFor(room.height(), 55));
    plot_->xAxis->setPadding(qRound(labelRoom * unit));
    plot_->yAxis->setPadding(qRound(labelRoom * unit));
    plot_->axisRect()->setMinimumMargins({qRound(46 * unit),
                                          qRound(legendRoom_ + (legendRoom_ > 0 ? 1.5 : 1) * topRoom * unit),
                                          qRound(rightRoom * unit), 0});
}

void Canvas::paintFrame(QPainter& painter) {
    labelBoxes_ = paintMarkers(painter, *scene_, sketch_, look_);
    const double unit = look_.unit;
    const QRectF area = sketch_.frame.area;
    legend_.draw(painter, {labelRoom * unit, area.top() - legend_.height() - 0.7 * topRoom * unit});
    const double size = 1.15 * look_.textSize();
    const double middle = 0.55 * labelRoom * unit;
    Typeset(scene_->axisLabels[0], size)
        .drawCentred(painter, {area.center().x(), plot_->viewport().height() - middle}, look_.ink());
    const Typeset label(scene_->axisLabels[1], size);
    painter.translate(middle, area.center().y());
    if (label.size().width() > 0.9 * labelRoom * unit)
        painter.rotate(-90);
    label.drawCentred(painter, {}, look_.ink());
}

void Canvas::paintOverlay(QPainter& painter) const {
    painter.setPen(QPen(look_.ink(), 1.6));
    if (spot_ && sketch_.frame.shows(*spot_))
        painter.drawEllipse(sketch_.frame.toDevice(*spot_), 5.0, 5.0);
    painter.setPen(QPen(look_.ink(), 1, Qt::DashLine));
    if (rubberBand_)
        painter.drawRect(*rubberBand_);
}

void Canvas::paintOn(QPaintDevice& device, QSize size, double magnification) {
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.scale(magnification, magnification);
    plot_->setAntialiasedElement(QCP::aeAxes, true);
    plot_->setViewport({{}, size});
    arrange();
    plot_->toPainter(&painter, size.width(), size.height());
}

} // namespace switchplane
