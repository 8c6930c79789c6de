#include "core/scene/raster.h"

namespace switchplane {

Lines outlineOf(const Grid& grid, const std::vector<int>& cells, int label, const Rect& view) {
    const auto columns = static_cast<int>(grid.columns);
    const auto rows = static_cast<int>(grid.rows);
    const auto indexOf = [&](int column, int row) {
        return static_cast<std::size_t>(std::clamp(row, 0, rows - 1) * columns + std::clamp(column, 0, columns - 1));
    };
    // A little of the neighbours rounds off the steps.
    Vector depths(cells.size());
    for (int i = 0; i < rows * columns; ++i) {
        double share = 0;
        for (int k = 0; k < 9; ++k)
            share += cells[indexOf(i % columns + k % 3 - 1, i / columns + k / 3 - 1)] == label ? (k == 4       ? 0.2
                                                                                                  : k % 2 == 1 ? 0.12
                                                                                                               : 0.08)
                                                                                               : 0;
        depths[static_cast<std::size_t>(i)] =
            cells[static_cast<std::size_t>(i)] == label ? std::max(share - 0.5, 0.04) : std::min(share - 0.5, -0.04);
    }
    const auto depthAt = [&](Vec2 place) {
        const Vec2 unit = grid.rect.toUnit(place);
        const Vec2 at{unit.x * columns - 0.5, unit.y * rows - 0.5};
        const int column = static_cast<int>(std::floor(at.x));
        const int row = static_cast<int>(std::floor(at.y));
        const auto along = [&](int y) {
            return std::lerp(depths[indexOf(column, y)], depths[indexOf(column + 1, y)], at.x - column);
        };
        return std::lerp(along(row), along(row + 1), at.y - row);
    };
    const Rect centres{grid.rect.x.widened(grid.rect.x.width() / columns / 2),
                       grid.rect.y.widened(grid.rect.y.width() / rows / 2)};
    Lines loops = Contours(depthAt, {centres, grid.columns + 1, grid.rows + 1}).aroundPositive();
    for (Polyline& loop : loops) {
        for (Vec2& place : loop)
            place = {std::clamp(place.x, view.x.lo, view.x.hi), std::clamp(place.y, view.y.lo, view.y.hi)};
    }
    return loops;
}

} // namespace switchplane
