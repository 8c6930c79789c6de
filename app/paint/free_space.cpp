#include "app/paint/free_space.h"

#include "app/paint/symbols.h"

#include <QtMath>

namespace switchplane {
namespace {

// In units.
constexpr double finestCell = 1.25;
/// A drag places all labels anew in every frame.
constexpr double finestScreenCell = 2.5;
/// Between a text and a curve, or another text. It also makes up for a cell that a line only grazes.
constexpr double clearance = 1.6;
/// Between a text and the axes.
constexpr double edgeClearance = 2.5;

/// A large plot gets larger cells, so that a frame costs no more.
constexpr double mostCellsAcross = 400;
/// In a draft, further orbits are not looked at: they leave no room anyway, and time is short.
constexpr std::size_t mostDraftOrbits = 40;

constexpr std::uint8_t severalLevels = 255;

std::uint8_t levelMark(std::size_t stroke) {
    return static_cast<std::uint8_t>(1 + stroke % (severalLevels - 1));
}

} // namespace

FreeSpace::FreeSpace(const Scene& scene, const Sketch& sketch, const Look& look)
    : area_(sketch.frame.area), unit_(look.unit),
      side_(std::max((look.isScreen() ? finestScreenCell : finestCell) * unit_,
                     std::max(area_.width(), area_.height()) / mostCellsAcross)),
      counts_(1 + qFloor(area_.width() / side_), 1 + qFloor(area_.height() / side_)),
      cells_(indexOf(0, counts_.height())) {
    for (std::size_t i = 0; i < sketch.strokes.size(); ++i) {
        const Ink ink = sketch.strokes[i].ink;
        const bool isGuide = ink < Ink::Orbit || ink == Ink::Guide;
        // The mesh of a surface in space is everywhere, and as pale as a level set.
        const bool isPale = ink == Ink::Level || ink == Ink::Surface || ink == Ink::SlidingSurface;
        add(sketch.strokes[i], look, isPale ? Cell{.level = levelMark(i)} : Cell{!isGuide, isGuide});
    }
    for (std::size_t i = 0; i < sketch.tracks.size() && (!look.draft || i < mostDraftOrbits); ++i) {
        for (const DeviceStroke& run : sketch.tracks[i])
            add(run, look, {true});
    }
    const auto addSpot = [&](Vec2 place, double reach) {
        if (const QPointF centre = sketch.frame.toDevice(place); sketch.frame.shows(place))
            trace({centre, centre}, 2 * reach, {true});
    };
    for (const Track& track : scene.tracks)
        addSpot(track.start, startReach(look));
    // The corners of a marker's square are empty.
    constexpr double roundness = 0.7;
    for (const Marker& marker : scene.markers)
        addSpot(marker.at, roundness * reachOf(marker.symbol, look));
}

inline QPoint FreeSpace::cellAt(QPointF position) const {
    const QPointF cell = (position - area_.topLeft()) / side_;
    return {static_cast<int>(std::clamp(cell.x(), 0.0, counts_.width() - 1.0)),
            static_cast<int>(std::clamp(cell.y(), 0.0, counts_.height() - 1.0))};
}

inline std::size_t FreeSpace::indexOf(int column, int row) const {
    return static_cast<std::size_t>(row) * static_cast<std::size_t>(counts_.width()) + static_cast<std::size_t>(column);
}

void FreeSpace::add(const DeviceStroke& stroke, const Look& look, Cell ink) {
    const double width = look.pen(stroke.ink).widthF();
    for (const QPolygonF& line : stroke.lines) {
        for (qsizetype i = 1; i < line.size(); ++i)
            trace({line[i - 1], line[i]}, width, ink);
    }
}

void FreeSpace::addLine(const QLineF& line) {
    trace(line, unit_, {true});
}

void FreeSpace::trace(const QLineF& line, double width, Cell ink) {
    const int steps = 1 + static_cast<int>(std::max(std::abs(line.dx()), std::abs(line.dy())) / side_);
    // The clearance covers the width of a thin line.
    const QPointF reach = std::max(0.0, width / 2 - 0.5 * clearance * unit_) * QPointF(1, 1);
    for (int step = 0; step <= steps; ++step) {
        const QPointF centre = line.pointAt(static_cast<double>(step) / steps);
        const QRect block(cellAt(centre - reach), cellAt(centre + reach));
        for (int row = block.top(); row <= block.bottom(); ++row) {
            for (int column = block.left(); column <= block.right(); ++column) {
                Cell& cell = cells_[indexOf(column, row)];
                cell.hasData |= ink.hasData;
                cell.hasGuide |= ink.hasGuide;
                if (ink.level != 0 && cell.level != ink.level)
                    cell.level = cell.level == 0 ? ink.level : severalLevels;
            }
        }
    }
}

inline void FreeSpace::Tally::add(const Cell& cell, std::uint8_t ownLevel) {
    data += static_cast<int>(cell.hasData);
    guides += static_cast<int>(cell.hasGuide);
    levels += static_cast<int>(cell.level != 0) & static_cast<int>(cell.level != ownLevel);
}

Cover FreeSpace::coverIn(const Tally& tally) const {
    const double area = side_ * side_ / (unit_ * unit_);
    return {area * tally.data, area * tally.guides, area * tally.levels};
}

Cover FreeSpace::coverOf(const QRectF& box) const {
    const QPointF rim = clearance * unit_ * QPointF(1, 1);
    const QRect block(cellAt(box.topLeft() - rim), cellAt(box.bottomRight() + rim));
    Tally tally;
    for (int row = block.top(); row <= block.bottom(); ++row) {
        for (int column = block.left(); column <= block.right(); ++column)
            tally.add(cells_[indexOf(column, row)], 0);
    }
    return coverIn(tally);
}

Cover FreeSpace::coverAlong(const QLineF& line, std::optional<std::size_t> ownStroke) const {
    const int steps = 1 + static_cast<int>(line.length() / side_);
    Tally tally;
    for (int step = 0; step <= steps; ++step) {
        const QPoint cell = cellAt(line.pointAt(static_cast<double>(step) / steps));
        tally.add(cells_[indexOf(cell.x(), cell.y())], ownStroke ? levelMark(*ownStroke) : 0);
    }
    return coverIn(tally);
}

bool FreeSpace::admits(const QRectF& box) const {
    // Two texts side by side read as one, unless they are further apart than words.
    const QRectF near = box + clearance * unit_ * QMarginsF(4, 2, 4, 2);
    return area_.contains(box + edgeClearance * unit_ * QMarginsF(1, 1, 1, 1)) &&
           std::ranges::none_of(taken_, [&](const QRectF& other) { return other.intersects(near); });
}

} // namespace switchplane
