#include "core/study/map/face_regimes.h"

#include "core/analysis/basins/basins.h"
#include "core/expr/words.h"
#include "core/scene/raster.h"
#include "core/study/map/face_points.h"

#include <deque>
#include <utility>

namespace switchplane {
namespace {

/// A cell has a say if it is this far from every curve, or half as far as any point of its face.
constexpr double safeClearance = 0.012;
/// A face that is nowhere deeper lies hidden under its curves, and within their error.
constexpr double sliverDepth = 4e-4;

Grid gridOf(const RegimeMap& map, const Rect& view) {
    const auto sideOf = [](const MapAxis& axis, Interval seen) {
        const Interval side = axis.range.widened(axis.range.width() / static_cast<double>(axis.count - 1) / 2);
        return Interval{(side.lo - seen.lo) / seen.width(), (side.hi - seen.lo) / seen.width()};
    };
    return {{sideOf(map.axes[0], view.x), sideOf(map.axes[1], view.y)}, map.axes[0].count, map.axes[1].count};
}

/// Of each cell's centre from the lines, as far as it matters.
Vector clearancesIn(const Grid& grid, const Arrangement& faces) {
    const auto indicesNear = [](double from, double to, Interval side, std::size_t count) {
        const auto indexAt = [&](double value) {
            const double index = (value - side.lo) / side.width() * static_cast<double>(count);
            return static_cast<std::size_t>(std::clamp(index, 0.0, static_cast<double>(count - 1)));
        };
        return std::pair(indexAt(std::min(from, to) - safeClearance), indexAt(std::max(from, to) + safeClearance));
    };
    Vector clearances(grid.columns * grid.rows, safeClearance);
    for (const Arrangement::Edge& edge : faces.edges()) {
        const auto [left, right] = indicesNear(edge.from.x, edge.to.x, grid.rect.x, grid.columns);
        const auto [bottom, top] = indicesNear(edge.from.y, edge.to.y, grid.rect.y, grid.rows);
        for (std::size_t row = bottom; row <= top && !edge.lines.empty(); ++row) {
            for (std::size_t cell = row * grid.columns + left; cell <= row * grid.columns + right; ++cell)
                clearances[cell] =
                    std::min(clearances[cell], distanceToSegment(cellCentre(grid, cell), edge.from, edge.to));
        }
    }
    return clearances;
}

std::vector<std::size_t> neighboursIn(const Grid& grid, std::size_t cell) {
    std::vector<std::size_t> cells;
    if (cell % grid.columns > 0)
        cells.push_back(cell - 1);
    if ((cell + 1) % grid.columns > 0)
        cells.push_back(cell + 1);
    if (cell >= grid.columns)
        cells.push_back(cell - grid.columns);
    if (cell + grid.columns < grid.columns * grid.rows)
        cells.push_back(cell + grid.columns);
    return cells;
}

/// The deepest, and others that are nearly as deep and far from it.
Polyline probesAmong(const std::vector<InnerPoint>& points) {
    constexpr std::size_t mostProbes = 3;
    Polyline places;
    for (const InnerPoint& point : points) {
        const auto isBeside = [&](Vec2 place) { return (place - point.at).length() < points.front().depth; };
        if (places.size() < mostProbes && point.depth >= points.front().depth / 2 &&
            std::ranges::none_of(places, isBeside))
            places.push_back(point.at);
    }
    return places;
}

} // namespace

RichText wordsForCell(const std::optional<Regime>& regime) {
    return regime ? wordsFor(*regime) : prose(worded("not computed"));
}

FaceRegimes::FaceRegimes(const Arrangement& faces, const RegimeMap& map, const Rect& view, const Probe& probe,
                         bool allowsChaos)
    : faces_(faces), grid_(gridOf(map, view)), coats_(faces.faceCount()) {
    constexpr std::size_t fewestVotes = 3;
    const std::vector<std::vector<InnerPoint>> inner = innerPointsOf(faces);
    Vector depths;
    for (const std::vector<InnerPoint>& points : inner)
        depths.push_back(points.empty() ? 0 : points.front().depth);
    std::vector<Votes> votes = votesOf(map, depths);
    Polyline places;
    std::vector<std::size_t> owners;
    for (std::size_t face = 0; face < votes.size(); ++face) {
        if (face == Arrangement::outside || depths[face] < sliverDepth)
            continue;
        if (votes[face].size() >= fewestVotes) {
            dropNoise(votes[face], allowsChaos);
            coats_[face] = coatsFor(votes[face]);
            continue;
        }
        for (const Vec2 place : probesAmong(inner[face]))
            places.push_back(view.at(place));
        owners.resize(places.size(), face);
    }
    std::map<std::size_t, std::vector<std::size_t>> answers;
    for (std::size_t i = 0; const std::optional<Regime>& regime : probe(places))
        answers[owners[i++]].push_back(labelOf(regime));
    for (const auto& [face, labels] : answers) {
        const auto support = [&all = labels](std::size_t label) { return std::ranges::count(all, label); };
        coats_[face] = {{std::ranges::max(labels, {}, support)}};
    }
    fillSlivers();
}

std::size_t FaceRegimes::labelOf(const std::optional<Regime>& regime) {
    RichText words = wordsForCell(regime);
    const auto label = static_cast<std::size_t>(std::ranges::find(words_, words) - words_.begin());
    if (label == words_.size()) {
        words_.push_back(std::move(words));
        regimes.push_back(regime);
    }
    return label;
}

bool FaceRegimes::isUnsettled(std::size_t label) const {
    const std::optional<Regime>& regime = regimes[label];
    return regime && !regime->empty() && regime->front().kind == "other";
}

std::vector<FaceRegimes::Votes> FaceRegimes::votesOf(const RegimeMap& map, const Vector& depths) {
    // The very edge of a range is often a degenerate case, such as a rate of zero.
    const Rect within = Rect{{0, 1}, {0, 1}}.grown(-1e-9);
    const Vector clearances = clearancesIn(grid_, faces_);
    std::vector<Votes> votes(faces_.faceCount());
    std::vector<Votes> atRim(votes.size());
    for (std::size_t first = 0; first < map.cells.size(); first += grid_.columns) {
        const std::vector<Arrangement::Span> spans = faces_.spansAt(cellCentre(grid_, first).y);
        auto span = spans.begin();
        for (std::size_t cell = first; cell < first + grid_.columns; ++cell) {
            const Vec2 centre = cellCentre(grid_, cell);
            while (span->x.hi < centre.x && span + 1 != spans.end())
                ++span;
            if (!within.contains(centre) || clearances[cell] < sliverDepth)
                continue;
            const bool isSafe = clearances[cell] >= std::min(safeClearance, depths[span->face] / 2);
            (isSafe ? votes : atRim)[span->face][cell] = labelOf(map.cells[cell]);
        }
    }
    // Chaos begins a little beyond the last curve that is known, and only the cells at the rim show where.
    for (std::size_t face = 0; face < votes.size(); ++face) {
        if (std::ranges::any_of(votes[face], [this](const auto& vote) { return isUnsettled(vote.second); }))
            votes[face].merge(atRim[face]);
    }
    return votes;
}

void FaceRegimes::dropNoise(Votes& votes, bool allowsChaos) const {
    // A lone cell among this many says more about its test orbits than about the model, unless it has found
    // more in the plane, where Newton's method confirms every cycle.
    constexpr std::size_t crowd = 30;
    const Votes all = votes;
    const auto sizeOf = [&](std::size_t label) { return regimes[label].value_or(Regime{}).size(); };
    std::erase_if(votes, [&](const Votes::value_type& vote) {
        const auto [own, label] = vote;
        const auto agrees = [&, label = label](std::size_t cell) {
            return all.contains(cell) &&
                   (all.at(cell) == label || (!allowsChaos && sizeOf(all.at(cell)) < sizeOf(label)));
        };
        const bool isSlow = !allowsChaos && isUnsettled(label);
        return isSlow || (all.size() >= crowd && std::ranges::none_of(neighboursIn(grid_, own), agrees));
    });
    if (votes.empty())
        votes = all;
}

std::vector<FaceRegimes::Coat> FaceRegimes::coatsFor(const Votes& votes) const {
    std::map<std::size_t, std::size_t> counts;
    for (const auto& [cell, label] : votes)
        ++counts[label];
    std::vector<Coat> coats;
    coats.reserve(counts.size());
    for (const auto& [label, count] : counts)
        coats.push_back({label});
    if (coats.size() == 1)
        return coats;
    std::ranges::stable_sort(coats, std::greater(), [&](const Coat& coat) { return counts[coat.label]; });
    // Every other cell takes the coat of the nearest one that has a say, so that borders reach the face's edges.
    std::vector<int> ranks(grid_.columns * grid_.rows, -1);
    std::deque<std::size_t> front;
    for (const auto& [cell, label] : votes) {
        ranks[cell] = static_cast<int>(std::ranges::find(coats, label, &Coat::label) - coats.begin());
        front.push_back(cell);
    }
    for (; !front.empty(); front.pop_front()) {
        for (const std::size_t next : neighboursIn(grid_, front.front())) {
            if (ranks[next] < 0) {
                ranks[next] = ranks[front.front()];
                front.push_back(next);
            }
        }
    }
    // Each coat also lies under all later ones, which leaves no gap where three regimes meet.
    for (std::size_t rank = 1; rank < coats.size(); ++rank) {
        std::vector<int> isCovered;
        std::ranges::transform(ranks, std::back_inserter(isCovered),
                               [&](int own) { return static_cast<std::size_t>(own) >= rank ? 1 : 0; });
        coats[rank].loops = outlineOf(grid_, isCovered, 1, {{0, 1}, {0, 1}});
    }
    return coats;
}

void FaceRegimes::fillSlivers() {
    // The neighbour with the longest common edge comes first, so that the ends of a long sliver do not decide.
    std::map<std::pair<std::size_t, std::size_t>, double> shared;
    for (const Arrangement::Edge& edge : faces_.edges()) {
        for (const auto& pair : {std::pair(edge.faces[0], edge.faces[1]), std::pair(edge.faces[1], edge.faces[0])}) {
            if (pair.first != Arrangement::outside && coats_[pair.first].empty())
                shared[pair] += (edge.to - edge.from).length();
        }
    }
    std::vector<std::pair<std::pair<std::size_t, std::size_t>, double>> contacts(shared.begin(), shared.end());
    std::ranges::stable_sort(contacts, std::greater(), [](const auto& contact) { return contact.second; });
    for (bool hasSpread = true; std::exchange(hasSpread, false);) {
        for (const auto& [pair, length] : contacts) {
            if (coats_[pair.first].empty() && !coats_[pair.second].empty()) {
                coats_[pair.first] = coats_[pair.second];
                hasSpread = true;
            }
        }
    }
    for (std::vector<Coat>& coats : coats_) {
        if (coats.empty())
            coats = {{labelOf(std::nullopt)}};
    }
}

std::size_t FaceRegimes::labelAt(Vec2 place) const {
    const std::vector<Coat>& coats = coats_[faces_.faceAt(place)];
    const auto covers = [&](const Coat& coat) {
        return std::ranges::count_if(coat.loops, [&](const Polyline& loop) { return encloses(loop, place); }) % 2 == 1;
    };
    return std::find_if(coats.rbegin(), coats.rend() - 1, covers)->label;
}

Lines FaceRegimes::cellOutlines() const {
    Lines outlines;
    for (const std::vector<Coat>& coats : coats_) {
        for (const Coat& coat : coats) {
            for (Polyline loop : coat.loops) {
                loop.push_back(loop.front());
                if (std::ranges::find(outlines, loop) == outlines.end())
                    outlines.push_back(std::move(loop));
            }
        }
    }
    return outlines;
}

} // namespace switchplane
