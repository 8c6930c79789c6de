// The vectors that the characteristic matrix of an equilibrium takes to zero, found in units that balance it.
#pragma once

#include "core/analysis/curves/plane_mode.h"
#include "core/expr/tape.h"
#include "core/numeric/linear.h"

namespace switchplane {

class CriticalVectors {
public:
    /// The units of the rows are taken around `place`. `scale` has the unit of each of its entries.
    CriticalVectors(PlaneMode& mode, const Nodes& rest, const Vector& place, const Vector& scale);

    /// q = v + iωw, with q = 1 in the entry `pivot`. All are in the unknowns' units, and w in one of time too.
    struct Eigenvector {
        Vector real;
        Vector imaginary;
        std::size_t pivot;
    };
    /// For the root iω. At ω = 0 the root must be a double one, and w continues v's Jordan chain.
    [[nodiscard]] Eigenvector oscillating(const Vector& place, double squaredFrequency) const;

    /// For the root 0, of length 1 in `units` or `rowUnits`.
    [[nodiscard]] Vector right(const Vector& place) const { return weakestDirection(balanced(place, 0)[0]); }
    [[nodiscard]] Vector left(const Vector& place) const { return weakestDirection(transposed(balanced(place, 0)[0])); }

    /// pΔ′(0)q, which vanishes where the root 0 is double. The vectors take the signs that they have at `origin`.
    [[nodiscard]] double simplicity(const Vector& place, const Vector& origin) const;
    /// Of Δ(0), up to a constant factor.
    [[nodiscard]] double determinant(const Vector& place) const;

    /// Of each unknown, and of each condition of rest.
    Vector units;
    Vector rowUnits;
    /// The largest of the slopes, in units of time alone.
    double rate = 0;

private:
    /// R and S of `PlaneMode::Pencil`.
    [[nodiscard]] std::array<Matrix, 2> balanced(const Vector& place, double squaredFrequency) const;

    std::size_t placeSize_;
    Tape pencil_;
};

[[nodiscard]] std::size_t largestEntry(const Vector& vector);

} // namespace switchplane
