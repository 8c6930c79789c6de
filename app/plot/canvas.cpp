#include "app/plot/canvas.h"

#include "app/plot/painting.h"

namespace switchplane {

Canvas::Canvas(QWidget* parent)
    : QWidget(parent), plot_(new QCustomPlot(this)), scene_(std::make_shared<Scene>()), painted_(scene_),
      page_(*painted_, view_, look_, {}) {
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->plotLayout()->clear();
    connect(plot_, &QCustomPlot::beforeReplot, this, &Canvas::arrange);
    new Painting(plot_, "main", [this](QPainter& painter) { page_.paint(painter, selected_); });
    new Painting(plot_, "overlay", [this](QPainter& painter) { paintOverlay(painter); });
    setLook({});
}

void Canvas::present(std::shared_ptr<const Scene> scene, const Rect& view, bool draft) {
    scene_ = std::move(scene);
    view_ = view;
    look_.draft = draft;
    isStale_ = true;
    redrawSoon();
}

void Canvas::setLook(const Look& look) {
    look_ = look;
    plot_->setBackground(look.paper());
    isStale_ = true;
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

void Canvas::setCrosshair(Vec2 place) {
    crosshair_ = place;
    redrawSoon();
}

QStringList Canvas::markersAt(QPointF position) const {
    constexpr double reach = 7;
    QStringList lines;
    for (const Plot& plot : plots()) {
        const Scene& seen = plot.scene();
        for (const Marker& marker : seen.markers) {
            if (!marker.description.empty() &&
                QLineF(plot.sketch().frame.toDevice(marker.at), position).length() < reach)
                lines << toHtml(marker.label + prose((marker.label.empty() ? "" : ": ") + marker.description)) +
                             (seen.hasAxes && seen.logarithmic == std::array<bool, 2>{}
                                  ? QString(" (%1, %2)").arg(shown(marker.at.x, 7), shown(marker.at.y, 7))
                                  : "");
        }
    }
    return lines;
}

void Canvas::redrawSoon() {
    if (isVisible())
        plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Canvas::redraw() {
    plot_->replot(QCustomPlot::rpImmediateRefresh);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    plot_->resize(size());
}

std::optional<std::size_t> Canvas::panelAt(QPointF position) const {
    const auto found =
        std::ranges::find_if(plots(), [&](const Plot& plot) { return plot.sketch().frame.area.contains(position); });
    return found == plots().end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - plots().begin()));
}

void Canvas::arrange() {
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    const QSizeF room = plot_->viewport().size();
    const bool isResized = room != page_.size();
    if (!std::exchange(isStale_, false) && !isResized)
        return;
    // The legend's room does not shrink during a drag, or the plot would move under the pointer.
    const bool isSteady = QGuiApplication::mouseButtons() != Qt::NoButton && !isResized;
    page_ = Page(*scene_, view_, look_, room, isSteady ? page_.top() : 0);
    painted_ = scene_;
}

void Canvas::paintOverlay(QPainter& painter) const {
    painter.setPen(QPen(look_.ink(), 1.6));
    if (spot_ && scene_->hasAxes && scene_->panels.empty() && sketch().frame.shows(*spot_))
        painter.drawEllipse(sketch().frame.toDevice(*spot_), 5.0, 5.0);
    painter.setPen(QPen(look_.ink(), 1, Qt::DashLine));
    if (rubberBand_)
        painter.drawRect(*rubberBand_);
    painter.setPen(QPen(look_.faint(), 1));
    for (const Plot& plot : plots()) {
        const Frame& frame = plot.sketch().frame;
        const QPointF centre = frame.toDevice(crosshair_);
        if (frame.view.x.contains(crosshair_.x))
            painter.drawLine(QLineF(centre.x(), frame.area.top(), centre.x(), frame.area.bottom()));
        if (frame.view.y.contains(crosshair_.y))
            painter.drawLine(QLineF(frame.area.left(), centre.y(), frame.area.right(), centre.y()));
    }
}

} // namespace switchplane
