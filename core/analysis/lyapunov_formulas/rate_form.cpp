#include "core/analysis/lyapunov_formulas/rate_form.h"

#include "core/analysis/lyapunov/circuits.h"
#include "core/analysis/lyapunov_formulas/rate_piece.h"
#include "core/analysis/lyapunov_formulas/sum_text.h"
#include "core/symbolic/exact_matrix.h"

#include <numeric>

namespace switchplane {
namespace {

// Each function `as…` gives no pieces if the rate has no such form. The rate is not zero.

RatePieces asProduct(PieceWriter& writer, const Rational& rate) {
    return {writer.productOf(writer.state.reduced(rate))};
}

/// What is left where one variable is at rest, and the rest. A pseudo-equilibrium's V′ splits so.
RatePieces asTwoProducts(PieceWriter& writer, const Rational& rate) {
    const Rational reduced = writer.state.reduced(rate);
    for (SymbolId i = 0; i < writer.dimension(); ++i) {
        const Substitution atRest{{i, writer.state.coordinates()[i]}};
        if (writer.algebra.substituted(reduced.denominator(), atRest).isZero())
            continue;
        const Rational part = writer.state.reduced(writer.algebra.substituted(reduced, atRest));
        if (part.isZero() || part == reduced)
            continue;
        if (RatePieces pieces{writer.productOf(reduced - part), writer.productOf(part)}; writer.isEvident(pieces))
            return pieces;
    }
    return {};
}

/// Of a linear form whose variables stand for their offsets from the attractor. The first has the coefficient 1.
std::string offsetsText(PieceWriter& writer, const Rational& form) {
    std::string sum;
    for (const SymbolId i : writer.state.stateSymbolsOf(form)) {
        const std::string offset = writer.printer.text(writer.algebra.symbol(i) - writer.state.coordinates()[i]);
        const Rational slope = form.partial(i);
        const bool isNegative = writer.state.valueOf(slope) < 0;
        if (sum.empty())
            sum = offset;
        else
            appendTerm(sum, isNegative, writer.printer.text(writer.state.tidied(isNegative ? -slope : slope)), offset);
    }
    return sum;
}

/// A polynomial of the second degree, by completing one square after another.
RatePieces asSquares(PieceWriter& writer, const Rational& rate) {
    ModelAlgebra& algebra = writer.algebra;
    const Rationals& attractor = writer.state.coordinates();
    Rational rest = writer.state.reduced(rate);
    std::vector<SymbolId> variables(attractor.size());
    std::iota(variables.begin(), variables.end(), 0);
    if (algebra.dependsOnState(rest.denominator()) ||
        !std::ranges::includes(variables, writer.state.stateSymbolsOf(rest)))
        return {};
    for (const SymbolId i : variables)
        rest = rest.with(i, algebra.symbol(i) + attractor[i]);
    RatePieces linear;
    Rational quadratic = algebra.number(0);
    for (const auto& [powers, coefficient] : coefficientsByPowers(writer.state.reduced(rest), variables)) {
        const int degree = std::accumulate(powers.begin(), powers.end(), 0);
        const auto first = static_cast<SymbolId>(std::ranges::max_element(powers) - powers.begin());
        if (degree == 2)
            quadratic = quadratic + coefficient * writer.monomialOf(variables, powers);
        else if (degree == 1 && attractor[first].isZero())
            linear.push_back(writer.productOf(coefficient * algebra.symbol(first)));
        else
            return {};
    }
    RatePieces pieces;
    for (const SymbolId i : variables) {
        if (quadratic.isZero() || quadratic.degree(i) != 2)
            continue;
        const Rationals parts = quadratic.coefficients(i);
        const Rational root = algebra.symbol(i) + parts[1] / (2 * parts[2]);
        pieces.push_back({parts[2], asAtom(offsetsText(writer, root)) + "^2", 1});
        quadratic = quadratic - parts[2] * root.power(2);
    }
    pieces.insert(pieces.end(), linear.begin(), linear.end());
    return quadratic.isZero() ? pieces : RatePieces{};
}

/// Those with which the circuits add up to monomials of these sizes; none if there are none.
Rationals exactCircuitWeights(ModelAlgebra& algebra, const std::vector<Circuit>& circuits, const Rationals& sizes) {
    ExactMatrix system(sizes.size());
    for (std::size_t m = 0; m < sizes.size(); ++m) {
        for (const Circuit& circuit : circuits) {
            const auto count = circuit.inner == m ? std::ssize(circuit.outer) : -std::ranges::count(circuit.outer, m);
            system[m].push_back(algebra.number(static_cast<double>(count)));
        }
        system[m].push_back(-sizes[m]);
    }
    for (Rationals weights : circuits.empty() ? std::vector<Rationals>{} : nullSpace(system)) {
        const Rational scale = weights.back();
        weights.pop_back();
        if (scale.isZero())
            continue;
        std::ranges::transform(weights, weights.begin(), [&](const Rational& weight) { return weight / scale; });
        return weights;
    }
    return {};
}

/// Such as μS*(2 − S/S* − S*/S) + ….
RatePieces asMeans(PieceWriter& writer, const Rational& rate) {
    const Rational reduced = writer.state.reduced(rate);
    const std::vector<SymbolId> symbols = writer.state.stateSymbolsOf(reduced);
    Substitution atRest;
    for (const SymbolId i : symbols) {
        if (!writer.isPopulation(i) || writer.state.coordinates()[i].isZero())
            return {};
        atRest.emplace(i, writer.state.coordinates()[i]);
    }
    // Each monomial is taken as a share of its value at the attractor.
    Rationals ratios;
    Rationals sizes;
    std::vector<ScaledMonomial> monomials;
    const Rational denominator = writer.signOf(reduced.denominator()) * reduced.denominator();
    for (const auto& [powers, coefficient] : coefficientsByPowers(reduced * denominator, symbols)) {
        const Rational unit = writer.algebra.substituted(writer.monomialOf(symbols, powers), atRest);
        ratios.push_back(writer.monomialOf(symbols, powers) / unit);
        sizes.push_back(coefficient * unit);
        monomials.push_back({powers, writer.state.valueOf(sizes.back())});
    }
    const std::vector<Circuit> circuits = circuitsOf(monomials);
    const Rationals weights = exactCircuitWeights(writer.algebra, circuits, sizes);
    RatePieces pieces;
    for (std::size_t c = 0; c < weights.size(); ++c) {
        if (weights[c].isZero())
            continue;
        const std::vector<std::size_t>& outer = circuits[c].outer;
        const Rational& inner = ratios[circuits[c].inner];
        const RatePiece factor = writer.productOf(weights[c] * inner / denominator);
        std::string gap = std::to_string(outer.size());
        for (const std::size_t m : std::set(outer.begin(), outer.end()))
            appendTerm(gap, true, std::to_string(std::ranges::count(outer, m)), writer.printer.text(ratios[m] / inner));
        const std::string body = factor.body == "1" ? gap : factor.body + "*(" + gap + ")";
        pieces.push_back({factor.coefficient, factor.body.empty() ? "" : body, -factor.sign, true});
    }
    return pieces;
}

/// The part that is left without the populations that die out, and then the terms in those.
RatePieces asCoreAndRest(PieceWriter& writer, const Rational& rate) {
    const StarredState& state = writer.state;
    Substitution zeros;
    std::vector<SymbolId> absent;
    for (SymbolId i = 0; i < writer.dimension(); ++i) {
        if (state.coordinates()[i].isZero() && writer.isPopulation(i)) {
            zeros.emplace(i, writer.algebra.number(0));
            absent.push_back(i);
        }
    }
    if (writer.algebra.substituted(rate.denominator(), zeros).isZero())
        return {};
    const Rational core = writer.algebra.substituted(rate, zeros);
    RatePieces pieces;
    for (const auto form : {asProduct, asSquares, asMeans}) {
        if (!writer.isEvident(pieces) && !state.reduced(core).isZero())
            pieces = form(writer, core);
    }
    if (pieces.empty() && !state.reduced(core).isZero())
        return {};
    const Rational rest = rate - core;
    for (const auto& [powers, coefficient] : coefficientsByPowers(rest.numerator(), absent)) {
        const Rational term = coefficient * writer.monomialOf(absent, powers) / rest.denominator();
        const Rational reduced = state.reduced(term);
        // The attractor's equations often take a variable out of the term. If not, they only lengthen it.
        if (!reduced.isZero())
            pieces.push_back(
                writer.productOf(state.stateSymbolsOf(reduced) == state.stateSymbolsOf(term) ? term : reduced));
    }
    return pieces;
}

} // namespace

RateForm rateFormOf(const StarredState& state, const Rational& rate, const Box& box, const Rationals& margins) {
    // In characters. Where the sign does not show, a long formula is of no use.
    constexpr std::size_t longestEvident = 600;
    constexpr std::size_t longestOther = 120;
    if (state.reduced(rate).isZero())
        return {"0", true};
    PieceWriter writer(state, box, margins);
    RateForm shortest;
    for (const auto form : {asProduct, asCoreAndRest, asSquares, asTwoProducts}) {
        const RatePieces pieces = form(writer, rate);
        const std::string text = writer.textOf(pieces);
        if (text.empty())
            continue;
        if (writer.isEvident(pieces) && text.size() <= longestEvident)
            return {text, true, std::ranges::any_of(pieces, &RatePiece::usesMeans)};
        if (text.size() <= (shortest.text.empty() ? longestOther : shortest.text.size()))
            shortest.text = text;
    }
    return shortest;
}

} // namespace switchplane
