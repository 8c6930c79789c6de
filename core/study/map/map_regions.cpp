#include "core/study/map/map_regions.h"

#include "core/study/map/face_points.h"

#include <set>

namespace switchplane {
namespace {

Vec2 footOn(const Polyline& line, Vec2 point) {
    Vec2 nearest = line.front();
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Vec2 along = line[i] - line[i - 1];
        const Vec2 offset = point - line[i - 1];
        const double share = (along.x * offset.x + along.y * offset.y) / (along.x * along.x + along.y * along.y);
        const Vec2 foot = between(line[i - 1], line[i], std::clamp(share, 0.0, 1.0));
        nearest = (foot - point).length() < (nearest - point).length() ? foot : nearest;
    }
    return nearest;
}

/// A curve that ends on another stops a little short of its chord, and one of cycles short of where they are born.
/// Short lines close those gaps. One that closes no gap only cuts a face into two of one regime.
Lines bridgesFor(Lines lines) {
    constexpr double longestBridge = 0.015;
    constexpr double overshoot = 1e-5;
    const std::size_t count = lines.size();
    lines.insert(lines.end(), {{{0, 0}, {1, 0}}, {{1, 0}, {1, 1}}, {{1, 1}, {0, 1}}, {{0, 1}, {0, 0}}});
    Lines bridges;
    for (std::size_t k = 0; k < count; ++k) {
        for (const Vec2 end : {lines[k].front(), lines[k].back()}) {
            const bool isLoose = Rect{{0, 1}, {0, 1}}.grown(-overshoot / 1000).contains(end);
            for (std::size_t other = 0; other < lines.size() && isLoose; ++other) {
                const Vec2 foot = footOn(lines[other], end);
                if (const double gap = (foot - end).length(); other != k && gap > 0 && gap < longestBridge)
                    bridges.push_back({end, foot, between(end, foot, 1 + overshoot / gap)});
            }
        }
    }
    return bridges;
}

/// The curves come first, in their order.
Lines cutsOf(const PlaneCurves& curves, const Rect& view) {
    // Far less than the curves' own error.
    constexpr double tolerance = 1e-5;
    Lines lines;
    std::ranges::transform(curves.curves, std::back_inserter(lines), &BifurcationCurve::points);
    lines.insert(lines.end(), curves.existenceBorders.begin(), curves.existenceBorders.end());
    for (Polyline& line : lines) {
        for (Vec2& point : line)
            point = view.toUnit(point);
        line = simplified(line, tolerance);
    }
    std::ranges::move(bridgesFor(lines), std::back_inserter(lines));
    return lines;
}

double totalLength(const Lines& lines) {
    double length = 0;
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i)
            length += (line[i] - line[i - 1]).length();
    }
    return length;
}

/// Whether a text of this many letters, with its middle at the point, stays within the face.
bool hasRoomFor(std::size_t letters, const InnerPoint& point, const Arrangement& faces) {
    // As shares of the map, in a figure one column wide.
    constexpr double halfLetter = 0.009;
    constexpr double halfLine = 0.022;
    const double reach = halfLetter * static_cast<double>(letters + 1);
    const auto isClearAt = [&](double y) {
        return std::ranges::any_of(faces.spansAt(y), [&](const Arrangement::Span& span) {
            return span.x.contains(point.at.x - reach) && span.x.contains(point.at.x + reach);
        });
    };
    return point.depth > halfLine && point.sideRoom > reach && isClearAt(point.at.y - halfLine) &&
           isClearAt(point.at.y + halfLine);
}

class RegionMaker {
public:
    RegionMaker(const Arrangement& faces, const FaceRegimes& regimes, const Rect& view)
        : faces_(faces), regimes_(regimes), view_(view) {
        for (const Vec2 place : rimPointsOf(faces))
            labels_.push_back(labels_.size() == Arrangement::outside ? SIZE_MAX : regimes.labelAt(place));
    }

    [[nodiscard]] std::vector<MapRegions::Region> regions() const {
        const std::vector<std::vector<InnerPoint>> inner = innerPointsOf(faces_);
        std::vector<MapRegions::Region> found;
        for (const std::size_t label : std::set(labels_.begin() + 1, labels_.end())) {
            const Lines loops = faces_.joined([&](const Arrangement::Edge& edge) {
                return (labels_[edge.faces[0]] == label) != (labels_[edge.faces[1]] == label);
            });
            found.push_back({regimes_.regimes[label], inView(loops)});
            std::vector<InnerPoint> points;
            for (std::size_t face = 0; face < inner.size(); ++face) {
                if (labels_[face] == label)
                    points.insert(points.end(), inner[face].begin(), inner[face].end());
            }
            std::ranges::stable_sort(points, std::greater(), &InnerPoint::depth);
            found.back().namePlace = placeFor(plainText(wordsForCell(found.back().regime)).size(), points);
            found.back().letterPlace = placeFor(1, points);
        }
        return found;
    }

    [[nodiscard]] bool separates(const Arrangement::Edge& edge) const {
        return std::ranges::count(edge.faces, Arrangement::outside) == 0 &&
               labels_[edge.faces[0]] != labels_[edge.faces[1]];
    }

    /// Nothing if they are too short to be seen, and so to deserve an entry in the legend.
    [[nodiscard]] Lines linesOf(const std::function<bool(const Arrangement::Edge&)>& isChosen) const {
        constexpr double shortest = 0.005;
        const Lines lines = faces_.joined(isChosen);
        return totalLength(lines) < shortest ? Lines{} : inView(lines);
    }

private:
    [[nodiscard]] std::optional<Vec2> placeFor(std::size_t letters, const std::vector<InnerPoint>& points) const {
        const auto fits = [&](const InnerPoint& point) { return hasRoomFor(letters, point, faces_); };
        const auto best = std::ranges::find_if(points, fits);
        return best == points.end() ? std::nullopt : std::optional(view_.at(best->at));
    }

    [[nodiscard]] Lines inView(Lines lines) const {
        for (Polyline& line : lines) {
            for (Vec2& point : line)
                point = view_.at(point);
        }
        return lines;
    }

    const Arrangement& faces_;
    const FaceRegimes& regimes_;
    Rect view_;
    /// Of each face.
    std::vector<std::size_t> labels_;
};

} // namespace

MapRegions regionsOf(const PlaneCurves& curves, const RegimeMap& map, const Rect& view, const FaceRegimes::Probe& probe,
                     bool allowsChaos) {
    Lines lines = cutsOf(curves, view);
    const std::size_t cutCount = lines.size();
    const Arrangement betweenCurves(lines);
    const FaceRegimes regimes(betweenCurves, map, view, probe, allowsChaos);
    std::ranges::move(regimes.cellOutlines(), std::back_inserter(lines));
    const Arrangement faces = lines.size() == cutCount ? betweenCurves : Arrangement(lines);
    const RegionMaker maker(faces, regimes, view);

    using Edge = Arrangement::Edge;
    const auto firstLine = [](const Edge& edge) {
        return edge.lines.empty() ? SIZE_MAX : std::ranges::min(edge.lines);
    };
    const auto kindOf = [&](const Edge& edge) {
        return firstLine(edge) < curves.curves.size() ? std::optional(curves.curves[firstLine(edge)].kind)
                                                      : std::nullopt;
    };
    MapRegions result{maker.regions(), {}, {}, {}};
    std::set<Bifurcation::Kind> kinds;
    std::ranges::transform(curves.curves, std::inserter(kinds, kinds.end()), &BifurcationCurve::kind);
    for (const Bifurcation::Kind kind : kinds) {
        for (const bool isBorder : {true, false}) {
            Lines parts = maker.linesOf(
                [&](const Edge& edge) { return kindOf(edge) == kind && maker.separates(edge) == isBorder; });
            if (!parts.empty())
                (isBorder ? result.borders : result.quiet)[kind] = std::move(parts);
        }
    }
    result.estimated =
        maker.linesOf([&](const Edge& edge) { return firstLine(edge) >= cutCount && maker.separates(edge); });
    return result;
}

} // namespace switchplane
