#include "core/analysis/formulas/contact.h"

#include "core/expr/derivative.h"

namespace switchplane {

SurfaceContact::SurfaceContact(DerivationContext& context, const Subsystem& motion)
    : context_(context), motion_(motion),
      function_(context.algebra.of(context.subsystems.surfaces()[motion.bound.front()])) {}

Rational SurfaceContact::derivative(Side side, int order) const {
    return order == 0 ? function_ : context_.algebra.lieDerivative(derivative(side, order - 1), mode(side).field);
}

NodeId SurfaceContact::engineDerivative(Side side, int order) const {
    if (order == 0)
        return context_.subsystems.surfaces()[motion_.bound.front()];
    return switchplane::derivative(context_.algebra.graph(), engineDerivative(side, order - 1), mode(side).rates);
}

bool SurfaceContact::onlyCrosses() const {
    const Rational jump = derivative(Side::Below, 1) - derivative(Side::Above, 1);
    return jump.isMultipleOf(function_);
}

Rational SurfaceContact::slopeAlong(const Rational& value) const {
    ModelAlgebra& algebra = context_.algebra;
    return algebra.lieDerivative(value, {-algebra.derivative(function_, 1), algebra.derivative(function_, 0)});
}

Rationals SurfaceContact::winding() const {
    Rationals positives{derivative(Side::Below, 2), -derivative(Side::Above, 2)};
    if (!onlyCrosses() && context_.model().dimension() == 2)
        positives.push_back(slopeAlong(derivative(Side::Below, 1)) * slopeAlong(derivative(Side::Above, 1)));
    return positives;
}

Rational SurfaceContact::contraction() const {
    const auto bend = [this](Side side) { return derivative(side, 3) / derivative(side, 2).power(2); };
    // The common first derivative is then a coordinate along the surface, in any dimension.
    if (onlyCrosses())
        return bend(Side::Above) - bend(Side::Below);
    const auto slope = [this](Side side) { return slopeAlong(derivative(side, 1)); };
    const auto alpha = [&](Side side) {
        return 2.0 / 3 * slope(side) * bend(side) - slopeAlong(slope(side)) / slope(side);
    };
    return slope(Side::Above) * (alpha(Side::Above) - alpha(Side::Below));
}

} // namespace switchplane
