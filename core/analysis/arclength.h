// Pseudo-arclength continuation of a curve on which n functions of n + 1 unknowns vanish.
#pragma once

#include "core/expr/tape.h"
#include "core/numeric/linear.h"

namespace switchplane {

/// Points are in the unknowns' own units; lengths and directions are in units of their scale.
class Arclength {
public:
    Arclength(Graph& graph, const Nodes& functions, Vector scale);

    /// The zero on the plane through `guess` that is normal to `direction`.
    [[nodiscard]] std::optional<Vector> corrected(Vector guess, const Vector& direction) const;
    /// The zero at this share of the way between two nearby ones.
    [[nodiscard]] Vector between(const Vector& from, const Vector& to, double share) const;
    /// Of unit length, and not against `along`.
    [[nodiscard]] Vector tangent(const Vector& point, const Vector& along) const;
    [[nodiscard]] Vector chord(const Vector& from, const Vector& to) const;
    [[nodiscard]] Vector moved(Vector point, const Vector& direction, double length) const;

    /// The points after `start`, at most `longestStep` apart, up to the first for which `goesOn` is false.
    /// If the curve cannot be followed that far, `lost` is set.
    [[nodiscard]] std::vector<Vector> follow(const Vector& start, Vector direction, double longestStep,
                                             const std::function<bool(const Vector&)>& goesOn, bool& lost) const;

    /// Where two curves cross, the direction that leaves the unknown `fixed` alone and in which the functions are flat.
    [[nodiscard]] Vector crossingDirection(const Vector& point, std::size_t fixed) const;
    /// Whether they have no quadratic term in that direction, as at a pitchfork.
    [[nodiscard]] bool isSymmetric(const Vector& point, std::size_t fixed) const;

    [[nodiscard]] const Vector& scale() const { return scale_; }

private:
    /// The scaled slopes, with `lastRow` below them. `values` are scaled to match.
    [[nodiscard]] Matrix bordered(const Vector& point, const Vector& lastRow, Vector& values) const;

    Vector scale_;
    Tape functions_;
    Tape slopes_;
};

[[nodiscard]] Vector unitVector(std::size_t size, std::size_t index);

} // namespace switchplane
