#include "app/plot/phase_view.h"

#include "app/document/shared_edits.h"
#include "core/scene/layouts.h"

#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>

namespace switchplane {
namespace {

/// In pixels. An orbit is hit only when aimed at, so that a click between close orbits still starts a new one.
constexpr double handleReach = 7;
constexpr double orbitReach = 2.5;
constexpr double shortestDrag = 4;

bool haveSameFormulas(const Settings& one, const Settings& other) {
    const auto formulaOf = [](const std::optional<QuantityAxis>& quantity) {
        return quantity ? quantity->formula : "";
    };
    return std::ranges::equal(one.quantities, other.quantities, {}, formulaOf, formulaOf);
}

} // namespace

PhaseView::PhaseView(Document& document) : document_(document) {
    setObjectName("phasePlane");
    setAccessibleName(tr("Phase plane"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 190);
    connect(&document, &Document::changed, this, &PhaseView::refresh);
    connect(&document, &Document::portraitChanged, this, &PhaseView::refresh);
    connect(&document, &Document::selectionChanged, this, &PhaseView::refresh);
}

void PhaseView::refresh() {
    const PortraitPtr& portrait = document_.portrait();
    if (!portrait)
        return;
    const Settings& settings = document_.settings();
    const bool sameAxes = document_.currentPortrait() != nullptr &&
                          portrait->settings.section.axes == settings.section.axes &&
                          haveSameFormulas(portrait->settings, settings) &&
                          portrait->settings.section.logarithmic == settings.section.logarithmic &&
                          layout() == Layout::Plane && portrait->settings.layout == Layout::Plane;
    const Rect view = sameAxes ? settings.rect() : portrait->scene.view;
    setSelected(document_.selected());
    if (&portrait->scene != &scene() || view != sketch().frame.view)
        present({portrait, &portrait->scene}, view,
                portrait->quality == Quality::Draft || view != portrait->scene.view);
}

std::optional<std::size_t> PhaseView::startNear(QPointF position) const {
    const Settings& settings = document_.settings();
    for (std::size_t i = layout() == Layout::Plane && !settings.plotsQuantity() ? settings.seeds.size() : 0; i-- > 0;) {
        if (QLineF(sketch().frame.toDevice(settings.section.project(settings.seeds[i].point)), position).length() <
            handleReach)
            return i;
    }
    return std::nullopt;
}

std::optional<std::size_t> PhaseView::orbitNear(QPointF position) const {
    std::optional<std::size_t> nearest = startNear(position);
    double least = nearest ? 0 : orbitReach;
    for (std::size_t i = 0; i < sketch().tracks.size(); ++i) {
        for (const DeviceStroke& run : sketch().tracks[i]) {
            if (const double distance = run.distanceTo(position); distance < least) {
                least = distance;
                nearest = i;
            }
        }
    }
    return nearest;
}

std::optional<LineHandle> PhaseView::lineNear(QPointF position) const {
    const auto isHit = [&](const DeviceStroke& stroke) {
        return stroke.ink >= Ink::Crossing && stroke.ink <= Ink::Repelling && stroke.distanceTo(position) < handleReach;
    };
    if (document_.currentPortrait() == nullptr || std::ranges::none_of(sketch().strokes, isHit))
        return std::nullopt;
    return LineHandle::nearest(*document_.portrait(), sketch().frame.toData(position));
}

const PlacedLabel* PhaseView::labelAt(QPointF position) const {
    const auto found =
        std::ranges::find_if(labels(), [&](const PlacedLabel& label) { return label.box.contains(position); });
    return found == labels().end() || layout() != Layout::Plane ? nullptr : &*found;
}

QString PhaseView::tipAt(QPointF position) const {
    if (!scene().panels.empty())
        return panelAt(position) ? tr("Click to open this plane") : QString();
    QStringList lines = markersAt(position);
    if (startNear(position))
        lines << tr("Drag to move this start");
    else if (const auto line = lineNear(position); line && lines.isEmpty())
        lines << tr("Drag to change %1").arg(toHtml(typesetName(document_.model().parameters[line->parameter()].name)));
    return lines.isEmpty() ? QString() : "<p style='white-space: pre'>" + lines.join("<br>") + "</p>";
}

Gesture PhaseView::gestureFrom(QPointF position, const QMouseEvent& event) {
    if (layout() != Layout::Plane)
        return layout() == Layout::Space ? rotating(document_, position) : Gesture{[](QPointF) {}};
    if (event.buttons().testFlag(Qt::LeftButton)) {
        if (event.modifiers().testFlag(Qt::ControlModifier))
            return boxZooming(document_, *this, position);
        if (const auto seed = startNear(position))
            return movingStart(document_, *this, *seed);
        if (const PlacedLabel* const label = labelAt(position))
            return movingLabel(document_, *label, position);
        if (const auto line = lineNear(position))
            return movingLine(document_, *this, *line);
    }
    return panning(document_, sketch().frame, position);
}

void PhaseView::startOrbit(QPointF position, Seed::Direction direction) {
    const Portrait* const portrait = document_.currentPortrait();
    if (portrait == nullptr || !sketch().frame.area.contains(position))
        return;
    const Vector point = document_.settings().section.pointAt(placeAt(sketch().frame, position));
    if (document_.settings().plotsQuantity())
        emit refused(tr("An axis shows a quantity, so a click gives no start. Type one in the list of orbits."));
    else if (portrait->system->hasDelay() && direction != Seed::Direction::Forward)
        emit refused(tr("An orbit with a delay cannot run backward: its present does not determine its past."));
    else if (portrait->system->inDomain(point))
        addOrbit(document_, {point, direction});
    else
        emit refused(tr("That point lies outside the model's domain."));
}

void PhaseView::mousePressEvent(QMouseEvent* event) {
    if (!gesture_ && event->button() != Qt::RightButton)
        pressedAt_ = event->position();
}

void PhaseView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void PhaseView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    const bool inside = layout() == Layout::Plane && sketch().frame.area.contains(position);
    emit pointed(inside ? std::optional(sketch().frame.toData(position)) : std::nullopt);
    if (pressedAt_ && !gesture_ && QLineF(*pressedAt_, position).length() >= shortestDrag) {
        document_.beginGesture();
        gesture_ = gestureFrom(*pressedAt_, *event);
        setCursor(Qt::ClosedHandCursor);
    }
    if (gesture_)
        gesture_->move(position);
    else if (layout() == Layout::Space || startNear(position) || labelAt(position) != nullptr || lineNear(position))
        setCursor(Qt::OpenHandCursor);
    else if (layout() != Layout::Plane && panelAt(position))
        setCursor(Qt::PointingHandCursor);
    else
        setCursor(inside ? Qt::CrossCursor : Qt::ArrowCursor);
}

void PhaseView::mouseReleaseEvent(QMouseEvent* event) {
    const auto pressedAt = std::exchange(pressedAt_, std::nullopt);
    if (const auto gesture = std::exchange(gesture_, std::nullopt)) {
        gesture->release(event->position());
        document_.endGesture();
        setCursor(Qt::CrossCursor);
    } else if (pressedAt && event->button() == Qt::LeftButton) {
        click(*pressedAt, event->modifiers().testFlag(Qt::ShiftModifier));
    }
}

void PhaseView::click(QPointF position, bool bothWays) {
    if (layout() == Layout::Pairs || layout() == Layout::Time)
        openPanel(position);
    else if (const auto orbit = orbitNear(position); orbit && !bothWays)
        document_.select(orbit);
    else if (layout() == Layout::Space)
        emit refused(tr("A click gives only two coordinates. Start orbits in the plane, or type them in the list."));
    else
        startOrbit(position, bothWays ? Seed::Direction::Both : Seed::Direction::Forward);
}

void PhaseView::openPanel(QPointF position) {
    const auto planes = panelAxes(document_.settings());
    const std::size_t panel = panelAt(position).value_or(planes.size());
    if (panel < planes.size())
        document_.edit(tr("Change axes"), [&](Settings& settings) {
            settings.setAxis(0, planes[panel][0]);
            settings.setAxis(1, planes[panel][1]);
            settings.layout = Layout::Plane;
        });
}

void PhaseView::wheelEvent(QWheelEvent* event) {
    const Frame& frame = sketch().frame;
    if (gesture_ || frame.area.isEmpty() || !scene().panels.empty())
        return;
    const double factor = std::pow(0.82, event->angleDelta().y() / 120.0);
    const Vec2 unit = layout() == Layout::Space ? Vec2{0.5, 0.5} : frame.view.toUnit(frame.toData(event->position()));
    // Beside an axis, only that axis zooms.
    zoomView(document_, {std::clamp(unit.x, 0.0, 1.0), std::clamp(unit.y, 0.0, 1.0)},
             {unit.x < 0 ? 1 : factor, unit.y < 0 ? 1 : factor});
}

void PhaseView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, Vec2> shifts{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Down, {0, -1}}, {Qt::Key_Up, {0, 1}}};
    if (shifts.contains(event->key()) && layout() == Layout::Space)
        turnCamera(document_, -5 * shifts.at(event->key()));
    else if (shifts.contains(event->key()))
        panView(document_, 0.08 * shifts.at(event->key()));
    else if (event->key() == Qt::Key_Escape)
        document_.select(std::nullopt);
    else if (event->key() == Qt::Key_Backspace)
        deleteSelectedOrbit(document_);
    else
        Canvas::keyPressEvent(event);
}

void PhaseView::contextMenuEvent(QContextMenuEvent* event) {
    if (layout() != Layout::Plane)
        return;
    const QPointF position = event->pos();
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, Seed::Direction direction) {
        menu->addAction(text, this, [this, position, direction] { startOrbit(position, direction); });
    };
    offer(tr("Start an orbit here"), Seed::Direction::Forward);
    offer(tr("Start one backward"), Seed::Direction::Backward);
    offer(tr("Start one both ways"), Seed::Direction::Both);
    if (const auto orbit = orbitNear(position)) {
        document_.select(orbit);
        menu->addSeparator();
        menu->addAction(tr("Delete this orbit"), this, [this] { deleteSelectedOrbit(document_); });
        menu->addAction(tr("Its colour and line…"), this, &PhaseView::styleWanted);
    }
    menu->addSeparator();
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

void PhaseView::leaveEvent(QEvent* /*event*/) {
    emit pointed(std::nullopt);
}

bool PhaseView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return Canvas::event(event);
    const auto* const help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), tipAt(help->pos()), this);
    return true;
}

} // namespace switchplane
