// What defines one curve in the plane of two parameters.
#pragma once

#include "core/analysis/bifurcations/bifurcation.h"

namespace switchplane {

/// With G for the conditions of rest, H for the surface, and a and b for the rates of H below and above it.
enum class CurveCondition {
    /// G = 0 and G′v = 0: a fold, or a branch point on an invariant axis.
    Singular,
    /// Moore's system, for a branch point anywhere else.
    BranchPoint,
    /// G = 0 and Δ(iω)q = 0.
    Hopf,
    /// G = 0 and H = 0.
    Contact,
    /// H = a = b = 0, in the plane.
    TangenciesMeet,
    /// G = 0 on the surface, and a = b.
    PseudoTwoFold,
    /// G = 0 on the surface, and the quadratic terms of the two half-return maps cancel.
    NeutralFocus,
    /// G = 0 on two surfaces, and a turn around their intersection neither grows nor shrinks.
    NeutralCorner,
    /// H = a = 0, and the gradients of the two are parallel.
    DoubleTangency,
    /// G = 0, and one variable is zero.
    Extinction
};

struct CurveRecipe {
    Bifurcation::Kind kind;
    CurveCondition condition;
    Sides sides;
    /// The surface that the condition speaks of, or the variable.
    std::size_t index = 0;
    /// The equilibrium may lie on the wrong side of the surfaces.
    bool mayBeVirtual = false;

    bool operator==(const CurveRecipe&) const = default;
};

} // namespace switchplane
