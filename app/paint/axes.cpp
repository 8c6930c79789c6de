#include "app/paint/axes.h"

#include "app/paint/placed_label.h"

#include <QPainter>

namespace switchplane {
namespace {

// In units.
constexpr double tickLength = 4;
/// Between a tick, its number and the axis label.
constexpr double axisGap = 3;
/// The room that each number gets at least, along the horizontal and the vertical axis.
constexpr std::array<double, 2> roomPerNumber{62, 48};
/// On a screen the plot would otherwise jump as a pan brings longer numbers.
constexpr double steadyNumberWidth = 20;

// As shares of the size of ordinary text.
constexpr double numberShare = 0.95;
constexpr double insetNumberShare = 0.78;
constexpr double axisLabelShare = 1.15;
constexpr double titleShare = 1.05;

/// Leaves out each number that would touch the one before it.
void thinNumbers(const std::vector<Tick>& ticks, std::vector<Typeset>& numbers, double lengthPerValue, double gap) {
    double end = -HUGE_VAL;
    for (std::size_t i = 0; i < ticks.size(); ++i) {
        const double half = numbers[i].size().width() / 2;
        const double middle = (ticks[i].place - ticks.front().place) * lengthPerValue;
        if (middle - half < end + gap)
            numbers[i] = Typeset({}, gap);
        else if (half > 0)
            end = middle + half;
    }
}

/// How far the notes of a scene without axes reach beyond its area.
QMarginsF overhangOf(const Scene& scene, const Rect& view, QSizeF room, const Look& look) {
    // They reach further from a smaller area, so this is measured for one that is surely small enough.
    constexpr double leastShare = 0.7;
    const Frame frame{view, {{}, leastShare * room}};
    QRectF whole = frame.area;
    for (const PlacedLabel& note : placeNotes(scene, frame, look))
        whole |= note.box;
    return {-whole.left(), -whole.top(), whole.right() - frame.area.right(), whole.bottom() - frame.area.bottom()};
}

} // namespace

Axes::Axes(const Scene& scene, const Rect& view, QSizeF room, const Look& look) : look_(look), hasBox_(scene.hasAxes) {
    const double gap = axisGap * look.unit;
    if (hasBox_) {
        sides_[1] = sideOf(scene, 1, view.y, room.height());
        const std::vector<Typeset>& label = sides_[1].label;
        margins_.setLeft(numberRoom(1) +
                         (label.empty() ? 0 : gap + (turnsLabel() ? heightOf(label) : widthOf(label) + gap)));
        const double width = room.width() - margins_.left();
        sides_[0] = sideOf(scene, 0, view.x, width);
        margins_.setBottom(numberRoom(0) + heightOf(sides_[0].label));
        // A number at the end of an axis reaches beyond it by half its size.
        const double beyondLast =
            sides_[0].ticks.empty() ? 0 : width * (view.x.hi - sides_[0].ticks.back().place) / view.x.width();
        margins_.setRight(std::max(gap, sides_[0].numberSize.width() / 2 - (look.isScreen() ? 0 : 0.8 * beyondLast)));
        margins_.setTop(sides_[1].numberSize.height() / 2 - look.unit);
    } else {
        margins_ = overhangOf(scene, view, room, look);
    }
    title_ = wrapped(scene.title, titleShare * look.textSize(), room.width() - gap, look.typeface());
    if (!title_.empty())
        margins_.setTop(heightOf(title_) + gap);
}

Axes::Side Axes::sideOf(const Scene& scene, std::size_t axis, Interval range, double length) const {
    constexpr int mostNumbers = 9;
    const RichText& label = scene.axisLabels.at(axis);
    const double size = (look_.isInset ? insetNumberShare : numberShare) * look_.textSize();
    Side side;
    for (int count = std::clamp(qRound(length / look_.unit / roomPerNumber.at(axis)), 2, mostNumbers); count >= 2;
         --count) {
        side = {ticksIn(range, count, scene.logarithmic.at(axis))};
        int numbered = 0;
        for (const Tick& tick : side.ticks) {
            side.numbers.emplace_back(tick.label, size, look_.typeface());
            side.numberSize = side.numberSize.expandedTo(side.numbers.back().size());
            numbered += tick.label.empty() ? 0 : 1;
        }
        if (axis == 1 || numbered * (side.numberSize.width() + look_.textSize()) < length)
            break;
    }
    // The margins, which are not known yet, take up to this share of the length.
    constexpr double marginShare = 0.15;
    if (axis == 0)
        thinNumbers(side.ticks, side.numbers, (length - side.numberSize.width() / 2) / range.width(), size / 3);
    if (look_.isInset)
        return side;
    if (label.empty())
        return {side.ticks};
    side.label = wrapped(label, axisLabelShare * look_.textSize(), (1 - marginShare) * length, look_.typeface());
    return side;
}

double Axes::numberRoom(std::size_t axis) const {
    const Side& side = sides_.at(axis);
    if (side.numbers.empty())
        return tickLength * look_.unit;
    const double width = std::max(side.numberSize.width(), look_.isScreen() && !look_.isInset ? steadyNumberWidth : 0);
    return tickLength * look_.unit + (axis == 0 ? side.numberSize.height() + look_.unit : width + axisGap * look_.unit);
}

/// A short name reads better upright.
bool Axes::turnsLabel() const {
    return sides_[1].label.size() > 1 || widthOf(sides_[1].label) > heightOf(sides_[1].label);
}

void Axes::paint(QPainter& painter, const Frame& frame) const {
    if (hasBox_)
        paintBox(painter, frame);
    paintWords(painter, frame);
}

void Axes::paintBox(QPainter& painter, const Frame& frame) const {
    const QRectF& area = frame.area;
    QList<QLineF> marks;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        for (const Tick& tick : sides_.at(axis).ticks) {
            const QPointF place = frame.toDevice({tick.place, tick.place});
            const QPointF foot = axis == 0 ? QPointF(place.x(), area.bottom()) : QPointF(area.left(), place.y());
            const QPointF outward = axis == 0 ? QPointF(0, 1) : QPointF(-1, 0);
            marks << QLineF(foot, foot + (tick.label.empty() ? 0.55 : 1) * tickLength * look_.unit * outward);
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, !look_.isScreen());
    painter.setPen(look_.axisPen());
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    painter.drawLines(marks);
    painter.restore();
}

void Axes::paintWords(QPainter& painter, const Frame& frame) const {
    const QRectF& area = frame.area;
    const double gap = axisGap * look_.unit;
    const auto& [bottom, left] = sides_;
    for (std::size_t i = 0; i < bottom.numbers.size(); ++i) {
        const double x = frame.toDevice({bottom.ticks[i].place, 0}).x();
        const double y = area.bottom() + numberRoom(0) - bottom.numbers[i].size().height() / 2;
        bottom.numbers[i].drawCentred(painter, {x, y}, look_.ink());
    }
    for (std::size_t i = 0; i < left.numbers.size(); ++i) {
        const QSizeF size = left.numbers[i].size();
        const QPointF end(area.left() - tickLength * look_.unit - gap, frame.toDevice({0, left.ticks[i].place}).y());
        left.numbers[i].draw(painter, end - QPointF(size.width(), size.height() / 2), look_.ink(), Qt::AlignRight);
    }
    drawCentredLines(painter, bottom.label,
                     {area.center().x(), area.bottom() + numberRoom(0) + heightOf(bottom.label) / 2}, look_.ink());
    painter.save();
    painter.translate(area.left() - indent_ - (margins_.left() + numberRoom(1) + gap) / 2, area.center().y());
    painter.rotate(turnsLabel() ? -90 : 0);
    drawCentredLines(painter, left.label, {}, look_.ink());
    painter.restore();
    // A long title begins in the margin.
    const double start = std::clamp(area.right() - widthOf(title_), area.left() - margins_.left(), area.left());
    drawLines(painter, title_, {start, area.top() - margins_.top()}, look_.ink());
}

} // namespace switchplane
