// A legend's entries, set in rows or columns.
#pragma once

#include "app/paint/look.h"
#include "app/paint/typeset.h"

namespace switchplane {

class LegendBox {
public:
    LegendBox() = default;
    /// With no `columns`, the rows are filled, and out of order if that saves one. A text that is too long is broken.
    LegendBox(const std::vector<LegendEntry>& entries, const Look& look, double textSize, double width, int columns);

    [[nodiscard]] QSizeF size() const { return size_; }
    void draw(QPainter& painter, QPointF topLeft) const;

private:
    struct Item {
        std::variant<Ink, Symbol, Fill> key;
        Colour colour;
        double keyWidth;
        std::vector<Typeset> lines;
        QSizeF size;
        std::size_t row = 0;
        QPointF corner{};
    };

    /// Returns their number.
    std::size_t fillRows(double width, bool keepsOrder);
    void fillColumns(std::size_t columns);
    void drawKey(QPainter& painter, const Item& item, QPointF middle) const;

    Look look_;
    std::vector<Item> items_;
    QSizeF size_{0, 0};
};

} // namespace switchplane
