#include "app/paint/legend_box.h"

#include "app/paint/symbols.h"

#include <QPainter>

namespace switchplane {
namespace {

constexpr double lineKeyWidth = 22;
constexpr double symbolKeyWidth = 14;

} // namespace

LegendBox::LegendBox(const Scene& scene, const Look& look, double width) : look_(look) {
    const double size = 0.9 * look.textSize();
    const double rowHeight = 1.5 * size;
    double left = 0;
    for (const LegendEntry& entry : scene.legend) {
        if (entry.text.empty())
            continue;
        const Typeset text(entry.text, size);
        const double keyWidth = (std::holds_alternative<Ink>(entry.key) ? lineKeyWidth : symbolKeyWidth) * look.unit;
        const double toText = keyWidth + 4 * look.unit;
        if (items_.empty() || left + toText + text.size().width() > width) {
            left = 0;
            height_ += rowHeight;
        }
        const double top = height_ - rowHeight;
        items_.push_back(
            {entry.key, text, {left + keyWidth / 2, top + 0.72 * size}, {left + toText, top}, entry.colour});
        left += toText + text.size().width() + 13 * look.unit;
    }
    for (const Typeset& line : wrapped(scene.caption, size, width)) {
        items_.push_back({std::nullopt, line, {}, {0, height_}});
        height_ += rowHeight;
    }
}

void LegendBox::draw(QPainter& painter, QPointF topLeft) const {
    for (const Item& item : items_) {
        item.text.draw(painter, topLeft + item.textAt, item.key ? look_.ink() : look_.faint());
        const QPointF middle = topLeft + item.keyAt;
        if (!item.key)
            continue;
        if (const Ink* const ink = std::get_if<Ink>(&*item.key)) {
            const QPointF half(lineKeyWidth * look_.unit / 2, 0);
            painter.setPen(look_.pen(*ink, item.colour));
            painter.drawLine(middle - half, middle + half);
        } else if (const Fill* const fill = std::get_if<Fill>(&*item.key)) {
            painter.setPen(QPen(look_.faint(), 0.6 * look_.unit));
            painter.setBrush(look_.tint(*fill));
            painter.drawRect(QRectF(middle - QPointF(6, 5) * look_.unit, QSizeF(12, 10) * look_.unit));
            painter.setBrush(Qt::NoBrush);
        } else {
            drawSymbol(painter, middle, std::get<Symbol>(*item.key), look_);
        }
    }
}

} // namespace switchplane
