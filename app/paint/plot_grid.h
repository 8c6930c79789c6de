// Shares out a page among plots, so that those of a grid are of one size and line up, whatever their margins.
#pragma once

#include <QMarginsF>
#include <QRectF>
#include <array>
#include <vector>

namespace switchplane {

/// A plot, or a grid of further cells.
struct GridCell {
    /// The row and the column within the grid that holds it.
    std::array<int, 2> place{};
    /// Of a plot.
    QMarginsF margins{};
    std::vector<GridCell> parts{};
};

/// The area of each plot within its margins, depth first.
[[nodiscard]] std::vector<QRectF> areasIn(const GridCell& whole, const QRectF& room, QSizeF gap);

} // namespace switchplane
