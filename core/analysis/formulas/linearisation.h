// The linear terms at an equilibrium, and what they say of its stability.
//
// With delays, a block of the Jacobian in which no variable slows another and every delayed term is a gain is stable
// exactly when it is so without them (Smith, Monotone Dynamical Systems, chapter 5). Other blocks get no condition.
#pragma once

#include "core/analysis/formulas/exact_point.h"
#include "core/analysis/formulas/hurwitz.h"
#include "core/numeric/linear.h"

namespace switchplane {

class Linearisation {
public:
    Linearisation(DerivationContext& context, const Subsystem& subsystem, const ExactPoint& point);

    /// Within the surfaces that hold the point, in terms of its coordinates. Nothing if delays leave it open.
    [[nodiscard]] std::optional<StabilityTest> stability(const Facts& facts) const;
    /// Those of the conditions that hold whatever the delays are.
    [[nodiscard]] Rationals necessary() const;

    /// These two are for a mode, and are confirmed.
    [[nodiscard]] StatedMatrix jacobian() const;
    [[nodiscard]] Stated characteristic() const;
    /// Of a mode without delays, from the engine's eigenvalues, with this many zeros left out.
    [[nodiscard]] Truth truthOfStability(std::size_t zeroRoots) const;

    [[nodiscard]] bool hasDelay() const { return !delayed_.empty(); }

private:
    /// The present terms, and the delayed ones with these weights.
    [[nodiscard]] ExactMatrix weighted(const std::function<Rational(const Rational&)>& weightOfDelay) const;
    [[nodiscard]] ExactMatrix withoutDelays() const;
    [[nodiscard]] ExactMatrix shown() const;
    [[nodiscard]] Nodes engineJacobian() const;

    DerivationContext& context_;
    const Subsystem& subsystem_;
    const ExactPoint& point_;
    ExactMatrix present_;
    /// By the delay.
    std::map<Rational, ExactMatrix> delayed_;
};

/// The square matrix that these outputs of a tape make, row by row, at the middle of a probe.
[[nodiscard]] Matrix matrixAt(const Tape& entries, const Box& probe);

} // namespace switchplane
