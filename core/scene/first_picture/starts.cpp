#include "core/scene/first_picture/starts.h"

#include "core/numeric/plane.h"

#include <bitset>

namespace switchplane {
namespace {

/// Along each side. Orbits closer than a cell or two look like one.
constexpr int coverageCells = 24;
using CellSet = std::bitset<std::size_t{coverageCells} * coverageCells>;

/// Where one orbit goes in the view.
struct Footprint {
    CellSet cells;
    /// Those cells and their neighbours.
    CellSet surroundings;
    /// Empty if it ends outside the view.
    CellSet end;
    /// It leaves the view and comes back.
    bool isCut = false;
};

void mark(Vec2 unit, int reach, CellSet& cells) {
    const int column = std::min(static_cast<int>(unit.x * coverageCells), coverageCells - 1);
    const int row = std::min(static_cast<int>(unit.y * coverageCells), coverageCells - 1);
    for (int i = std::max(0, column - reach); i <= std::min(coverageCells - 1, column + reach); ++i) {
        for (int j = std::max(0, row - reach); j <= std::min(coverageCells - 1, row + reach); ++j)
            cells.set(static_cast<std::size_t>(i) * coverageCells + static_cast<std::size_t>(j));
    }
}

Footprint footprintOf(const Path& path, const Rect& view, std::array<std::size_t, 2> axes) {
    const Rect square = Rect{{0, 1}, {0, 1}}.grown(1e-6);
    Polyline line;
    for (std::size_t i = 0; i < path.size(); ++i)
        line.push_back(view.toUnit({path.row(i)[axes[0]], path.row(i)[axes[1]]}));
    Footprint footprint;
    const Lines pieces = clipped(line, square);
    for (const Polyline& piece : pieces) {
        for (std::size_t i = 1; i < piece.size(); ++i) {
            const int steps = 1 + static_cast<int>(2 * coverageCells * (piece[i] - piece[i - 1]).length());
            for (int k = 0; k < steps; ++k) {
                const Vec2 place = between(piece[i - 1], piece[i], static_cast<double>(k) / steps);
                mark(place, 0, footprint.cells);
                mark(place, 1, footprint.surroundings);
            }
        }
    }
    footprint.isCut = pieces.size() > 1;
    if (!line.empty() && square.contains(line.back()))
        mark(line.back(), 0, footprint.end);
    return footprint;
}

double gainOf(const Footprint& footprint, const CellSet& covered) {
    // An orbit whose middle is missing is hard to follow, and is taken only where no whole one goes.
    constexpr double worthOfCut = 0.1;
    const auto fresh = static_cast<double>((footprint.cells & ~covered).count());
    // A new attractor is worth as much as a line across the view.
    const double forNewEnd = (footprint.end & ~covered).any() ? coverageCells : 0;
    return (fresh + forNewEnd) * (footprint.isCut ? worthOfCut : 1);
}

} // namespace

std::vector<std::size_t> mostTelling(const std::vector<Orbit>& candidates, const Box& view,
                                     std::array<std::size_t, 2> axes, std::size_t most) {
    // As a share of the first orbit's cells, divided by `most`. An orbit that adds less only thickens the others.
    constexpr double leastShare = 0.5;
    double leastGain = 0;
    std::vector<Footprint> footprints;
    footprints.reserve(candidates.size());
    for (const Orbit& orbit : candidates)
        footprints.push_back(footprintOf(orbit.path, {view[axes[0]], view[axes[1]]}, axes));
    std::vector<std::size_t> chosen;
    CellSet covered;
    const auto gain = [&](const Footprint& footprint) { return gainOf(footprint, covered); };
    while (chosen.size() < std::min(most, candidates.size())) {
        const auto best = std::ranges::max_element(footprints, {}, gain);
        if (chosen.empty())
            leastGain = std::min(leastShare * static_cast<double>(best->cells.count()) / static_cast<double>(most),
                                 1.0 * coverageCells);
        else if (gain(*best) <= leastGain)
            break;
        chosen.push_back(static_cast<std::size_t>(best - footprints.begin()));
        covered |= best->surroundings;
    }
    return chosen;
}

} // namespace switchplane
