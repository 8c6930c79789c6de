#include "app/paint/plot_grid.h"

#include <algorithm>
#include <utility>

namespace switchplane {
namespace {

/// The widest margins before and after the cells of one row or column.
struct Band {
    double before = 0;
    double after = 0;
};

QMarginsF outerMargins(const GridCell& cell);

/// The rows, and then the columns.
std::array<std::vector<Band>, 2> bandsOf(const GridCell& grid) {
    std::array<std::vector<Band>, 2> bands;
    for (const GridCell& part : grid.parts) {
        const QMarginsF margins = outerMargins(part);
        const std::array<Band, 2> own{{{margins.top(), margins.bottom()}, {margins.left(), margins.right()}}};
        for (std::size_t way = 0; way < 2; ++way) {
            const auto index = static_cast<std::size_t>(part.place.at(way));
            bands.at(way).resize(std::max(bands.at(way).size(), index + 1));
            Band& band = bands.at(way)[index];
            band = {std::max(band.before, own.at(way).before), std::max(band.after, own.at(way).after)};
        }
    }
    return bands;
}

QMarginsF outerMargins(const GridCell& cell) {
    if (cell.parts.empty())
        return cell.margins;
    const auto [rows, columns] = bandsOf(cell);
    return {columns.front().before, rows.front().before, columns.back().after, rows.back().after};
}

/// The start and the length of the plots in one band. Only the margins between bands lie within `length`.
std::pair<double, double> stretchOf(const std::vector<Band>& bands, int index, double length, double gap) {
    double between = 0;
    double before = 0;
    for (std::size_t i = 1; i < bands.size(); ++i) {
        between += bands[i - 1].after + gap + bands[i].before;
        before = std::cmp_equal(i, index) ? between : before;
    }
    const double each = std::max(1.0, (length - between) / static_cast<double>(bands.size()));
    return {before + index * each, each};
}

void addAreas(const GridCell& cell, const QRectF& area, QSizeF gap, std::vector<QRectF>& areas) {
    if (cell.parts.empty())
        return areas.push_back({area.topLeft(), area.size().expandedTo({1, 1})});
    const auto [rows, columns] = bandsOf(cell);
    for (const GridCell& part : cell.parts) {
        const auto [top, height] = stretchOf(rows, part.place[0], area.height(), gap.height());
        const auto [left, width] = stretchOf(columns, part.place[1], area.width(), gap.width());
        addAreas(part, {area.left() + left, area.top() + top, width, height}, gap, areas);
    }
}

} // namespace

std::vector<QRectF> areasIn(const GridCell& whole, const QRectF& room, QSizeF gap) {
    std::vector<QRectF> areas;
    addAreas(whole, room - outerMargins(whole), gap, areas);
    return areas;
}

} // namespace switchplane
