// A model's equations with numbers for its parameters, ready for symbolic work. Copy it to add nodes.
#pragma once

#include "core/expr/interval.h"
#include "core/expr/piecewise.h"

namespace switchplane {

struct Model;

struct Variant {
    /// Every delayed value is the present one.
    bool atRest = false;
    /// This parameter is not a number, but takes the place of time among the inputs.
    std::optional<std::size_t> freeParameter{};
    /// These parameters are inputs too, from `Equations::firstVariedInput` on. Time stays.
    std::vector<std::size_t> varied{};
    /// The kinks of `abs`, `min` and `max` are surfaces.
    bool kinksAsSwitches = false;
};

/// A "point" is a state followed by the time; those are the graph's inputs.
struct Equations {
    Equations(const Model& model, const Vector& parameters, const Variant& variant = {});

    /// The same sides of the surfaces that another form of the model's equations shares. The rest are `fallback`'s.
    [[nodiscard]] Sides sidesFrom(const Equations& other, const Sides& otherSides, Sides fallback) const;

    [[nodiscard]] const Nodes& surfaces() const { return pieces.surfaces(); }
    /// Beyond the inputs that weights may take.
    [[nodiscard]] std::size_t firstVariedInput() const { return dimension + 1 + Piecewise::mostSurfaces; }
    /// The rates of the variables, with `weights` as in `Piecewise::blend`.
    Nodes blend(const Nodes& weights);
    /// The rates of the variables on these sides, which must all be free.
    Nodes rates(const Sides& sides);
    /// For each side a constant weight or, if it is not free, the next input from `firstInput` on.
    Nodes weightsFor(const Sides& sides, std::size_t firstInput);

    std::size_t dimension;
    Graph graph;
    Piecewise pieces;
    /// For each surface, the comparison in the model's graph that is true above it, or zero if there is none.
    Nodes origins;
    /// The switch that each comparison in the model's graph has become.
    std::map<NodeId, Piecewise::Switch> switches;
    Nodes domain;
    /// The variables whose rate is zero on every side.
    Nodes still;
    /// The earlier times to which the rates look back. A delay of zero is none.
    Nodes lags;
    /// Whether time appears nowhere, not even in a delayed value.
    bool autonomous;
};

} // namespace switchplane
