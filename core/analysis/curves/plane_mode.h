// The equilibria of one mode as zeros of formulas in the state and two parameters.
#pragma once

#include "core/flow/system/varied_equations.h"

namespace switchplane {

/// The inputs of every formula are a "place": the state, the two parameters, and the weight of each binding surface.
/// The state and the weights are its "unknowns". Copy the mode to add nodes.
class PlaneMode {
public:
    PlaneMode(VariedEquations varied, Sides onSides);

    [[nodiscard]] Graph& graph() { return varied_.equations.graph; }
    [[nodiscard]] Expr expr(NodeId id) { return {&graph(), id}; }
    [[nodiscard]] std::size_t dimension() const { return varied_.equations.dimension; }
    [[nodiscard]] bool hasDelay() const { return !varied_.delays.empty(); }
    [[nodiscard]] std::size_t unknownCount() const { return rest.size(); }
    [[nodiscard]] std::size_t placeSize() const { return rest.size() + 2; }
    /// Where an unknown stands in a place.
    [[nodiscard]] std::size_t slotOf(std::size_t unknown) const {
        return unknown < dimension() ? unknown : unknown + 2;
    }

    /// The rates at rest on these sides of the surfaces. A surface that is not free there must bind the mode.
    [[nodiscard]] Nodes field(const Sides& where);

    /// −Δ(iω) = R + iωS for the characteristic matrix Δ(λ) = λE − Σ Aⱼexp(−λτⱼ), row by row. E is the identity on the
    /// state and zero on the weights. Both parts are smooth in ω², also through zero.
    struct Pencil {
        Nodes real;
        Nodes imaginary;
    };
    [[nodiscard]] Pencil pencil(NodeId squaredFrequency);

    Sides sides;
    /// The rates, and the surfaces that bind the mode.
    Nodes rest;
    Nodes surfaces;
    /// For each surface, positive where an equilibrium of the mode is real.
    Nodes depths;
    /// None is negative in the domain, where no delay is negative either.
    Nodes domain;

private:
    [[nodiscard]] Nodes flatField(const Sides& where);
    /// Of flat expressions, with every delayed state the present one.
    [[nodiscard]] Nodes settled(const Nodes& flat);

    VariedEquations varied_;
    Nodes weights_;
    Nodes flatRest_;
};

} // namespace switchplane
