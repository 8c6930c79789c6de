#include "core/numeric/plane.h"

namespace switchplane {
namespace {

/// Narrows `kept`, a range of fractions of the way from `from` to `to`, to where the coordinate is within `limits`.
void keepWithin(Interval limits, double from, double to, Interval& kept) {
    if (from == to) {
        if (!limits.contains(from))
            kept = {1, 0};
        return;
    }
    const double first = (limits.lo - from) / (to - from);
    const double second = (limits.hi - from) / (to - from);
    kept = {std::max(kept.lo, std::min(first, second)), std::min(kept.hi, std::max(first, second))};
}

class Segment {
public:
    Segment(Vec2 a, Vec2 b) : start_(a), along_(b - a), reciprocal_(1 / (dot(along_, along_) + 1e-300)) {}

    [[nodiscard]] double squaredDistanceTo(Vec2 point) const {
        const Vec2 offset = point - start_;
        const Vec2 gap = offset - std::min(std::max(dot(offset, along_) * reciprocal_, 0.0), 1.0) * along_;
        return dot(gap, gap);
    }

private:
    static double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }

    Vec2 start_;
    Vec2 along_;
    double reciprocal_;
};

} // namespace

double distanceToSegment(Vec2 point, Vec2 a, Vec2 b) {
    return std::sqrt(Segment(a, b).squaredDistanceTo(point));
}

bool encloses(const Polyline& loop, Vec2 point) {
    bool inside = false;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Vec2 a = loop[i];
        const Vec2 b = loop[(i + 1) % loop.size()];
        inside ^= (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
    }
    return inside;
}

std::vector<Polyline> clipped(const Polyline& line, const Rect& rect) {
    std::vector<Polyline> parts;
    bool joined = false;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Vec2 from = line[i - 1];
        const Vec2 to = line[i];
        Interval kept{0, 1};
        if (!rect.contains(from) || !rect.contains(to)) {
            keepWithin(rect.x, from.x, to.x, kept);
            keepWithin(rect.y, from.y, to.y, kept);
        }
        if (!(kept.lo < kept.hi) || !std::isfinite(from.x + from.y + to.x + to.y)) {
            joined = false;
            continue;
        }
        if (!joined)
            parts.push_back({between(from, to, kept.lo)});
        parts.back().push_back(between(from, to, kept.hi));
        joined = kept.hi == 1;
    }
    return parts;
}

Polyline simplified(const Polyline& line, double tolerance) {
    if (line.size() < 3)
        return line;
    // Douglas and Peucker's method, in blocks: on a long spiral its cost would otherwise be quadratic.
    constexpr std::size_t block = 96;
    Polyline result{line.front()};
    std::vector<std::size_t> ends;
    for (std::size_t from = 0; from + 1 < line.size();) {
        if (ends.empty())
            ends.push_back(std::min(from + block, line.size() - 1));
        std::size_t farthest = from;
        double largest = tolerance * tolerance;
        const Segment chord(line[from], line[ends.back()]);
        for (std::size_t i = from + 1; i < ends.back(); ++i) {
            if (const double distance = chord.squaredDistanceTo(line[i]); distance > largest) {
                largest = distance;
                farthest = i;
            }
        }
        if (farthest != from) {
            ends.push_back(farthest);
            continue;
        }
        from = ends.back();
        ends.pop_back();
        result.push_back(line[from]);
    }
    return result;
}

} // namespace switchplane
