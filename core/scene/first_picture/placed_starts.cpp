#include "core/scene/first_picture/placed_starts.h"

#include "core/expr/number.h"

namespace switchplane {

std::vector<Vector> startsOnLine(const Prospect& prospect, Interval side, std::size_t count) {
    // Of a start's value, as a share of the room that it has.
    constexpr double resolution = 0.1;
    const double spacing = side.width() / static_cast<double>(count);
    std::set<double> values;
    for (std::size_t k = 0; k < count; ++k)
        values.insert(rounded(side.lo + (static_cast<double>(k) + 0.3) * spacing, resolution * spacing));
    std::set<double> rests;
    for (const Equilibrium& point : prospect.equilibria()) {
        if (count > 1 && point.kind != Equilibrium::Kind::Virtual && side.contains(point.state.front()))
            rests.insert(point.state.front());
    }
    for (auto low = rests.begin(); low != rests.end() && std::next(low) != rests.end(); ++low) {
        if (const Interval gap{*low, *std::next(low)}; values.upper_bound(gap.lo) == values.lower_bound(gap.hi))
            values.insert(rounded(gap.middle(), resolution * gap.width()));
    }
    std::vector<Vector> starts;
    for (const double value : values) {
        if (prospect.system().inDomain(pointAt({value})))
            starts.push_back({value});
    }
    return starts;
}

std::vector<Vector> startsBesideEquilibria(const Prospect& prospect, const Box& view) {
    // As a share of the view: just clear of the marker.
    constexpr double offset = 0.02;
    std::vector<Vector> starts;
    for (const Equilibrium& point : prospect.equilibria()) {
        if (point.stability != Stability::Unstable || point.kind == Equilibrium::Kind::Virtual)
            continue;
        for (const double sign : {1, -1}) {
            Vector state = point.state;
            for (std::size_t i = 0; i < state.size(); ++i)
                state[i] = rounded(state[i] + sign * offset * view[i].width(), offset * view[i].width() / 2);
            if (std::ranges::equal(view, state, &Interval::contains) && prospect.system().inDomain(pointAt(state)))
                starts.push_back(std::move(state));
        }
    }
    return starts;
}

} // namespace switchplane
