// Splits expressions with comparisons into switching functions and the smooth pieces between them.
#pragma once

#include "core/expr/graph.h"

#include <map>

namespace switchplane {

/// A position relative to a switching function H. `Above` (H > 0) is where the condition, as first written, is true.
/// `On` slides along H = 0. `Held` stays where H and its rate of change both vanish, as at a pseudo-focus.
enum class Side : std::int8_t { Below, Above, On, Held };
using Sides = std::vector<Side>;

[[nodiscard]] constexpr bool isFree(Side side) {
    return side == Side::Below || side == Side::Above;
}

/// The sign of H on a free side.
[[nodiscard]] constexpr double signOf(Side side) {
    return side == Side::Above ? 1 : -1;
}

class Piecewise {
public:
    static constexpr std::size_t mostSurfaces = 256;

    struct Switch {
        std::size_t surface;
        Side trueSide;
    };

    Piecewise() = default;
    /// A comparison is a switch if it uses one of the first `movingInputs` inputs.
    /// Throws `std::length_error` past `mostSurfaces`.
    Piecewise(Graph& graph, const Nodes& outputs, std::size_t movingInputs);

    /// Each is free of switches, and no two are multiples of each other.
    [[nodiscard]] const Nodes& surfaces() const { return surfaces_; }
    /// Nothing unless this output is a switch.
    [[nodiscard]] std::optional<Switch> switchOf(std::size_t output) const;
    /// The outputs with every switch frozen. All sides must be free.
    [[nodiscard]] Nodes piece(Graph& graph, const Sides& sides) const;
    /// The pieces mixed multilinearly, with `weights[k]` on the side above surface k. Each weight is 0, 1, or an
    /// input of its own. Throws `std::length_error` if very many weights act through one nonlinear term.
    [[nodiscard]] Nodes blend(Graph& graph, const Nodes& weights) const;

private:
    [[nodiscard]] Nodes withIndicators(Graph& graph, const Nodes& indicators) const;

    Nodes outputs_;
    Nodes surfaces_;
    std::map<NodeId, Switch> switches_;
};

/// Every way to give each of `count` surfaces one of the choices, those with the fewest sides that are not free first.
[[nodiscard]] std::vector<Sides> allSides(std::size_t count, const Sides& choices = {Side::Below, Side::Above});

[[nodiscard]] inline std::size_t boundCount(const Sides& sides) {
    return sides.size() - static_cast<std::size_t>(std::ranges::count_if(sides, isFree));
}

[[nodiscard]] inline Sides withSide(Sides sides, std::size_t surface, Side side) {
    sides[surface] = side;
    return sides;
}

/// Spells `abs`, `min` and `max` as comparisons, so that their kinks become surfaces.
[[nodiscard]] NodeId withKinksAsSwitches(Graph& graph, NodeId root);

} // namespace switchplane
