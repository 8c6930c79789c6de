// Which parts of a plot are inked, on a grid finer than a letter, so that text can be put where it hides nothing.
#pragma once

#include "app/paint/look.h"
#include "app/paint/sketch.h"

namespace switchplane {

/// How much ink of each kind lies somewhere, in square units.
struct Cover {
    /// Orbits, cycles, branches, markers, leaders and arrows.
    double data = 0;
    /// Switching lines, nullclines and the like.
    double guides = 0;
    double levels = 0;

    [[nodiscard]] bool isClear() const { return data == 0 && guides == 0; }
};

class FreeSpace {
public:
    FreeSpace(const Scene& scene, const Sketch& sketch, const Look& look);

    /// Of the box and a narrow rim around it.
    [[nodiscard]] Cover coverOf(const QRectF& box) const;
    /// The level set that is this stroke of the scene does not count.
    [[nodiscard]] Cover coverAlong(const QLineF& line, std::optional<std::size_t> ownStroke = {}) const;

    /// Within the axes, and apart from all that is taken.
    [[nodiscard]] bool admits(const QRectF& box) const;
    /// The boxes of texts and the like, which nothing may enter.
    [[nodiscard]] const std::vector<QRectF>& taken() const { return taken_; }
    void take(const QRectF& box) { taken_.push_back(box); }
    void addLine(const QLineF& line);

private:
    struct Cell {
        bool hasData = false;
        bool hasGuide = false;
        /// Zero for none, and otherwise the mark of the one level set there, or `severalLevels`.
        std::uint8_t level = 0;
    };

    /// The numbers of cells with each kind of ink.
    struct Tally {
        int data = 0;
        int guides = 0;
        int levels = 0;

        void add(const Cell& cell, std::uint8_t ownLevel);
    };

    [[nodiscard]] QPoint cellAt(QPointF position) const;
    [[nodiscard]] std::size_t indexOf(int column, int row) const;
    void add(const DeviceStroke& stroke, const Look& look, Cell ink);
    void trace(const QLineF& line, double width, Cell ink);
    [[nodiscard]] Cover coverIn(const Tally& tally) const;

    QRectF area_;
    double unit_;
    double side_;
    QSize counts_;
    std::vector<Cell> cells_;
    std::vector<QRectF> taken_;
};

} // namespace switchplane
