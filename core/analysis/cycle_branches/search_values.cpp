#include "core/analysis/cycle_branches/search_values.h"

#include "core/numeric/newton.h"

namespace switchplane {

Vector valuesBeside(double value, Interval range) {
    // As shares of the range. A cycle may be too small to find at the first, and gone at the second.
    constexpr std::array offsets{2e-3, 1.5e-2};
    Vector values;
    for (const double offset : offsets) {
        for (const double sign : {-1, 1}) {
            if (const double beside = value + sign * offset * range.width(); range.contains(beside))
                values.push_back(beside);
        }
    }
    return values;
}

Vector searchValuesFor(const Branches& branches, Interval range, std::size_t count) {
    // Within its own part of the range a value lies off centre, since a round number is often a bifurcation.
    constexpr double offCentre = 0.4817;
    // The ends are searched too, but not the very ends, which are often degenerate.
    constexpr double inset = 3.1e-3;
    using Kind = Bifurcation::Kind;
    Vector values;
    for (std::size_t i = 0; i < count; ++i)
        values.push_back(range.at((static_cast<double>(i) + offCentre) / static_cast<double>(count)));
    values.push_back(range.at(inset));
    values.push_back(range.at(1 - inset));
    for (const Bifurcation& point : branches.bifurcations) {
        if (point.kind == Kind::PseudoHopf || point.kind == Kind::Boundary || point.kind == Kind::TwoFold ||
            point.kind == Kind::Fold)
            std::ranges::copy(valuesBeside(point.value, range), std::back_inserter(values));
    }
    return values;
}

std::vector<Equilibrium> equilibriaAtValue(const std::vector<Branch>& branches, double value) {
    std::vector<Equilibrium> equilibria;
    for (const Branch& branch : branches) {
        for (std::size_t i = 1; i < branch.points.size(); ++i) {
            const BranchPoint& from = branch.points[i - 1];
            const BranchPoint& to = branch.points[i];
            if (const double share = (value - from.value) / (to.value - from.value); share >= 0 && share < 1)
                equilibria.emplace_back(from.equilibrium).state =
                    pointBetween(from.equilibrium.state, to.equilibrium.state, share);
        }
    }
    return equilibria;
}

bool hasAttractorAt(const Branches& branches, double value) {
    const auto spans = [value](const CyclePoint& from, const CyclePoint& to) {
        return (from.cycle.stable || to.cycle.stable) && (from.value - value) * (to.value - value) <= 0;
    };
    const auto attracts = [&](const CycleFamily& family) {
        return std::ranges::adjacent_find(family.points, spans) != family.points.end();
    };
    const auto mayAttract = [](const Equilibrium& point) {
        return point.kind != Equilibrium::Kind::Virtual && point.stability != Stability::Unstable;
    };
    return std::ranges::any_of(branches.cycles, attracts) ||
           std::ranges::any_of(equilibriaAtValue(branches.branches, value), mayAttract);
}

} // namespace switchplane
