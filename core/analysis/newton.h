// Newton's method for a square system, made to settle on multiple zeros and on curves of zeros too.
#pragma once

#include "core/expr/tape.h"
#include "core/numeric/linear.h"

namespace switchplane {

/// The unknowns are the graph's first inputs, as many as `scale` has entries.
class Newton {
public:
    Newton(Graph& graph, const Nodes& functions, Vector scale);

    /// Whether rounding errors alone could explain the residual. False at a pole.
    [[nodiscard]] bool isZero(const Vector& point) const;
    /// The zero that the iteration reaches from `point`, if it reaches one.
    [[nodiscard]] std::optional<Vector> settle(Vector point) const;
    /// More steps from a simple zero, for its last digits.
    [[nodiscard]] Vector polished(Vector point) const;
    /// A step of one scale in the direction in which the functions change least.
    [[nodiscard]] Vector flattestDirection(const Vector& point) const;

    [[nodiscard]] const Vector& scale() const { return scale_; }
    [[nodiscard]] const Tape& functions() const { return functions_; }
    /// Row by row.
    [[nodiscard]] const Tape& slopes() const { return slopes_; }

private:
    /// In units of the scale and with rows of unit length; `residual` is scaled to match.
    [[nodiscard]] Matrix balancedSlopes(const Vector& point, Vector& residual) const;
    /// Returns the length of the step.
    double step(Vector& point) const;
    [[nodiscard]] Vector withExactZeros(const Vector& point) const;

    Vector scale_;
    Tape functions_;
    Tape slopes_;
};

} // namespace switchplane
