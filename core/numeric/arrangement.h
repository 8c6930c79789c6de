// The faces into which lines cut the unit square. Boost.Polygon cuts the lines where they cross, on a grid of
// integers, so that the faces fit together whatever the rounding.
#pragma once

#include "core/numeric/contour.h"

#include <array>

namespace switchplane {

class Arrangement {
public:
    /// The face beyond the square.
    static constexpr std::size_t outside = 0;

    struct Edge {
        Vec2 from;
        Vec2 to;
        /// The faces to its left and to its right.
        std::array<std::size_t, 2> faces{};
        /// Those that run along it. The sides of the square are none of them.
        std::vector<std::size_t> lines{};
    };

    /// A stretch of a level line that lies in one face.
    struct Span {
        Interval x;
        std::size_t face;
    };

    explicit Arrangement(const Lines& lines);

    [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
    /// With the one outside.
    [[nodiscard]] std::size_t faceCount() const { return faceCount_; }
    /// From left to right. They cover the square.
    [[nodiscard]] std::vector<Span> spansAt(double y) const;
    [[nodiscard]] std::size_t faceAt(Vec2 point) const;

    /// The chosen edges, joined end to end as far as they go.
    [[nodiscard]] Lines joined(const std::function<bool(const Edge&)>& isChosen) const;

private:
    void findFaces();

    std::vector<Edge> edges_;
    std::size_t faceCount_ = 0;
};

} // namespace switchplane
