// How the two fields meet a surface: their Lie derivatives of its function H.
//
// Where both are tangent, each side returns a point at x along the surface to −x + αx² + O(x³), which follows from
// expanding H along the orbit to third order. The two α together decide whether a pseudo-focus attracts.
#pragma once

#include "core/analysis/formulas/derivation_context.h"

namespace switchplane {

class SurfaceContact {
public:
    /// The motion must be held by one surface.
    SurfaceContact(DerivationContext& context, const Subsystem& motion);

    [[nodiscard]] const Rational& function() const { return function_; }
    /// Of this order along the field on this side, exactly and as the engine has it.
    [[nodiscard]] Rational derivative(Side side, int order) const;
    [[nodiscard]] NodeId engineDerivative(Side side, int order) const;
    [[nodiscard]] const Subsystem& mode(Side side) const { return context_.subsystems.beside(motion_, side); }
    /// Whether the two first derivatives agree all over the surface, so that no orbit slides.
    [[nodiscard]] bool onlyCrosses() const;

    /// At a double tangency, what is positive if orbits wind around it, and what is positive if they close in.
    [[nodiscard]] Rationals winding() const;
    [[nodiscard]] Rational contraction() const;

private:
    /// In the plane, along the surface.
    [[nodiscard]] Rational slopeAlong(const Rational& value) const;

    DerivationContext& context_;
    const Subsystem& motion_;
    Rational function_;
};

} // namespace switchplane
