#include "core/analysis/lyapunov_formulas/rate_piece.h"

#include "core/analysis/lyapunov_formulas/sum_text.h"

#include <fmt/core.h>

namespace switchplane {

int PieceWriter::signOf(const Rational& polynomial) const {
    for (const Rational& margin : margins_) {
        if (const Rational ratio = polynomial / margin; !algebra.dependsOnState(ratio))
            return state.valueOf(ratio) > 0 ? 1 : -1;
    }
    const std::vector<SymbolId> symbols = state.stateSymbolsOf(polynomial);
    std::set<int> signs;
    for (const auto& [powers, coefficient] : coefficientsByPowers(polynomial, symbols)) {
        int sign = state.valueOf(coefficient) > 0 ? 1 : -1;
        for (std::size_t i = 0; i < symbols.size(); ++i)
            sign *= powers[i] % 2 == 0 || isPopulation(symbols[i]) ? 1 : algebra[symbols[i]].sign;
        signs.insert(sign);
    }
    return signs.size() == 1 ? *signs.begin() : 0;
}

Rational PieceWriter::monomialOf(const std::vector<SymbolId>& symbols, const std::vector<int>& powers) const {
    Rational product = algebra.number(1);
    for (std::size_t i = 0; i < symbols.size(); ++i)
        product = product * algebra.symbol(symbols[i]).power(powers[i]);
    return product;
}

/// A multiple of it by the equations of the attractor, with short coefficients of which the leading one is positive.
Rational PieceWriter::tidiedFactor(const Rational& factor) const {
    const std::vector<SymbolId> symbols = state.stateSymbolsOf(factor);
    const auto groups = coefficientsByPowers(factor, symbols);
    Rational monic = algebra.number(0);
    for (const auto& [powers, coefficient] : groups)
        monic = monic + state.tidied(coefficient / groups.rbegin()->second) * monomialOf(symbols, powers);
    const Rational best = factoredLength(monic.numerator()) < factoredLength(factor) ? monic.numerator() : factor;
    return state.valueOf(coefficientsByPowers(best, symbols).rbegin()->second) > 0 ? best : -best;
}

RatePiece PieceWriter::productOf(const Rational& value) {
    // A reader sees no sign in a longer factor, and the printer would take long over it.
    constexpr std::size_t mostTerms = 10;
    constexpr std::size_t mostMonomials = 4;
    RatePiece piece{value, "", 1};
    std::array<std::string, 2> sides;
    auto factors = value.factored().factors;
    std::ranges::stable_sort(factors, {},
                             [](const auto& entry) { return std::pair(entry.first.size() > 1, entry.second); });
    for (const auto& [factor, exponent] : factors) {
        if (!algebra.dependsOnState(factor))
            continue;
        const std::vector<SymbolId> symbols = state.stateSymbolsOf(factor);
        const bool isLong = coefficientsByPowers(factor, symbols).size() > mostMonomials;
        const Rational shown = isLong ? factor : tidiedFactor(factor);
        if (shown.size() > mostTerms)
            return {value, "", 0};
        const Rational multiple = coefficientsByPowers(shown, symbols).rbegin()->second /
                                  coefficientsByPowers(factor, symbols).rbegin()->second;
        piece.coefficient = piece.coefficient / (multiple * factor).power(exponent);
        piece.sign *= exponent % 2 == 0 ? 1 : signOf(shown);
        std::string& side = sides.at(exponent > 0 ? 0 : 1);
        side += (side.empty() ? "" : "*") + asAtom(printer.text(shown));
        side += std::abs(exponent) > 1 ? fmt::format("^{}", std::abs(exponent)) : "";
    }
    piece.body = (sides[0].empty() ? "1" : sides[0]) + (sides[1].empty() ? "" : "/" + asAtom(sides[1]));
    return piece;
}

bool PieceWriter::isEvident(const RatePieces& pieces) const {
    return !pieces.empty() && std::ranges::all_of(pieces, [this](const RatePiece& piece) {
        return piece.sign * state.valueOf(piece.coefficient) < 0;
    });
}

std::string PieceWriter::textOf(const RatePieces& pieces) {
    // About a line of print.
    constexpr std::size_t longestCoefficient = 60;
    std::string sum;
    for (const RatePiece& piece : pieces) {
        const bool isNegative = state.valueOf(piece.coefficient) < 0;
        const Rational size = state.tidied(isNegative ? -piece.coefficient : piece.coefficient);
        if (piece.body.empty() || factoredLength(size) > longestCoefficient)
            return "";
        appendTerm(sum, isNegative, printer.text(size), piece.body);
    }
    return sum;
}

} // namespace switchplane
