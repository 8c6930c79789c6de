#include "app/panels/marked_slider.h"

#include "app/paint/typeset.h"
#include "core/analysis/bifurcations/bifurcation_words.h"

#include <QPainter>
#include <QStyle>
#include <QToolTip>
#include <QWheelEvent>

namespace switchplane {

MarkedSlider::MarkedSlider() : QSlider(Qt::Horizontal) {
    setRange(0, steps);
    setSingleStep(steps / 100);
    setPageStep(steps / 10);
    setFocusPolicy(Qt::StrongFocus);
}

void MarkedSlider::setMarks(const Marks* marks, Interval range) {
    if (marks != nullptr || !marks_.ticks.empty() || marks_.showsStability)
        update();
    marks_ = marks != nullptr ? *marks : Marks{};
    range_ = range;
}

double MarkedSlider::positionOf(double value) const {
    const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    return handle / 2.0 + (width() - handle) * (value - range_.lo) / range_.width();
}

void MarkedSlider::paintEvent(QPaintEvent* event) {
    QSlider::paintEvent(event);
    QPainter painter(this);
    const auto band = [&](Interval stretch, double thickness, const QColor& colour) {
        painter.fillRect(
            QRectF(QPointF(positionOf(stretch.lo), height() - thickness), QPointF(positionOf(stretch.hi), height())),
            colour);
    };
    if (marks_.showsStability) {
        band(range_, 2, 0xD55E00);
        for (const Interval stretch : marks_.stable)
            band(stretch, 4, 0x009E73);
    }
    for (const Bifurcation& tick : marks_.ticks)
        painter.fillRect(QRect(qRound(positionOf(tick.value)), height() - 6, 1, 6), palette().windowText());
}

void MarkedSlider::wheelEvent(QWheelEvent* event) {
    // Without the focus the wheel scrolls the panel, so that scrolling changes no value by accident.
    if (hasFocus())
        QSlider::wheelEvent(event);
    else
        event->ignore();
}

bool MarkedSlider::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || (marks_.ticks.empty() && !marks_.showsStability))
        return QSlider::event(event);
    // In pixels. On a tick the tip names that one, and elsewhere all.
    constexpr double reach = 4;
    const auto* const help = static_cast<QHelpEvent*>(event);
    const auto isPointedAt = [&](const Bifurcation& tick) {
        return std::abs(positionOf(tick.value) - help->x()) <= reach;
    };
    const bool isOnTick = std::ranges::any_of(marks_.ticks, isPointedAt);
    QStringList lines;
    for (const Bifurcation& tick : marks_.ticks) {
        if (!isOnTick || isPointedAt(tick))
            lines << shown(tick.value, 7) + ": " + toHtml(prose(describe(tick)));
    }
    if (marks_.showsStability && !isOnTick)
        lines << tr("Thick green: an equilibrium is stable. Thin orange: none is.");
    QToolTip::showText(help->globalPos(), "<p style='white-space: pre'>" + lines.mid(0, 30).join("<br>") + "</p>",
                       this);
    return true;
}

} // namespace switchplane
