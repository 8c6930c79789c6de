#include "app/plot/annotator.h"

#include "core/scene/lettering/caption.h"

#include <QInputDialog>
#include <QMenu>
#include <QMouseEvent>

namespace switchplane {
namespace {

/// Turns positions into values along a plot's axes, as they are at the start of a gesture.
auto valueReader(const Plot& plot) {
    return [frame = plot.sketch().frame, axes = Section{{0, 1}, {}, plot.scene().logarithmic}](QPointF position) {
        const Vec2 place = placeAt(frame, position);
        return Vec2{axes.fromPlane(0, std::clamp(place.x, frame.view.x.lo, frame.view.x.hi)),
                    axes.fromPlane(1, std::clamp(place.y, frame.view.y.lo, frame.view.y.hi))};
    };
}

} // namespace

Annotator::Annotator(Document& document, QObject* parent) : QObject(parent), document_(document) {}

void Annotator::watch(Canvas& canvas, PlotNamer namer) {
    namers_[&canvas] = namer;
    canvas.installEventFilter(this);
}

void Annotator::arm(Tool tool) {
    tool_ = tool;
    const std::array<QString, 4> prompts{"", tr("Click where the text is to stand. Esc cancels."),
                                         tr("Drag from the arrow's tail to its tip. Esc cancels."),
                                         tr("Drag a box around what the inset is to magnify. Esc cancels.")};
    emit said(prompts.at(static_cast<std::size_t>(tool)));
}

std::optional<Annotator::Grip> Annotator::gripAt(const Canvas& canvas, QPointF position) {
    // In pixels. A shaft is hit only when aimed at, so that a click beside it still starts an orbit.
    constexpr double shaftReach = 3;
    const auto panel = canvas.panelAt(position);
    if (!panel)
        return std::nullopt;
    const Plot& plot = canvas.plots()[*panel];
    for (const PlacedCallout& callout : plot.callouts()) {
        if (callout.arrow && QLineF(callout.arrow->p2(), position).length() < grabReach)
            return Grip{Grip::Part::Tip, *panel, callout.index};
        if (QLineF(nearestIn(callout.box, position), position).length() <
            (callout.lines.empty() ? grabReach : shaftReach))
            return Grip{Grip::Part::Body, *panel, callout.index};
        if (callout.arrow && DeviceStroke{Ink::Guide, {QList{callout.arrow->p1(), callout.arrow->p2()}}}.distanceTo(
                                 position) < shaftReach)
            return Grip{Grip::Part::Shaft, *panel, callout.index};
    }
    return plot.insetCard().contains(position) ? std::optional(Grip{Grip::Part::Inset, *panel}) : std::nullopt;
}

bool Annotator::eventFilter(QObject* watched, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        return handleMouse(*static_cast<Canvas*>(watched), *static_cast<QMouseEvent*>(event));
    case QEvent::ContextMenu: {
        auto& canvas = *static_cast<Canvas*>(watched);
        const auto& request = *static_cast<QContextMenuEvent*>(event);
        const auto grip = gripAt(canvas, request.pos());
        if (grip)
            showMenu(canvas, *grip, request.globalPos());
        return grip.has_value();
    }
    case QEvent::KeyPress:
        if (tool_ == Tool::None || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape)
            return false;
        arm(Tool::None);
        return true;
    default: return false;
    }
}

bool Annotator::handleMouse(Canvas& canvas, const QMouseEvent& event) {
    const QPointF position = event.position();
    if (gesture_) {
        if (event.type() == QEvent::MouseMove)
            gesture_->move(position);
        if (event.type() == QEvent::MouseButtonRelease) {
            std::exchange(gesture_, std::nullopt)->release(position);
            document_.endGesture();
        }
        return true;
    }
    const auto grip = gripAt(canvas, position);
    if (event.type() == QEvent::MouseMove && event.buttons() == Qt::NoButton && (grip || tool_ != Tool::None)) {
        canvas.setCursor(tool_ == Tool::Text   ? Qt::IBeamCursor
                         : tool_ != Tool::None ? Qt::CrossCursor
                                               : Qt::SizeAllCursor);
        return true;
    }
    if (event.button() != Qt::LeftButton || event.type() == QEvent::MouseButtonRelease ||
        (!grip && tool_ == Tool::None))
        return false;
    const std::vector<Annotation>& annotations = document_.settings().styling.annotations;
    if (tool_ != Tool::None)
        gesture_ = creating(canvas, position);
    else if (event.type() == QEvent::MouseButtonPress)
        gesture_ = moving(canvas, *grip, position);
    else if (grip->part != Grip::Part::Inset && grip->index < annotations.size())
        askForText(canvas, grip->index, annotations[grip->index]);
    if (gesture_)
        document_.beginGesture();
    return true;
}

std::optional<Gesture> Annotator::creating(Canvas& canvas, QPointF from) {
    const auto panel = canvas.panelAt(from);
    if (!panel)
        return std::nullopt;
    const Tool tool = tool_;
    arm(Tool::None);
    if (tool == Tool::Inset)
        return magnifying(canvas, from);
    const auto valuesAt = valueReader(canvas.plots()[*panel]);
    const Annotation begun{namers_.at(&canvas)(document_.model(), document_.settings()), *panel, "", valuesAt(from)};
    const std::size_t index = document_.settings().styling.annotations.size();
    const auto move = [=, this](QPointF position) {
        if (tool == Tool::Arrow && QLineF(from, position).length() >= leastDrag)
            store(tr("Add arrow"), index, {begun.plot, begun.panel, "", begun.at, valuesAt(position)});
    };
    const auto release = [=, this, &canvas](QPointF) {
        const std::vector<Annotation>& annotations = document_.settings().styling.annotations;
        if (tool == Tool::Arrow && index >= annotations.size())
            return arm(tool);
        askForText(canvas, index, tool == Tool::Arrow ? annotations[index] : begun);
    };
    return Gesture{move, release};
}

Gesture Annotator::magnifying(Canvas& canvas, QPointF from) {
    if (namers_.at(&canvas) != plotName || document_.settings().layout != Layout::Plane) {
        emit said(tr("Only the portrait in one plane can have an inset."));
        return {[](QPointF) {}};
    }
    const auto release = [this, &canvas, from, valuesAt = valueReader(canvas.plots().front())](QPointF position) {
        canvas.setRubberBand(std::nullopt);
        const QRectF box = QRectF(from, position).normalized() & canvas.sketch().frame.area;
        if (std::min(box.width(), box.height()) <= leastDrag)
            return arm(Tool::Inset);
        const Vec2 low = valuesAt(box.bottomLeft());
        const Vec2 high = valuesAt(box.topRight());
        document_.edit(tr("Add inset"), [&](Settings& settings) {
            settings.styling.inset = Inset{plotName(document_.model(), settings), {{low.x, high.x}, {low.y, high.y}}};
        });
    };
    return {[&canvas, from](QPointF position) { canvas.setRubberBand(QRectF(from, position).normalized()); }, release};
}

Gesture Annotator::moving(const Canvas& canvas, const Grip& grip, QPointF from) {
    const Plot& plot = canvas.plots()[grip.panel];
    const Frame frame = plot.sketch().frame;
    if (grip.part == Grip::Part::Inset)
        return {[this, frame, offset = plot.insetCard().center() - from](QPointF position) {
            document_.edit(tr("Move inset"), [&](Settings& settings) {
                const Vec2 centre = frame.view.toUnit(frame.toData(position + offset));
                if (settings.styling.inset)
                    settings.styling.inset->centre = {std::clamp(centre.x, 0.0, 1.0), std::clamp(centre.y, 0.0, 1.0)};
            });
        }};
    // The picture may be a moment behind an undo.
    if (grip.index >= document_.settings().styling.annotations.size())
        return {[](QPointF) {}};
    const Annotation before = document_.settings().styling.annotations[grip.index];
    const QPointF at = frame.toDevice(plot.scene().placeOf(before.at));
    const QPointF tip = frame.toDevice(plot.scene().placeOf(before.tip.value_or(before.at)));
    return {[=, this, valuesAt = valueReader(plot)](QPointF position) {
        Annotation moved = before;
        if (grip.part != Grip::Part::Tip)
            moved.at = valuesAt(at + position - from);
        if (grip.part != Grip::Part::Body)
            moved.tip = valuesAt(tip + position - from);
        store(tr("Move annotation"), grip.index, moved);
    }};
}

void Annotator::askForText(Canvas& canvas, std::size_t index, Annotation annotation) {
    auto* const dialog = new QInputDialog(&canvas);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Text on the figure"));
    dialog->setLabelText(tr("Text, with LaTeX such as $\\beta=0.05$") +
                         (annotation.tip ? "\n" + tr("Leave it empty for a bare arrow.") : ""));
    dialog->setTextValue(QString::fromStdString(annotation.text));
    connect(dialog, &QInputDialog::textValueSelected, this, [this, index, annotation](const QString& text) mutable {
        annotation.text = text.trimmed().toStdString();
        store(tr("Change text"), index, annotation);
        std::vector<std::string> warnings;
        static_cast<void>(captionText(annotation.text, warnings));
        emit said(warnings.empty() ? tr("Drag to move it, double-click to reword it, right-click to delete it.")
                                   : QString::fromStdString(warnings.front()));
    });
    dialog->open();
}

void Annotator::showMenu(Canvas& canvas, const Grip& grip, QPoint position) {
    auto* const menu = new QMenu(&canvas);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const std::vector<Annotation>& annotations = document_.settings().styling.annotations;
    if (grip.part == Grip::Part::Inset) {
        menu->addAction(tr("Delete the inset"), this, [this] {
            document_.edit(tr("Delete the inset"), [](Settings& settings) { settings.styling.inset.reset(); });
        });
    } else if (grip.index < annotations.size()) {
        menu->addAction(tr("Change the text…"), this, [this, &canvas, grip, present = annotations[grip.index]] {
            askForText(canvas, grip.index, present);
        });
        menu->addAction(tr("Delete"), this, [this, grip] { store(tr("Delete annotation"), grip.index, {}); });
    }
    menu->popup(position);
}

/// One with neither text nor arrow is removed.
void Annotator::store(const QString& action, std::size_t index, const Annotation& annotation) {
    document_.edit(action, [&](Settings& settings) {
        std::vector<Annotation>& all = settings.styling.annotations;
        (index < all.size() ? all[index] : all.emplace_back()) = annotation;
        std::erase_if(all, [](const Annotation& one) { return one.text.empty() && !one.tip; });
    });
}

} // namespace switchplane
