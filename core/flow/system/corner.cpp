#include "core/flow/system/corner.h"

namespace switchplane {
namespace {

/// One of the four regions at a corner. Orbits move away from one of its surfaces and towards the other.
struct Quadrant {
    const Law* law = nullptr;
    const Guard* behind = nullptr;
    const Guard* ahead = nullptr;
};
using Quadrants = std::array<Quadrant, 4>;

Side oppositeOf(Side side) {
    return side == Side::Above ? Side::Below : Side::Above;
}

Vector movedAlong(Vector point, const Vector& velocity, double time) {
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] += time * velocity[i];
    return point;
}

/// In the order in which orbits visit them.
std::optional<Quadrants> quadrantsAround(const System& system, const Vector& corner, Sides sides,
                                         std::array<std::size_t, 2> surfaces, bool backward) {
    const Box box = system.nearby(corner, System::roundingReach, Vector(corner.size()));
    auto& [behind, ahead] = surfaces;
    sides[behind] = sides[ahead] = Side::Above;
    if (system.law(sides, backward).sideGuard(ahead).rate.value(corner) > 0)
        std::swap(behind, ahead);
    Quadrants quadrants;
    for (Quadrant& quadrant : quadrants) {
        const Law& law = system.law(sides, backward);
        quadrant = {&law, &law.sideGuard(behind), &law.sideGuard(ahead)};
        if (!(quadrant.behind->rate.range(box).lo > 0 && quadrant.ahead->rate.range(box).hi < 0))
            return std::nullopt;
        sides[ahead] = oppositeOf(sides[ahead]);
        std::swap(behind, ahead);
    }
    return quadrants;
}

/// The logarithm of the factor by which a turn multiplies a distance that takes about `time` to cover.
double growthInTurn(const Quadrants& quadrants, const Vector& corner, double time) {
    const Quadrant& first = quadrants.front();
    const Quadrant& last = quadrants.back();
    // Out along the last quadrant's field and back along the first's, onto the surface between the two.
    const double back = time * last.ahead->rate.value(corner) / first.behind->rate.value(corner);
    Vector point = movedAlong(corner, last.law->field.values(corner), time);
    point = movedAlong(point, first.law->field.values(corner), back);
    double margin = time * last.behind->rate.value(corner) + back * first.ahead->rate.value(corner);
    double factor = 1;
    for (const Quadrant& quadrant : quadrants) {
        const Tape& field = quadrant.law->field;
        const Vector middle = movedAlong(point, field.values(point), -margin / quadrant.ahead->rate.value(point) / 2);
        const double approach = -quadrant.ahead->rate.value(middle);
        const double ratio = quadrant.behind->rate.value(middle) / approach;
        point = movedAlong(point, field.values(middle), margin / approach);
        margin *= ratio;
        factor *= ratio;
    }
    return std::log(factor);
}

/// A growth below this may be rounding.
constexpr double roundingGrowth = 1e-12;

/// By the part of the growth that is not `frozen`, the one of an infinitely small turn.
TwoFold::Winding windingBeyond(double frozen, const Quadrants& quadrants, const Vector& corner, const Vector& scale) {
    using Winding = TwoFold::Winding;
    const Vector velocity = quadrants.front().law->field.values(corner);
    const double speed = scaledDistance(velocity, Vector(velocity.size()), scale);
    // The scale is only a hint, so the turn grows until its effect shows. That must be proportional to its size.
    for (int decade = -16; decade <= 0; decade += 2) {
        const double time = std::pow(10, decade) / speed;
        const double growth = growthInTurn(quadrants, corner, time) - frozen;
        if (std::abs(growth) < 100 * roundingGrowth)
            continue;
        const double doubled = growthInTurn(quadrants, corner, 2 * time) - frozen;
        if (!(std::abs(doubled / growth - 2) < 0.2))
            break;
        return growth < 0 ? Winding::Inward : Winding::Outward;
    }
    return Winding::Undecided;
}

} // namespace

TwoFold::Winding cornerWinding(const System& system, const Vector& point, Sides sides,
                               const std::array<std::size_t, 2>& surfaces, bool backward) {
    using Winding = TwoFold::Winding;
    Vector corner = point;
    system.onto({surfaces[0], surfaces[1]}).apply(corner, 1e-6);
    const auto quadrants = quadrantsAround(system, corner, std::move(sides), surfaces, backward);
    if (!quadrants)
        return Winding::None;
    const double frozen = growthInTurn(*quadrants, corner, 0);
    if (std::abs(frozen) > roundingGrowth)
        return frozen < 0 ? Winding::Inward : Winding::Outward;
    return windingBeyond(frozen, *quadrants, corner, system.scale());
}

TwoFold::Winding neutralCornerWinding(const System& system, const Vector& corner, Sides sides,
                                      const std::array<std::size_t, 2>& surfaces) {
    const auto quadrants = quadrantsAround(system, corner, std::move(sides), surfaces, false);
    return quadrants ? windingBeyond(growthInTurn(*quadrants, corner, 0), *quadrants, corner, system.scale())
                     : TwoFold::Winding::None;
}

bool cornerKeeps(const System& system, const Vector& corner, const Vector& point, Sides sides,
                 const std::vector<std::size_t>& surfaces, bool backward) {
    // The longest stretch between crossings is compared in the last two rounds; the others let the direction settle.
    constexpr std::size_t rounds = 8;
    constexpr double leastGrowth = 1e-7;
    const std::size_t crossingsPerRound = 12 * surfaces.size();
    Vector margins = system.surfaces().values(point);
    std::ranges::transform(margins, margins.begin(), [](double value) { return std::abs(value); });
    Vector rates(margins.size());
    std::array<double, rounds> longest{};
    for (std::size_t crossing = 0; crossing < rounds * crossingsPerRound; ++crossing) {
        const Law& law = system.law(sides, backward);
        double time = HUGE_VAL;
        std::size_t next = 0;
        for (const std::size_t k : surfaces) {
            rates[k] = law.sideGuard(k).rate.value(corner);
            if (rates[k] < 0 && margins[k] < -rates[k] * time) {
                time = margins[k] / -rates[k];
                next = k;
            }
        }
        if (time == 0 || std::isinf(time))
            return false;
        for (const std::size_t k : surfaces)
            margins[k] = k == next ? 0 : margins[k] + time * rates[k];
        sides[next] = oppositeOf(sides[next]);
        double& record = longest.at(crossing / crossingsPerRound);
        record = std::max(record, time);
    }
    return longest[rounds - 1] <= (1 + leastGrowth) * longest[rounds - 2];
}

} // namespace switchplane
