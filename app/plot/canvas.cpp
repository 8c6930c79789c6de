#include "app/plot/canvas.h"

#include "app/paint/paint_curves.h"
#include "app/paint/paint_markers.h"
#include "app/plot/axes.h"

namespace switchplane {
namespace {

/// In units: the room to the right of the axes, and between them and the legend.
constexpr double rightRoom = 14;
constexpr double topRoom = 8;

} // namespace

Canvas::Canvas(QWidget* parent) : QWidget(parent), plot_(new QCustomPlot(this)), scene_(std::make_shared<Scene>()) {
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);

    plot_->setAntialiasedElement(QCP::aeAxes, false);
    connect(plot_, &QCustomPlot::beforeReplot, this, &Canvas::arrange);
    new Painting(plot_, "main", [this](QPainter& painter) { paintPanes(painter); });
    new Painting(plot_, "legend", [this](QPainter& painter) { paintFrame(painter); });
    new Painting(plot_, "overlay", [this](QPainter& painter) { paintOverlay(painter); });
    setLook({});
    buildPanes();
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
    stylesAreStale_ = true;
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
    for (std::size_t i = 0; i < std::min(panes_.size(), std::max<std::size_t>(1, scene_->panels.size())); ++i) {
        for (const Marker& marker : sceneOf(i).markers) {
            if (!marker.description.empty() && QLineF(sketch(i).frame.toDevice(marker.at), position).length() < reach)
                lines << toHtml(marker.label + prose((marker.label.empty() ? "" : ": ") + marker.description)) +
                             (sceneOf(i).hasAxes && sceneOf(i).logarithmic == std::array<bool, 2>{}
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
    legendRoom_ = 0;
    plot_->resize(size());
}

std::optional<std::size_t> Canvas::panelAt(QPointF position) const {
    const auto found =
        std::ranges::find_if(panes_, [&](const Pane& pane) { return pane.sketch.frame.area.contains(position); });
    return found == panes_.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - panes_.begin()));
}

void Canvas::buildPanes() {
    std::vector<std::array<int, 2>> cells;
    for (std::size_t i = 0; i < std::max<std::size_t>(1, scene_->panels.size()); ++i)
        cells.push_back(sceneOf(i).cell);
    if (!std::exchange(stylesAreStale_, false) && std::ranges::equal(cells, panes_, {}, {}, &Pane::cell))
        return;
    panes_.clear();
    plot_->plotLayout()->clear();
    qDeleteAll(std::exchange(marginGroups_, {}));
    std::map<int, QCPMarginGroup*> columns;
    std::map<int, QCPMarginGroup*> rows;
    for (const auto& cell : cells) {
        auto* const axes = new QCPAxisRect(plot_);
        plot_->plotLayout()->addElement(cell[0], cell[1], axes);
        styleAxes(*axes, look_, 7);
        const auto groupIn = [this](QCPMarginGroup*& group) {
            if (group == nullptr)
                group = marginGroups_.emplace_back(new QCPMarginGroup(plot_));
            return group;
        };
        axes->setMarginGroup(QCP::msLeft, groupIn(columns[cell[1]]));
        axes->setMarginGroup(QCP::msBottom | QCP::msTop, groupIn(rows[cell[0]]));
        axes->setMinimumSize(1, 1);
        panes_.push_back({axes, cell});
    }
}

void Canvas::arrange() {
    look_.grey = scene_->isGrey;
    plot_->setBufferDevicePixelRatio(devicePixelRatioF());
    buildPanes();
    const double unit = look_.unit;
    const QSize room = plot_->viewport().size();
    legend_ = LegendBox(*scene_, look_, room.width() - (axisLabelRoom + rightRoom) * unit);
    const bool steady = QGuiApplication::mouseButtons() != Qt::NoButton && legendRoom_ > 0;
    legendRoom_ = steady ? std::max(legendRoom_, legend_.height()) : legend_.height();
    QCPLayoutGrid& grid = *plot_->plotLayout();
    grid.setMinimumMargins(
        {0, qRound(legendRoom_ + (legendRoom_ > 0 ? 1.5 : 1) * topRoom * unit), qRound(rightRoom * unit), 0});
    grid.setRowSpacing(qRound(9 * unit));
    grid.setColumnSpacing(qRound(11 * unit));
    const QSizeF cell(room.width() / std::max(1.0, 1.0 * grid.columnCount()),
                      room.height() / std::max(1.0, 1.0 * grid.rowCount()));
    for (std::size_t i = 0; i < panes_.size(); ++i)
        fitAxes(*panes_[i].axes, sceneOf(i), viewOf(i), cell, look_);
    // A cell with labels needs more room than one without, if their plots are to be of one size.
    for (std::size_t i = 0; i < panes_.size(); ++i) {
        const auto stretch = [&](std::size_t axis, double labels, double length) {
            return sceneOf(i).axisLabels.at(axis).empty() ? std::max(0.3, 1 - labels * unit / length) : 1;
        };
        grid.setRowStretchFactor(panes_[i].cell[0], stretch(0, 34, cell.height()));
        grid.setColumnStretchFactor(panes_[i].cell[1], stretch(1, 40, cell.width()));
    }
}

void Canvas::paintPanes(QPainter& painter) {
    const bool stale = std::exchange(sketchIsStale_, false);
    for (std::size_t i = 0; i < panes_.size(); ++i) {
        Frame frame{viewOf(i), QRectF(panes_[i].axes->rect()).translated(0, -1)};
        if (const QSizeF spare = frame.area.size() - frame.area.size().boundedTo(frame.area.size().transposed());
            !sceneOf(i).hasAxes)
            frame.area.adjust(spare.width() / 2, spare.height() / 2, -spare.width() / 2, -spare.height() / 2);
        if (stale || frame != panes_[i].sketch.frame)
            panes_[i].sketch = Sketch(sceneOf(i), frame, look_.draft ? 0 : 0.08);
        paintCurves(painter, sceneOf(i), panes_[i].sketch, look_, selected_);
    }
}

void Canvas::paintFrame(QPainter& painter) {
    for (std::size_t i = 0; i < panes_.size(); ++i) {
        labels_ = paintMarkers(painter, sceneOf(i), panes_[i].sketch, look_);
        paintAxisLabels(painter, *panes_[i].axes, sceneOf(i), look_);
    }
    legend_.draw(painter, {axisLabelRoom * look_.unit,
                           plot_->plotLayout()->rect().top() - 1 - legend_.height() - 0.7 * topRoom * look_.unit});
}

void Canvas::paintOverlay(QPainter& painter) const {
    painter.setPen(QPen(look_.ink(), 1.6));
    if (spot_ && scene_->hasAxes && scene_->panels.empty() && sketch().frame.shows(*spot_))
        painter.drawEllipse(sketch().frame.toDevice(*spot_), 5.0, 5.0);
    painter.setPen(QPen(look_.ink(), 1, Qt::DashLine));
    if (rubberBand_)
        painter.drawRect(*rubberBand_);
    painter.setPen(QPen(look_.faint(), 1));
    for (const Pane& pane : panes_) {
        const Frame& frame = pane.sketch.frame;
        const QPointF centre = frame.toDevice(crosshair_);
        if (frame.view.x.contains(crosshair_.x))
            painter.drawLine(QLineF(centre.x(), frame.area.top(), centre.x(), frame.area.bottom()));
        if (frame.view.y.contains(crosshair_.y))
            painter.drawLine(QLineF(frame.area.left(), centre.y(), frame.area.right(), centre.y()));
    }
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
