// Pseudo-arclength continuation of a curve on which n functions of n + 1 unknowns vanish.
#pragma once

#include "core/expr/tape.h"
#include "core/numeric/linear.h"

namespace switchplane {

/// Points are in the unknowns' own units; lengths and directions are in units of their scale at the point.
class Arclength {
public:
    /// From a point and the direction there.
    using StepLimit = std::function<double(const Vector&, const Vector&)>;

    /// The scale of the first unknowns is a few times their size where they are, but not below `sizes`. That of the
    /// others is `fixedScale`.
    Arclength(Graph& graph, const Nodes& functions, Vector sizes, Vector fixedScale);

    /// The zero on the plane through `guess` that is normal to `direction`.
    [[nodiscard]] std::optional<Vector> corrected(Vector guess, const Vector& direction) const;
    /// The zero at this share of the way between two nearby ones.
    [[nodiscard]] Vector between(const Vector& from, const Vector& to, double share) const;
    /// Whether the curve through two nearby zeros passes through the point, between them or just beyond.
    [[nodiscard]] bool passesThrough(const Vector& from, const Vector& to, const Vector& point) const;
    /// Of unit length, and not against `along`.
    [[nodiscard]] Vector tangent(const Vector& point, const Vector& along) const;
    /// Either of the two, where no direction is known.
    [[nodiscard]] Vector tangent(const Vector& point) const;
    /// About the least singular value of the scaled slopes: zero where curves cross, or the zeros fill a surface.
    [[nodiscard]] double regularity(const Vector& point) const;
    [[nodiscard]] Vector chord(const Vector& from, const Vector& to) const;
    [[nodiscard]] Vector moved(Vector point, const Vector& direction, double length) const;

    /// The points after `start`, at most `longestStep` apart, up to the first for which `goesOn` is false.
    /// If the curve cannot be followed that far, `lost` is set.
    [[nodiscard]] std::vector<Vector> follow(const Vector& start, Vector direction, const StepLimit& longestStep,
                                             const std::function<bool(const Vector&)>& goesOn, bool& lost) const;

    /// Where two curves cross, the direction that leaves the unknown `fixed` alone and in which the functions are flat.
    [[nodiscard]] Vector crossingDirection(const Vector& point, std::size_t fixed) const;
    /// Whether that unknown moves the same way on both halves of the curve that leaves so, as at a pitchfork.
    [[nodiscard]] bool crossingCurveTurns(const Vector& point, std::size_t fixed) const;

    [[nodiscard]] const Vector& sizes() const { return sizes_; }
    [[nodiscard]] Vector scaleAt(const Vector& point) const;
    [[nodiscard]] double distance(const Vector& from, const Vector& to) const {
        return scaledDistance(from, to, scaleAt(from));
    }

private:
    /// A point a little way along the next piece, where abs, min or max turns the curve by a right angle or more.
    [[nodiscard]] std::optional<Vector> aroundKink(const Vector& point, const Vector& direction) const;
    /// Whether a step between these points, with these tangents, has kept to one curve.
    [[nodiscard]] bool isOneArc(const Vector& from, const Vector& first, const Vector& to, Vector last) const;
    /// The scaled slopes, with `lastRow` below them. `values` are scaled to match.
    [[nodiscard]] Matrix bordered(const Vector& point, const Vector& lastRow, Vector& values) const;

    Vector sizes_;
    Vector fixedScale_;
    Tape functions_;
    Tape slopes_;
};

[[nodiscard]] Vector unitVector(std::size_t size, std::size_t index);

} // namespace switchplane
