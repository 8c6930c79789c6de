#include "core/study/map/face_points.h"

namespace switchplane {

std::vector<std::vector<InnerPoint>> innerPointsOf(const Arrangement& arrangement) {
    constexpr int levels = 700;
    constexpr std::size_t mostPerFace = 48;
    std::vector<std::vector<InnerPoint>> all(arrangement.faceCount());
    for (int level = 0; level < levels; ++level) {
        const double y = (level + 0.5) / levels;
        for (const auto& [x, face] : arrangement.spansAt(y))
            all[face].push_back({{x.middle(), y}, x.width() / 2, x.width() / 2});
    }
    std::vector<std::vector<InnerPoint>> chosen(all.size());
    for (std::size_t face = 0; face < all.size(); ++face) {
        const std::size_t count = std::min(mostPerFace, all[face].size());
        for (std::size_t i = 0; i < count; ++i)
            chosen[face].push_back(all[face][(2 * i + 1) * all[face].size() / (2 * count)]);
    }
    for (const Arrangement::Edge& edge : arrangement.edges()) {
        for (const std::size_t face : edge.faces) {
            for (InnerPoint& point : chosen[face])
                point.depth = std::min(point.depth, distanceToSegment(point.at, edge.from, edge.to));
        }
    }
    for (std::vector<InnerPoint>& points : chosen)
        std::ranges::stable_sort(points, std::greater(), &InnerPoint::depth);
    return chosen;
}

Polyline rimPointsOf(const Arrangement& arrangement) {
    // A few steps of the arrangement's grid.
    constexpr double inset = 2e-6;
    Polyline points(arrangement.faceCount());
    Vector longest(points.size());
    for (const Arrangement::Edge& edge : arrangement.edges()) {
        const Vec2 along = edge.to - edge.from;
        for (const std::size_t side : {0U, 1U}) {
            const std::size_t face = edge.faces.at(side);
            if (along.length() <= longest[face])
                continue;
            longest[face] = along.length();
            const double shift = (side == 0 ? inset : -inset) / along.length();
            points[face] = between(edge.from, edge.to, 0.5) + shift * Vec2{-along.y, along.x};
        }
    }
    return points;
}

} // namespace switchplane
