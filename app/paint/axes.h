// What surrounds a plot: its box, ticks, numbers, axis labels and title.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"
#include "app/paint/typeset.h"
#include "core/scene/ticks.h"

#include <QMarginsF>

namespace switchplane {

class Axes {
public:
    /// The plot and its margins have about this much room. An inset has smaller numbers, and no labels.
    Axes(const Scene& scene, const Rect& view, QSizeF room, const Look& look);

    [[nodiscard]] QMarginsF margins() const { return margins_; }
    /// So that the labels of plots in one column line up.
    void widenLeftMargin(double width) { indent_ = width - margins_.left(); }
    void paint(QPainter& painter, const Frame& frame) const;

private:
    struct Side {
        std::vector<Tick> ticks;
        /// One for each tick; none if a neighbour shows the numbers.
        std::vector<Typeset> numbers{};
        std::vector<Typeset> label{};
        /// Of the widest and the highest number.
        QSizeF numberSize{0, 0};
    };

    [[nodiscard]] Side sideOf(const Scene& scene, std::size_t axis, Interval range, double length) const;
    [[nodiscard]] double numberRoom(std::size_t axis) const;
    [[nodiscard]] bool turnsLabel() const;
    void paintBox(QPainter& painter, const Frame& frame) const;
    void paintWords(QPainter& painter, const Frame& frame) const;

    Look look_;
    bool hasBox_;
    std::array<Side, 2> sides_;
    std::vector<Typeset> title_;
    QMarginsF margins_;
    double indent_ = 0;
};

} // namespace switchplane
