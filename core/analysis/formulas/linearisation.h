// The linear terms at an equilibrium, and what they say of its stability.
//
// With delays, a block of the Jacobian in which no variable slows another and every delayed term is a gain is stable
// exactly when it is so without them (Smith, Monotone Dynamical Systems, chapter 5). Of the others, only x′ = −b·x(t −
// τ) gets a condition.
#pragma once

#include "core/analysis/formulas/exact_point.h"
#include "core/analysis/formulas/hurwitz.h"
#include "core/numeric/linear.h"

namespace switchplane {

/// A factor of the characteristic polynomial, which must be stable.
struct StableFactor {
    /// From the leading 1 down.
    Rationals coefficients;
    /// The block whose whole polynomial it is, if there is one.
    ExactMatrix block{};
};

/// What the linear terms ask for. All of it is in terms of the point's coordinates.
struct StabilityTest {
    Rationals positives{};
    std::vector<StableFactor> polynomials{};
    /// The eigenvalues that are zero for all values of the parameters. The rest is about the others.
    std::size_t zeroRoots = 0;
};

class Linearisation {
public:
    Linearisation(DerivationContext& context, const Subsystem& subsystem, const ExactPoint& point);

    /// Within the surfaces that hold the point. Nothing if delays leave it open.
    [[nodiscard]] std::optional<StabilityTest> stability(const Facts& facts) const;
    /// Those of the conditions that hold whatever the delays are.
    [[nodiscard]] Rationals necessary() const;

    /// These two are for a mode, and are confirmed.
    [[nodiscard]] StatedMatrix jacobian() const;
    [[nodiscard]] Stated characteristic(std::vector<NamedFormula>& defined) const;
    /// Of a mode without delays, from the engine's eigenvalues, with this many zeros left out.
    [[nodiscard]] Truth truthOfStability(std::size_t zeroRoots) const;

    [[nodiscard]] bool hasDelay() const { return !delayed_.empty(); }

private:
    /// The present terms, and the delayed ones with these weights.
    [[nodiscard]] ExactMatrix weighted(const std::function<Rational(const Rational&)>& weightOfDelay) const;
    [[nodiscard]] ExactMatrix withoutDelays() const;
    [[nodiscard]] ExactMatrix partlyAt(const ExactMatrix& matrix) const;
    [[nodiscard]] std::vector<Indices> blocks() const;
    [[nodiscard]] StabilityTest rootsOf(const Rational& polynomial) const;
    [[nodiscard]] StabilityTest eigenvaluesOf(const Indices& block, const Facts& facts) const;
    /// x′ = −b·x(t − τ) is stable for 0 < bτ < π/2. Nothing for a block of another kind.
    [[nodiscard]] std::optional<Rationals> pureFeedback(const Indices& block) const;
    [[nodiscard]] std::optional<StabilityTest> stabilityOnSurface() const;
    /// With names for its long entries, if there is a list to add them to.
    [[nodiscard]] ExactMatrix shown(std::vector<NamedFormula>* defined) const;
    [[nodiscard]] Nodes engineJacobian() const;

    DerivationContext& context_;
    const Subsystem& subsystem_;
    const ExactPoint& point_;
    /// As it comes, and with the rates taken off its diagonal.
    ExactMatrix plain_;
    ExactMatrix present_;
    /// By the delay.
    std::map<Rational, ExactMatrix> delayed_;
};

/// The square matrix that these outputs of a tape make, row by row, at the middle of a probe.
[[nodiscard]] Matrix matrixAt(const Tape& entries, const Box& probe);

} // namespace switchplane
