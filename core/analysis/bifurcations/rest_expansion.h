// The first three terms of the Taylor series of one mode's equations about an equilibrium, as they act on exponential
// motions. All derivatives are exact.
//
// The unknowns are the state and then the weight of each binding surface; the equations are the blended rates and then
// H = 0 for those surfaces. So sliding needs no division, and no coordinates along the surface.
//
// A delay that depends on the state enters by expanding x(t − τ) about its value at rest (Sieber, Discrete Contin. Dyn.
// Syst. 37, 2017).
#pragma once

#include "core/expr/tape.h"
#include "core/flow/system/varied_equations.h"
#include "core/numeric/linear.h"

namespace switchplane {

using ComplexVector = std::vector<std::complex<double>>;

/// The unknowns depart from rest by shape·exp(exponent·t).
struct ExponentialMotion {
    ComplexVector shape;
    std::complex<double> exponent;
};

/// Immutable, so any number of threads may use one.
class RestExpansion {
public:
    /// An equilibrium, with all that the terms need there.
    struct Rest {
        Vector inputs;
        Vector delays;
        Vector slopes;
    };

    /// `sides` are those of the surfaces of `numbering`, which is any form of the model's equations.
    RestExpansion(const Model& model, const Vector& parameters, const std::vector<std::size_t>& varied,
                  const Equations& numbering, const Sides& sides);

    /// False if there is no such series: a binding surface is delayed, or the equations depend on time.
    [[nodiscard]] bool exists() const { return exists_; }
    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    [[nodiscard]] std::size_t unknownCount() const { return dimension_ + weightCount_; }

    /// `values` are those of the varied parameters.
    [[nodiscard]] Rest restAt(const Vector& state, const Vector& values) const;
    /// Whether no surface and no kink passes between these two.
    [[nodiscard]] bool isSmoothBetween(const Rest& a, const Rest& b) const;

    /// The characteristic matrix Δ(λ), row by row, or with `order` 1 its derivative by λ.
    [[nodiscard]] ComplexVector characteristic(const Rest& rest, std::complex<double> exponent, int order = 0) const;
    /// For each entry of Δ(iω), the sum of its terms' sizes.
    [[nodiscard]] Matrix termSizes(const Rest& rest, double frequency) const;
    /// The second derivative along two motions, or the third along three.
    [[nodiscard]] ComplexVector derivativeAlong(const Rest& rest, const std::vector<ExponentialMotion>& motions) const;

private:
    /// An input that moves with the unknowns.
    struct Slot {
        std::size_t input;
        std::size_t unknown;
        std::optional<std::size_t> lag{};
        /// Of the derivative by time.
        int order = 0;
    };
    struct Slope {
        std::size_t row;
        Slot slot;
    };

    [[nodiscard]] Nodes withMovingDelays(VariedEquations& varied, Nodes rates);
    void compile(Graph& graph, const Nodes& conditions, const Nodes& surfaces);
    void settleWeights(Rest& rest) const;

    std::size_t dimension_;
    std::size_t weightCount_ = 0;
    std::size_t firstParameter_ = 0;
    std::size_t firstWeight_ = 0;
    /// The last inputs are the delays at rest.
    std::size_t inputCount_ = 0;
    bool exists_ = false;
    std::vector<Slot> slots_;
    std::vector<Slope> pattern_;
    Tape conditions_;
    Tape delays_;
    Tape slopes_;
    Tape margins_;
    /// Of second and third order. After the inputs come those of each direction, one for each slot.
    std::array<Tape, 2> forms_;
};

} // namespace switchplane
