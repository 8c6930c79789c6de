#include "core/scene/first_picture/framing.h"

#include "core/expr/number.h"

namespace switchplane {
namespace {

constexpr Interval noValues{HUGE_VAL, -HUGE_VAL};

/// A margin alone never brings in negative values.
Interval withRoom(Interval range, double margin) {
    const Interval roomy = range.widened(margin);
    return {range.lo > 0 ? std::max(roomy.lo, 0.0) : roomy.lo, roomy.hi};
}

/// Moves both ends out to multiples of a round unit, at a cost of at most a fifth of the width each.
Interval withRoundEnds(Interval side) {
    const double decade = std::pow(10, std::floor(std::log10(side.width())));
    const double leading = side.width() / decade;
    const double unit = decade * (leading < 2.5 ? 0.2 : leading < 5 ? 0.5 : 1);
    const auto tidy = [&](double count) { return rounded(count * unit, unit / 2) + 0.0; };
    return {tidy(std::floor(side.lo / unit)), tidy(std::ceil(side.hi / unit))};
}

} // namespace

double roundedUp(double value) {
    static constexpr std::array steps{1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0};
    const double decade = std::pow(10, std::floor(std::log10(value)));
    const auto* const step = std::lower_bound(steps.begin(), steps.end() - 1, value / decade * (1 - 1e-12));
    return rounded(*step * decade, decade / 20);
}

Framing::Framing(const Setup& setup, Vector sizes, VariableSet nonNegative)
    : given_(setup.view), unranged_(setup.unranged), sizes_(std::move(sizes)), nonNegative_(std::move(nonNegative)),
      points_(sizes_.size(), noValues), extents_(points_), ceilings_(sizes_.size(), HUGE_VAL) {}

void Framing::addPoint(const Vector& state) {
    for (std::size_t i = 0; i < points_.size(); ++i)
        points_[i] = points_[i].hull({state[i], state[i]});
}

void Framing::addExtent(const Box& extent) {
    // Margins and tick labels need room below the largest number.
    constexpr double largest = 1e100;
    for (std::size_t i = 0; i < extents_.size(); ++i) {
        if (extent[i].magnitude() < largest)
            extents_[i] = extents_[i].hull(extent[i]);
    }
}

void Framing::settle() {
    Box sides;
    for (std::size_t i = 0; i < sizes_.size(); ++i)
        sides.push_back(sideFor(i));
    settled_ = std::move(sides);
}

double Framing::stretchFor(const Box& box) const {
    double stretch = 1;
    for (const std::size_t i : unranged_) {
        const Interval side = sideFor(i);
        stretch = std::max(stretch, side.hull(box[i]).width() / side.width());
    }
    return stretch;
}

Box Framing::view() const {
    Box box = given_;
    for (const std::size_t i : unranged_) {
        box[i] = withRoundEnds(sideFor(i));
        box[i].hi = std::min(box[i].hi, ceilings_[i]);
    }
    return box;
}

Interval Framing::sideFor(std::size_t variable) const {
    // As shares of the width of what is shown.
    constexpr double roomAroundPoints = 0.25;
    constexpr double roomAroundOrbits = 0.06;
    // What lies in a band narrower than this share of its distance from zero would be squashed if zero were shown.
    constexpr double narrowBand = 0.2;
    // A band narrower than this is one point, and tells nothing of the size of the motion.
    constexpr double noBand = 1e-4;
    constexpr double smallest = 1e-100;
    const bool isNonNegative = nonNegative_[variable] != 0;
    const Interval points = points_[variable];
    const Interval extents = extents_[variable];
    if (!settled_.empty()) {
        const Interval settled = settled_[variable];
        const Interval side = settled.hull(withRoom(extents, roomAroundOrbits * settled.hull(extents).width()));
        return {isNonNegative ? std::max(side.lo, 0.0) : side.lo, side.hi};
    }
    const Interval all = points.hull(extents);
    if (all.empty() || all.magnitude() < smallest)
        return {isNonNegative ? 0 : -2 * sizes_[variable], 2 * sizes_[variable]};
    const bool isPoint = all.width() < noBand * all.magnitude();
    if (isPoint)
        return isNonNegative ? Interval{0, 2 * all.hi} : all.widened(std::max(all.magnitude(), sizes_[variable]));
    const bool showsZero = all.width() > narrowBand * all.magnitude() && isNonNegative;
    const double width = showsZero ? all.hi : all.width();
    Interval side = withRoom(points, roomAroundPoints * width).hull(withRoom(extents, roomAroundOrbits * width));
    if (showsZero)
        side.lo = 0;
    return side;
}

} // namespace switchplane
