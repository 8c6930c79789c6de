#include "core/numeric/arrangement.h"

#include <boost/pending/disjoint_sets.hpp>
#include <boost/polygon/polygon.hpp>

#include <map>

namespace switchplane {
namespace {

/// Along each side. Products of differences of coordinates are then exact.
constexpr double gridSteps = 1 << 22;

using Corner = std::pair<double, double>;

Corner cornerOf(Vec2 point) {
    return {point.x, point.y};
}

std::vector<Arrangement::Edge> cutAtCrossings(const Lines& lines) {
    using Point = boost::polygon::point_data<int>;
    using Segment = boost::polygon::segment_data<int>;
    const auto onGrid = [](Vec2 point) {
        return Point(static_cast<int>(std::lround(std::clamp(point.x, 0.0, 1.0) * gridSteps)),
                     static_cast<int>(std::lround(std::clamp(point.y, 0.0, 1.0) * gridSteps)));
    };
    const Polyline frame{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
    std::vector<Segment> segments;
    std::vector<std::size_t> owners;
    for (std::size_t k = 0; k <= lines.size(); ++k) {
        const Polyline& line = k < lines.size() ? lines[k] : frame;
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (onGrid(line[i - 1]) == onGrid(line[i]))
                continue;
            segments.emplace_back(onGrid(line[i - 1]), onGrid(line[i]));
            owners.push_back(k);
        }
    }
    std::vector<std::pair<std::size_t, Segment>> pieces;
    boost::polygon::intersect_segments(pieces, segments.begin(), segments.end());
    std::map<std::pair<Corner, Corner>, std::vector<std::size_t>> distinct;
    for (const auto& [source, piece] : pieces) {
        const Corner low(piece.low().x() / gridSteps, piece.low().y() / gridSteps);
        const Corner high(piece.high().x() / gridSteps, piece.high().y() / gridSteps);
        if (low == high)
            continue;
        std::vector<std::size_t>& along = distinct[std::minmax(low, high)];
        if (owners[source] < lines.size())
            along.push_back(owners[source]);
    }
    std::vector<Arrangement::Edge> edges;
    edges.reserve(distinct.size());
    for (auto& [ends, along] : distinct)
        edges.push_back(
            {{ends.first.first, ends.first.second}, {ends.second.first, ends.second.second}, {}, std::move(along)});
    return edges;
}

/// Half-edge 2i runs along edge i, and 2i + 1 against it. Each has its face on the left.
Vec2 startOf(const std::vector<Arrangement::Edge>& edges, std::size_t half) {
    return half % 2 == 0 ? edges[half / 2].from : edges[half / 2].to;
}

struct Passage {
    double x;
    /// The half-edge that runs down there, whose face lies towards greater x.
    std::size_t half;
};

/// Where edges pass a level line, from left to right. The line is moved a little, off the grid and into the square.
std::vector<Passage> passagesAt(const std::vector<Arrangement::Edge>& edges, double y) {
    const double level = (std::clamp(std::floor(y * gridSteps), 0.0, gridSteps - 1) + 0.25) / gridSteps;
    std::vector<Passage> passages;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Vec2 from = edges[i].from;
        const Vec2 to = edges[i].to;
        if ((from.y < level) != (to.y < level))
            passages.push_back(
                {between(from, to, (level - from.y) / (to.y - from.y)).x, 2 * i + (from.y < to.y ? 1 : 0)});
    }
    std::ranges::sort(passages, {}, &Passage::x);
    return passages;
}

} // namespace

Arrangement::Arrangement(const Lines& lines) : edges_(cutAtCrossings(lines)) {
    findFaces();
}

void Arrangement::findFaces() {
    const std::size_t count = 2 * edges_.size();
    std::map<Corner, std::vector<std::size_t>> leaving;
    for (std::size_t half = 0; half < count; ++half)
        leaving[cornerOf(startOf(edges_, half))].push_back(half);
    const auto angleOf = [&](std::size_t half) {
        const Vec2 along = startOf(edges_, half ^ 1U) - startOf(edges_, half);
        return std::atan2(along.y, along.x);
    };
    // Sets of half-edges with one face, and of those that hang together.
    boost::disjoint_sets_with_storage<> faces(count);
    boost::disjoint_sets_with_storage<> clusters(edges_.size());
    for (auto& [corner, halves] : leaving) {
        std::ranges::sort(halves, {}, angleOf);
        for (std::size_t i = 0; i < halves.size(); ++i) {
            const std::size_t next = halves[(i + 1) % halves.size()];
            faces.union_set(halves[i], next ^ 1U);
            clusters.union_set(halves[i] / 2, next / 2);
        }
    }
    // The corners come from left to right. Just left of the first of a cluster lies the face that holds it.
    std::vector<bool> isPlaced(edges_.size());
    for (const auto& [corner, halves] : leaving) {
        const std::size_t cluster = clusters.find_set(halves.front() / 2);
        if (isPlaced[cluster])
            continue;
        isPlaced[cluster] = true;
        const std::vector<Passage> passages = passagesAt(edges_, corner.second);
        const auto beyond = std::ranges::lower_bound(passages, corner.first, {}, &Passage::x);
        if (beyond != passages.begin())
            faces.union_set(halves.back(), std::prev(beyond)->half);
    }
    std::map<std::size_t, std::size_t> numbers{{faces.find_set(leaving.begin()->second.back()), outside}};
    for (std::size_t half = 0; half < count; ++half)
        edges_[half / 2].faces.at(half % 2) = numbers.try_emplace(faces.find_set(half), numbers.size()).first->second;
    faceCount_ = numbers.size();
}

std::vector<Arrangement::Span> Arrangement::spansAt(double y) const {
    const std::vector<Passage> passages = passagesAt(edges_, y);
    std::vector<Span> spans;
    for (std::size_t i = 1; i < passages.size(); ++i) {
        const std::size_t half = passages[i - 1].half;
        const std::size_t face = edges_[half / 2].faces.at(half % 2);
        if (!spans.empty() && spans.back().face == face)
            spans.back().x.hi = passages[i].x;
        else
            spans.push_back({{passages[i - 1].x, passages[i].x}, face});
    }
    return spans;
}

std::size_t Arrangement::faceAt(Vec2 point) const {
    const std::vector<Span> spans = spansAt(point.y);
    return std::find_if(spans.begin(), spans.end() - 1, [&](const Span& span) { return point.x < span.x.hi; })->face;
}

Lines Arrangement::joined(const std::function<bool(const Edge&)>& isChosen) const {
    std::multimap<Corner, std::size_t> leaving;
    for (std::size_t half = 0; half < 2 * edges_.size(); ++half) {
        if (isChosen(edges_[half / 2]))
            leaving.emplace(cornerOf(startOf(edges_, half)), half);
    }
    std::vector<bool> isUsed(edges_.size());
    const auto extend = [&](Polyline& line) {
        for (bool goesOn = true; goesOn;) {
            const auto [first, last] = leaving.equal_range(cornerOf(line.back()));
            const auto next = std::find_if(first, last, [&](const auto& entry) { return !isUsed[entry.second / 2]; });
            goesOn = next != last;
            if (goesOn) {
                isUsed[next->second / 2] = true;
                line.push_back(startOf(edges_, next->second ^ 1U));
            }
        }
    };
    Lines lines;
    for (const auto& [corner, half] : leaving) {
        Polyline line{startOf(edges_, half)};
        extend(line);
        std::ranges::reverse(line);
        extend(line);
        if (line.size() > 1)
            lines.push_back(std::move(line));
    }
    return lines;
}

} // namespace switchplane
