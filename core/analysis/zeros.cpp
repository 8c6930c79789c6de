#include "core/analysis/zeros.h"

#include "core/analysis/continuum.h"

#include <deque>
#include <utility>

namespace switchplane {
namespace {

/// Shares of the box: how far outside it a zero still counts, and the size at which subdivision stops.
constexpr double edgeReach = 1e-11;
constexpr double tiniestPart = 1e-9;
/// More curves than this mean a whole area of zeros.
constexpr std::size_t mostContinua = 16;

Vector middleOf(const Box& box) {
    Vector middle;
    for (const Interval& side : box)
        middle.push_back(side.middle());
    return middle;
}

Box around(const Vector& point, const Vector& scale, double share) {
    Box box;
    for (std::size_t i = 0; i < point.size(); ++i)
        box.push_back(Interval{point[i], point[i]}.widened(share * scale[i]));
    return box;
}

class Finder {
public:
    Finder(Graph& graph, const Nodes& functions, const Nodes& margins, const ZeroSearch& search)
        : search_(search), scale_(widths(search.box)), newton_(graph, functions, scale_), margins_(graph, margins) {}

    Zeros run() {
        Box whole = search_.box;
        for (Interval& side : whole)
            side = side.widened(edgeReach * side.width());
        pending_.push_back({whole});
        for (std::size_t spent = 0; !pending_.empty() && spent < search_.budget && !isOver(); ++spent) {
            Part part = std::move(pending_.front());
            pending_.pop_front();
            examine(std::move(part));
        }
        result_.complete = pending_.empty();
        const std::size_t stride = 1 + pending_.size() * 50 / (search_.budget + 1);
        for (std::size_t i = 0; i < pending_.size() && !isOver(); i += stride)
            tryNewton(middleOf(pending_[i].box));
        std::erase_if(result_.points, [&](const Vector& point) { return isOnContinuum(point, continuumSpacing); });
        std::ranges::sort(result_.points);
        return std::move(result_);
    }

private:
    struct Part {
        Box box;
        bool triedNewton = false;
    };
    enum class Count { NoZero, OneZero, Unknown };

    [[nodiscard]] bool isOver() const {
        return search_.stop.stop_requested() || result_.continua.size() >= mostContinua;
    }

    [[nodiscard]] bool mayBeAllowed(const Box& box) const {
        return std::ranges::all_of(margins_.ranges(box), [](Interval range) { return range.hi >= 0; });
    }

    [[nodiscard]] bool allowed(const Vector& point) const {
        const Box box = around(point, scale_, edgeReach);
        return std::ranges::equal(box, search_.box, &Interval::overlaps) && mayBeAllowed(box);
    }

    [[nodiscard]] bool isOnContinuum(const Vector& point, double reach) const {
        return std::ranges::any_of(result_.continua, [&](const std::vector<Vector>& curve) {
            return std::ranges::any_of(curve,
                                       [&](const Vector& on) { return scaledDistance(on, point, scale_) < reach; });
        });
    }

    [[nodiscard]] std::size_t widestSide(const Box& box) const {
        std::size_t widest = 0;
        for (std::size_t i = 1; i < box.size(); ++i)
            widest = box[i].width() / scale_[i] > box[widest].width() / scale_[widest] ? i : widest;
        return widest;
    }

    void examine(Part part) {
        Box& box = part.box;
        const Box ranges = newton_.functions().ranges(box);
        if (!std::ranges::all_of(ranges, [](Interval range) { return range.contains(0); }) || !mayBeAllowed(box))
            return;
        const Count count = std::ranges::all_of(ranges, &Interval::bounded) ? contract(box) : Count::Unknown;
        if (count == Count::NoZero || (count == Count::OneZero && takeSimpleZero(box)))
            return;
        const std::size_t widest = widestSide(box);
        const double size = box[widest].width() / scale_[widest];
        if (size < continuumSpacing && isOnContinuum(middleOf(box), 2 * continuumSpacing))
            return;
        if (size < tiniestPart || (size < continuumSpacing && !std::exchange(part.triedNewton, true)))
            tryNewton(middleOf(box));
        // Around a multiple zero, rounding hides the sign of the functions in a whole neighbourhood.
        if (size < tiniestPart || (size < 1e-5 && isKnown(middleOf(box))))
            return;
        // Off centre, because zeros like to lie at round numbers.
        const double cut = box[widest].at(0.4871);
        pending_.push_back(part);
        pending_.back().box[widest].hi = cut;
        box[widest].lo = cut;
        pending_.push_back(std::move(part));
    }

    /// Shrinks the box to Krawczyk's enclosure of its zeros, computed in midpoint and radius form.
    Count contract(Box& box) const {
        const std::size_t size = box.size();
        const Vector middle = middleOf(box);
        const Box values = newton_.functions().ranges(around(middle, scale_, 0));
        const Box slopes = newton_.slopes().ranges(box);
        if (!std::ranges::all_of(slopes, &Interval::bounded) || !std::ranges::all_of(values, &Interval::bounded))
            return Count::Unknown;
        Matrix balanced(size, size);
        Vector rowFactors(size);
        for (std::size_t row = 0; row < size; ++row) {
            double change = 0;
            double largest = 0;
            for (std::size_t i = 0; i < size; ++i) {
                change += slopes[row * size + i].magnitude() * box[i].width() / 2;
                largest = std::max(largest, slopes[row * size + i].magnitude() * scale_[i]);
            }
            if (!values[row].widened(change * (1 + 1e-6)).contains(0))
                return Count::NoZero;
            rowFactors[row] = 1 / largest;
            for (std::size_t i = 0; i < size; ++i)
                balanced(row, i) = slopes[row * size + i].middle() * scale_[i] / largest;
        }
        auto weights = inverse(balanced);
        if (!weights)
            return Count::Unknown;
        for (std::size_t i = 0; i < weights->values.size(); ++i)
            weights->values[i] *= scale_[i / size] * rowFactors[i % size];
        return intersect(box, krawczyk(box, values, slopes, *weights));
    }

    static Box krawczyk(const Box& box, const Box& values, const Box& slopes, const Matrix& weights) {
        const std::size_t size = box.size();
        // Covers the rounding errors of the sums below.
        const auto radiusOf = [](Interval range) { return range.width() / 2 + 1e-14 * range.magnitude(); };
        Box image;
        for (std::size_t row = 0; row < size; ++row) {
            double centre = box[row].middle();
            double radius = 1e-15 * std::abs(centre);
            for (std::size_t j = 0; j < size; ++j) {
                centre -= weights(row, j) * values[j].middle();
                radius += std::abs(weights(row, j)) * radiusOf(values[j]);
                double entry = row == j ? 1 : 0;
                double spread = 0;
                for (std::size_t k = 0; k < size; ++k) {
                    entry -= weights(row, k) * slopes[k * size + j].middle();
                    spread += std::abs(weights(row, k)) * radiusOf(slopes[k * size + j]);
                }
                radius += (std::abs(entry) + spread) * radiusOf(box[j]);
            }
            image.push_back({centre - radius, centre + radius});
        }
        return image;
    }

    Count intersect(Box& box, const Box& image) const {
        if (!std::ranges::all_of(image, &Interval::bounded))
            return Count::Unknown;
        if (!std::ranges::equal(box, image, &Interval::overlaps))
            return Count::NoZero;
        bool inside = true;
        for (std::size_t i = 0; i < box.size(); ++i) {
            inside = inside && box[i].lo < image[i].lo && image[i].hi < box[i].hi;
            // Some room is kept, or a later image could never lie strictly inside.
            const Interval roomy = image[i].widened(box[i].width() / 16 + 1e-12 * scale_[i]);
            box[i] = {std::max(box[i].lo, roomy.lo), std::min(box[i].hi, roomy.hi)};
        }
        return inside ? Count::OneZero : Count::Unknown;
    }

    bool takeSimpleZero(const Box& box) {
        const auto zero = newton_.settle(middleOf(box));
        if (!zero || !std::ranges::equal(box, around(*zero, scale_, edgeReach), &Interval::overlaps))
            return false;
        if (allowed(*zero) && !isKnown(*zero))
            result_.points.push_back(newton_.polished(*zero));
        return true;
    }

    /// Two points are one zero if the functions cannot be told from zero between them either.
    [[nodiscard]] bool isKnown(const Vector& point) const {
        return std::ranges::any_of(result_.points, [&](const Vector& known) {
            const double distance = scaledDistance(known, point, scale_);
            const auto zeroAt = [&](double share) {
                Vector mixed = point;
                for (std::size_t i = 0; i < mixed.size(); ++i)
                    mixed[i] += share * (known[i] - point[i]);
                return newton_.isZero(mixed);
            };
            return distance < 10 * tiniestPart || (distance < continuumSpacing && zeroAt(0.31) && zeroAt(0.77));
        });
    }

    void tryNewton(const Vector& start) {
        const auto zero = newton_.settle(start);
        if (!zero || !allowed(*zero) || isKnown(*zero) || isOnContinuum(*zero, continuumSpacing))
            return;
        auto curve = continuumThrough(newton_, *zero, [this](const Vector& point) { return allowed(point); });
        if (curve.size() > 1 && scaledDistance(curve.front(), curve[curve.size() / 2], scale_) > 10 * tiniestPart)
            result_.continua.push_back(std::move(curve));
        else
            result_.points.push_back(newton_.polished(*zero));
    }

    const ZeroSearch& search_;
    Vector scale_;
    Newton newton_;
    Tape margins_;
    std::deque<Part> pending_;
    Zeros result_;
};

} // namespace

Zeros findZeros(Graph& graph, const Nodes& functions, const Nodes& margins, const ZeroSearch& search) {
    return Finder(graph, functions, margins, search).run();
}

} // namespace switchplane
