// One term of V′ as it is shown, with the sign that a reader can see in it.
#pragma once

#include "core/analysis/lyapunov_formulas/starred_state.h"

namespace switchplane {

/// coefficient·body, where the coefficient has no variable.
struct RatePiece {
    Rational coefficient;
    std::string body;
    /// Of the body; zero if it is not evident.
    int sign = 0;
    bool usesMeans = false;
};
using RatePieces = std::vector<RatePiece>;

class PieceWriter {
public:
    /// As for `rateFormOf`. All must outlive the writer.
    PieceWriter(const StarredState& starred, const Box& box, const Rationals& margins)
        : state(starred), algebra(starred.algebra()), printer(algebra, Spelling::Named), box_(box), margins_(margins) {}

    [[nodiscard]] std::size_t dimension() const { return box_.size(); }
    [[nodiscard]] bool isPopulation(SymbolId symbol) const { return symbol < box_.size() && box_[symbol].lo >= 0; }
    /// Of a polynomial in the state that is a multiple of a margin, or whose terms all have one sign; otherwise zero.
    [[nodiscard]] int signOf(const Rational& polynomial) const;
    [[nodiscard]] Rational monomialOf(const std::vector<SymbolId>& symbols, const std::vector<int>& powers) const;
    /// Factored. It must not be zero.
    [[nodiscard]] RatePiece productOf(const Rational& value);

    /// Whether there are some, and none is positive.
    [[nodiscard]] bool isEvident(const RatePieces& pieces) const;
    [[nodiscard]] std::string textOf(const RatePieces& pieces);

    const StarredState& state;
    ModelAlgebra& algebra;
    FormulaPrinter printer;

private:
    [[nodiscard]] Rational tidiedFactor(const Rational& factor) const;

    const Box& box_;
    const Rationals& margins_;
};

} // namespace switchplane
