// What one turn of a cycle does to a small disturbance: the variational equation, with a saltation at each event.
//
// It is collocated at Radau's points, on the cycle's mesh cut finer where disturbances change quickly. With delays the
// disturbance is a function over the longest delay, so the mesh is unrolled into the turns before.
#pragma once

#include "core/analysis/collocation/cycle_site.h"

namespace switchplane {

/// A "past" is a disturbance at the nodes of the pieces before time zero.
class Monodromy {
public:
    Monodromy(const CycleEquations& equations, const MeshedCycle& cycle);

    struct Transverse {
        Matrix matrix;
        /// How far the direction of the flow is from coming back to itself, as it must. Infinite if that says nothing.
        double error;
        /// The largest entry before the flow is taken out. Next to a loop it is huge, and its error leaks into the
        /// rest.
        double shear;
    };
    /// Without delays: the map on the directions across the flow.
    [[nodiscard]] Transverse transverse() const;

    /// The past one period later.
    [[nodiscard]] Vector apply(const Vector& past) const;
    /// The past that only shifts the cycle in time, and so has the multiplier 1.
    [[nodiscard]] Vector shift() const;
    /// The length of a past, in periods.
    [[nodiscard]] double turnsRemembered() const { return longestDelay_ / cycle_.period(); }

private:
    /// A term that reads the disturbance in an earlier piece.
    struct Tap {
        /// Of the terms' equations within the piece that they drive.
        std::size_t firstRow;
        /// Counted from time zero.
        std::ptrdiff_t piece;
        NodeWeights weights;
        Matrix slopes;
    };

    /// A disturbance may jump between pieces, so they share no node.
    struct Piece {
        std::size_t element;
        Interval shares;
        Interval times;
        /// From the end of the piece before to the start of this one; and what earlier values add to that.
        Matrix saltation{0, 0};
        std::vector<Tap> saltationTaps{};
        std::vector<Tap> taps{};
        /// The columns after the square part give the later nodes: from the first node, and then from what drives each
        /// equation.
        Matrix response{0, 0};
    };

    void cutPieces(CycleSite& site);
    /// Cut at these shares of the element, and at any of the corners.
    void addPieces(std::size_t element, Vector shares, const Vector& corners);
    void addSaltation(CycleSite& site, std::size_t stage, Piece& first);
    void addResponse(CycleSite& site, std::size_t index);
    /// Reads the piece that holds the time less `lead`. Its slopes are those by this lag's state, times the factor.
    Tap tapAt(double time, double lead, const Matrix& slopes, std::size_t lag, double factor);
    /// `values` begin with the past. Adds each tap's term to `sums`.
    void addTaps(const std::vector<Tap>& taps, const Vector& values, Vector& sums) const;
    /// Gives a piece's nodes from its first, which is already in place.
    void advance(const Piece& piece, const Vector& driving, std::span<double> nodes) const;
    [[nodiscard]] std::size_t pieceSize() const { return (collocationDegree + 1) * cycle_.dimension(); }

    const CycleEquations& equations_;
    const MeshedCycle& cycle_;
    std::vector<Piece> pieces_;
    std::size_t pastPieces_ = 1;
    double longestDelay_ = 0;
    /// False if disturbances grow faster than the pieces can follow.
    bool isResolved_ = true;
};

/// The largest difference, against the largest entry of what is wanted.
[[nodiscard]] double relativeGap(const Vector& wanted, const Vector& got);

} // namespace switchplane
