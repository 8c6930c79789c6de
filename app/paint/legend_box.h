// The legend and the caption, set in rows above the axes, where they hide nothing.
#pragma once

#include "app/paint/look.h"
#include "app/paint/typeset.h"

namespace switchplane {

class LegendBox {
public:
    LegendBox() = default;
    LegendBox(const Scene& scene, const Look& look, double width);

    [[nodiscard]] double height() const { return height_; }
    void draw(QPainter& painter, QPointF topLeft) const;

private:
    struct Item {
        std::optional<std::variant<Ink, Symbol, Fill>> key;
        Typeset text;
        /// Of the key's middle, and of the text's top left.
        QPointF keyAt;
        QPointF textAt;
        Colour colour{};
    };

    Look look_;
    std::vector<Item> items_;
    double height_ = 0;
};

} // namespace switchplane
