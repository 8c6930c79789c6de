#include "app/paint/legend_box.h"

#include "app/paint/symbols.h"

#include <QPainter>

namespace switchplane {
namespace {

// In units.
constexpr double lineKeyWidth = 18;
constexpr double symbolKeyWidth = 13;
constexpr double keyGap = 3.5;
constexpr double entryGap = 9;

} // namespace

LegendBox::LegendBox(const std::vector<LegendEntry>& entries, const Look& look, double textSize, double width,
                     int columns)
    : look_(look) {
    const double each = (width + entryGap * look.unit) / std::max(1, columns) - entryGap * look.unit;
    for (const LegendEntry& entry : entries) {
        // In a column the texts begin one below the other.
        const double keyWidth =
            (columns > 0 || std::holds_alternative<Ink>(entry.key) ? lineKeyWidth : symbolKeyWidth) * look.unit;
        const double toText = keyWidth + keyGap * look.unit;
        const std::vector<Typeset> lines = wrapped(entry.text, textSize, each - toText, look.typeface());
        items_.push_back({entry.key, entry.colour, keyWidth, lines, {toText + widthOf(lines), heightOf(lines)}});
    }
    if (columns > 0)
        fillColumns(static_cast<std::size_t>(columns));
    else if (const std::size_t inOrder = fillRows(width, true); fillRows(width, false) == inOrder)
        fillRows(width, true);
    std::map<std::size_t, double> heights;
    for (const Item& item : items_)
        heights[item.row] = std::max(heights[item.row], item.size.height());
    for (Item& item : items_) {
        for (auto above = heights.begin(); above->first < item.row; ++above)
            item.corner.ry() += above->second;
        size_ = size_.expandedTo({item.corner.x() + item.size.width(), item.corner.y() + item.size.height()});
    }
}

std::size_t LegendBox::fillRows(double width, bool keepsOrder) {
    std::vector<double> ends;
    for (Item& item : items_) {
        const auto fits = [&](double end) { return end + item.size.width() <= width; };
        const auto first = keepsOrder && !ends.empty() ? ends.end() - 1 : ends.begin();
        item.row = static_cast<std::size_t>(std::find_if(first, ends.end(), fits) - ends.begin());
        ends.resize(std::max(ends.size(), item.row + 1));
        item.corner.setX(ends[item.row]);
        ends[item.row] += item.size.width() + entryGap * look_.unit;
    }
    return ends.size();
}

void LegendBox::fillColumns(std::size_t columns) {
    const std::size_t rows = (items_.size() + columns - 1) / columns;
    double left = 0;
    double right = 0;
    for (std::size_t i = 0; i < items_.size(); ++i) {
        items_[i].row = i % rows;
        left = i > 0 && items_[i].row == 0 ? right + entryGap * look_.unit : left;
        items_[i].corner.setX(left);
        right = std::max(right, left + items_[i].size.width());
    }
}

void LegendBox::draw(QPainter& painter, QPointF topLeft) const {
    for (const Item& item : items_) {
        const QPointF corner = topLeft + item.corner;
        drawKey(painter, item, corner + QPointF(item.keyWidth, 1.05 * item.lines.front().size().height()) / 2);
        drawLines(painter, item.lines, corner + QPointF(item.keyWidth + keyGap * look_.unit, 0), look_.ink());
    }
}

void LegendBox::drawKey(QPainter& painter, const Item& item, QPointF middle) const {
    if (const Ink* const ink = std::get_if<Ink>(&item.key)) {
        const QPointF half(item.keyWidth / 2, 0);
        painter.setPen(look_.pen(*ink, item.colour));
        painter.drawLine(middle - half, middle + half);
    } else if (const Fill* const fill = std::get_if<Fill>(&item.key)) {
        painter.setPen(QPen(look_.faint(), 0.6 * look_.unit));
        painter.setBrush(look_.tint(*fill));
        painter.drawRect(QRectF(middle - QPointF(6, 4.5) * look_.unit, QSizeF(12, 9) * look_.unit));
        painter.setBrush(Qt::NoBrush);
    } else {
        drawSymbol(painter, middle, std::get<Symbol>(item.key), look_);
    }
}

} // namespace switchplane
