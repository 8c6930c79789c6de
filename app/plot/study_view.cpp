#include "app/plot/study_view.h"

#include "app/document/shared_edits.h"
#include "app/paint/typeset.h"
#include "app/plot/picking.h"
#include "core/scene/highlight.h"

#include <QLabel>
#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>

namespace switchplane {
namespace {

/// The share of the view that one notch of the wheel leaves, and by which an arrow key pans. As in the portrait.
constexpr double zoomPerNotch = 0.82;
constexpr double panPerKey = 0.08;

/// Keeps the point at this share of the side where it is.
Interval zoomedSide(Interval side, double share, double factor) {
    return {side.at(share * (1 - factor)), side.at(share + (1 - share) * factor)};
}

} // namespace

StudyView::StudyView(Document& document, StudyRunner& runner)
    : document_(document), runner_(runner), veil_(new QLabel(tr("Computing…"), this)) {
    veil_->setStyleSheet("background: rgba(128, 128, 128, 70); qproperty-alignment: AlignCenter");
    veil_->setAttribute(Qt::WA_TransparentForMouseEvents);
    veil_->hide();
    patience_.setSingleShot(true);
    patience_.setInterval(250);
    connect(&patience_, &QTimer::timeout, veil_, &QWidget::show);
    setObjectName("study");
    setAccessibleName(tr("Plot of the study"));
    setMinimumSize(280, 110);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    connect(&runner, &StudyRunner::changed, this, &StudyView::showResult);
    connect(&document, &Document::changed, this, &StudyView::showParameters);
    showParameters();
    showResult();
}

void StudyView::showResult() {
    if (result_ != runner_.result() || zoom_ != runner_.zoom() || styling_ != document_.settings().styling) {
        result_ = runner_.result();
        zoom_ = runner_.zoom();
        styling_ = document_.settings().styling;
        const auto seen = std::make_shared<Scene>(runner_.sceneSeen());
        annotate(styling_, studyPlotName(document_.model(), document_.settings()), *seen);
        present(seen, seen->view);
        // While results keep coming, as in a drag, nothing is veiled.
        setStale(false);
    }
    setStale(!runner_.isCurrent());
}

void StudyView::setStale(bool stale) {
    if (!stale) {
        patience_.stop();
        veil_->hide();
    } else if (!patience_.isActive()) {
        patience_.start();
    }
}

Vec2 StudyView::parameterPlace() const {
    const Settings& settings = document_.settings();
    const auto valueOn = [&](std::size_t axis) {
        return axis < variedCount(settings) ? settings.parameters[settings.study.parameters.at(axis)] : NAN;
    };
    return {valueOn(0), valueOn(1)};
}

void StudyView::showParameters() {
    setCrosshair(parameterPlace());
    if (styling_ != document_.settings().styling)
        showResult();
}

void StudyView::setParameters(const Frame& frame, QPointF position) {
    const Vec2 place = placeAt(frame, position);
    document_.edit(tr("Change parameters"), [&](Settings& settings) {
        for (std::size_t axis = 0; axis < variedCount(settings); ++axis) {
            const std::size_t parameter = settings.study.parameters.at(axis);
            Interval& range = settings.ranges[parameter];
            const Interval seen = zoom_.empty() ? range : axis == 0 ? frame.view.x : frame.view.y;
            const double value = std::clamp(axis == 0 ? place.x : place.y, seen.lo, seen.hi);
            settings.parameters[parameter] = value;
            range = range.hull({value, value});
        }
    });
}

const Pick* StudyView::currentPickAt(QPointF position) const {
    return runner_.isCurrent() && scene().panels.empty() ? pickAt(scene(), sketch().frame, position) : nullptr;
}

void StudyView::choose(const Frame& frame, QPointF position) {
    const Pick* const pick = currentPickAt(position);
    if (pick == nullptr)
        return setParameters(frame, position);
    // The name is that of a plain drag, so that a drag on and off a curve is one step to undo.
    document_.edit(tr("Change parameters"),
                   [object = pick->object](Settings& settings) { showHighlight(*object, settings); });
}

QStringList StudyView::tipAt(QPointF position) const {
    const Pick* const pick = currentPickAt(position);
    if (pick == nullptr)
        return markersAt(position);
    std::vector<const Pick*> picks = bifurcationsAt(scene(), sketch().frame, position);
    QStringList lines;
    // On a cycle, a marker can only say that the family was lost, or name an equilibrium.
    if (picks.empty()) {
        lines = markersAt(position);
        picks.push_back(pick);
    }
    for (const Pick* one : picks)
        lines << toHtml(scene().axisLabels[0]) + " = " + shown(one->at.x, 7) + ": " + toHtml(prose(one->description));
    lines.removeDuplicates();
    return lines << tr("Click to show it in the portrait.");
}

void StudyView::setView(const QString& action, std::size_t panel, const Rect& view) {
    const StudyZoom views = viewsOf(scene());
    const StudyZoom wanted = withView(views, panel, view, document_.settings());
    // A study with no result has no axes, and its unit square means nothing.
    const bool hasPlot = !scene().panels.empty() || !scene().axisLabels[0].empty();
    if (!hasPlot || wanted == views)
        return;
    document_.continueBriefGesture();
    setStudyZoom(document_, action, wanted);
}

void StudyView::changeViews(const QString& action, const std::function<Rect(const Rect&)>& change) {
    const StudyZoom views = viewsOf(scene());
    for (std::size_t panel = 0; panel < views.size(); ++panel)
        setView(action, panel, change(views[panel]));
}

void StudyView::zoomBy(double factor) {
    changeViews(Document::tr("Zoom"), [factor](const Rect& view) { return view.grown((factor - 1) / 2); });
}

bool StudyView::grabsParameters(QPointF position) const {
    const auto panel = panelAt(position);
    if (!panel || variedCount(document_.settings()) == 0)
        return false;
    // The whole range is in sight, so there is nowhere to pan to.
    if (zoom_.empty())
        return true;
    const QPointF offset = sketch(*panel).frame.toDevice(parameterPlace()) - position;
    return std::abs(offset.x()) < grabReach || std::abs(offset.y()) < grabReach;
}

Gesture StudyView::gestureFor(const QMouseEvent& press, std::size_t panel) {
    const Frame frame = sketch(panel).frame;
    const QPointF from = press.position();
    const bool isLeft = press.button() == Qt::LeftButton;
    if (isLeft && press.modifiers().testFlag(Qt::ControlModifier))
        return {[this, from](QPointF position) { setRubberBand(QRectF(from, position).normalized()); },
                [this, frame, from, panel](QPointF position) {
                    setRubberBand(std::nullopt);
                    if (const auto view = boxedView(frame, from, position))
                        setView(Document::tr("Zoom"), panel, *view);
                }};
    const bool isPlain = isLeft && !press.modifiers().testFlag(Qt::ShiftModifier);
    // A drag that begins on a cycle runs along the cycles. Any other is not caught by what it passes.
    if (isPlain && grabsParameters(from) && currentPickAt(from) != nullptr)
        return {[this, frame](QPointF position) { choose(frame, position); }};
    if (isPlain && grabsParameters(from))
        return {[this, frame](QPointF position) { setParameters(frame, position); }};
    const auto hasMoved = std::make_shared<bool>(false);
    return {[=, this](QPointF position) {
                *hasMoved = *hasMoved || QLineF(from, position).length() >= leastDrag;
                if (*hasMoved) {
                    setCursor(Qt::ClosedHandCursor);
                    setView(Document::tr("Pan"), panel, draggedView(frame, from, position));
                }
            },
            [=, this](QPointF) {
                if (isPlain && !*hasMoved)
                    choose(frame, from);
            }};
}

void StudyView::mousePressEvent(QMouseEvent* event) {
    // A marker on the edge of the plot reaches beyond it.
    const auto panel = currentPickAt(event->position()) != nullptr ? 0 : panelAt(event->position());
    if (!panel || gesture_ || event->button() == Qt::RightButton)
        return;
    document_.beginGesture();
    gesture_ = gestureFor(*event, *panel);
    gesture_->move(event->position());
}

void StudyView::mouseMoveEvent(QMouseEvent* event) {
    if (gesture_)
        gesture_->move(event->position());
    else if (currentPickAt(event->position()) != nullptr)
        setCursor(Qt::PointingHandCursor);
    else if (grabsParameters(event->position()))
        setCursor(Qt::CrossCursor);
    else
        setCursor(panelAt(event->position()) ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

void StudyView::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto gesture = std::exchange(gesture_, std::nullopt)) {
        gesture->release(event->position());
        document_.endGesture();
        mouseMoveEvent(event);
    }
}

std::size_t StudyView::panelBeside(QPointF position) const {
    // Panels stand in a row, each with its numbers on its left.
    for (int x = qRound(position.x()); x < width(); ++x) {
        if (const auto panel = panelAt(QPointF(x, sketch().frame.area.center().y())))
            return *panel;
    }
    return 0;
}

void StudyView::wheelEvent(QWheelEvent* event) {
    const StudyZoom views = viewsOf(scene());
    const std::size_t panel = panelBeside(event->position());
    const Frame& frame = sketch(panel).frame;
    if (gesture_ || frame.area.isEmpty() || panel >= views.size())
        return;
    setFocus(Qt::MouseFocusReason);
    const double factor = std::pow(zoomPerNotch, event->angleDelta().y() / 120.0);
    const Vec2 unit = frame.view.toUnit(frame.toData(event->position()));
    const auto zoomed = [factor](Interval side, double share) {
        return share < 0 || factor == 1 ? side : zoomedSide(side, std::min(share, 1.0), factor);
    };
    // Beside an axis, only that axis zooms.
    setView(Document::tr("Zoom"), panel, {zoomed(views[panel].x, unit.x), zoomed(views[panel].y, unit.y)});
}

void StudyView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, Vec2> directions{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Down, {0, -1}}, {Qt::Key_Up, {0, 1}}};
    if (!directions.contains(event->key()))
        return Canvas::keyPressEvent(event);
    changeViews(Document::tr("Pan"), [shift = panPerKey * directions.at(event->key())](const Rect& view) {
        return Rect{{view.x.at(shift.x), view.x.at(1 + shift.x)}, {view.y.at(shift.y), view.y.at(1 + shift.y)}};
    });
}

void StudyView::contextMenuEvent(QContextMenuEvent* event) {
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Home view"), this, [this] { showWholeStudy(document_); })->setEnabled(!zoom_.empty());
    QAction* const keep = menu->addAction(tr("Make this the sliders' range"), this, [this] {
        document_.edit(tr("Change range"), [](Settings& settings) { settings = overVisibleRanges(settings); });
    });
    keep->setObjectName("keepRange");
    keep->setEnabled(!zoom_.empty() && variedCount(document_.settings()) > 0);
    menu->popup(event->globalPos());
}

bool StudyView::event(QEvent* event) {
    if (event->type() == QEvent::Resize)
        veil_->resize(size());
    if (event->type() != QEvent::ToolTip)
        return Canvas::event(event);
    const auto* const help = static_cast<QHelpEvent*>(event);
    const QStringList lines = tipAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       lines.isEmpty() ? "" : "<p style='white-space: pre'>" + lines.join("<br>") + "</p>", this);
    return true;
}

} // namespace switchplane
