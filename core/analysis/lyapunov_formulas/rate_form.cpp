#include "core/analysis/lyapunov_formulas/rate_form.h"

#include "core/analysis/lyapunov/circuits.h"
#include "core/analysis/lyapunov_formulas/sum_text.h"
#include "core/symbolic/exact_matrix.h"

#include <fmt/core.h>

#include <numeric>

namespace switchplane {
namespace {

/// coefficient·body, where the coefficient has no variable.
struct RatePiece {
    Rational coefficient;
    std::string body;
    /// Of the body; zero if it is not evident.
    int sign = 0;
    bool usesMeans = false;
};
using RatePieces = std::vector<RatePiece>;

class RateWriter {
public:
    RateWriter(const StarredState& state, const Box& box)
        : state_(state), algebra_(state.algebra()), box_(box), printer_(algebra_, Spelling::Named) {}

    RateForm formOf(const Rational& rate) {
        // About two lines of print.
        constexpr int mostCost = 160;
        const Rational reduced = state_.reduced(rate);
        if (reduced.isZero())
            return {"0", true};
        for (const auto attempt : {&RateWriter::asProduct, &RateWriter::byAbsentVariables, &RateWriter::asSquares}) {
            if (const RatePieces pieces = (this->*attempt)(rate); isEvident(pieces))
                return {textOf(pieces), true, std::ranges::any_of(pieces, &RatePiece::usesMeans)};
        }
        const RatePieces split = byAbsentVariables(rate);
        const std::string text = textOf(split.empty() ? asProduct(rate) : split);
        return {printer_.cost(state_.tidied(rate)) <= mostCost ? text : ""};
    }

private:
    [[nodiscard]] bool isEvident(const RatePieces& pieces) const {
        return !pieces.empty() && std::ranges::all_of(pieces, [this](const RatePiece& piece) {
            return piece.sign * state_.valueOf(piece.coefficient) < 0;
        });
    }

    std::string textOf(const RatePieces& pieces) {
        std::string sum;
        for (const RatePiece& piece : pieces) {
            const bool isNegative = state_.valueOf(piece.coefficient) < 0;
            const Rational size = state_.tidied(isNegative ? -piece.coefficient : piece.coefficient);
            appendTerm(sum, isNegative, printer_.text(size), piece.body);
        }
        return sum;
    }

    /// Of a polynomial in the state whose terms all have one sign; otherwise zero.
    [[nodiscard]] int signOf(const Rational& polynomial) const {
        const std::vector<SymbolId> symbols = state_.stateSymbolsOf(polynomial);
        std::set<int> signs;
        for (const auto& [powers, coefficient] : coefficientsByPowers(polynomial, symbols)) {
            int sign = state_.valueOf(coefficient) > 0 ? 1 : -1;
            for (std::size_t i = 0; i < symbols.size(); ++i) {
                const bool isPopulation = symbols[i] < box_.size() && box_[symbols[i]].lo >= 0;
                sign *= powers[i] % 2 == 0 || isPopulation ? 1 : algebra_[symbols[i]].sign;
            }
            signs.insert(sign);
        }
        return signs.size() == 1 ? *signs.begin() : 0;
    }

    /// With each coefficient in its shortest form, and turned so that it is positive or begins with its variable.
    [[nodiscard]] Rational tidiedFactor(const Rational& factor) const {
        const std::vector<SymbolId> symbols = state_.stateSymbolsOf(factor);
        const auto groups = coefficientsByPowers(factor, symbols);
        const Rational& leading = groups.rbegin()->second;
        const auto scaledBy = [&](const Rational& scale) {
            Rational sum = algebra_.number(0);
            for (const auto& [powers, coefficient] : groups)
                sum = sum + state_.tidied(coefficient * scale) * monomialOf(symbols, powers);
            return sum;
        };
        const Rational plain = scaledBy(algebra_.number(state_.valueOf(leading) > 0 ? 1 : -1));
        return plain.size() <= factor.size() ? plain : state_.valueOf(leading) > 0 ? factor : -factor;
    }

    [[nodiscard]] Rational monomialOf(const std::vector<SymbolId>& symbols, const std::vector<int>& powers) const {
        Rational product = algebra_.number(1);
        for (std::size_t i = 0; i < symbols.size(); ++i)
            product = product * algebra_.symbol(symbols[i]).power(powers[i]);
        return product;
    }

    RatePiece productOf(const Rational& value) {
        RatePiece piece{value, "", 1};
        std::array<std::string, 2> sides;
        auto factors = value.factored().factors;
        std::ranges::stable_sort(factors, {},
                                 [](const auto& entry) { return std::pair(entry.first.size() > 1, entry.second); });
        for (const auto& [factor, exponent] : factors) {
            if (!algebra_.dependsOnState(factor))
                continue;
            const Rational shown = tidiedFactor(factor);
            const bool isTurned = !state_.reduced(shown - factor).isZero();
            piece.coefficient = piece.coefficient / (isTurned ? -factor : factor).power(exponent);
            piece.sign *= exponent % 2 == 0 ? 1 : signOf(shown.numerator()) * signOf(shown.denominator());
            std::string& side = sides.at(exponent > 0 ? 0 : 1);
            side += (side.empty() ? "" : "*") + asAtom(printer_.text(shown));
            side += std::abs(exponent) > 1 ? fmt::format("^{}", std::abs(exponent)) : "";
        }
        piece.body = (sides[0].empty() ? "1" : sides[0]) + (sides[1].empty() ? "" : "/" + asAtom(sides[1]));
        return piece;
    }

    RatePieces asProduct(const Rational& rate) { return {productOf(state_.reduced(rate))}; }

    /// The part that is left where the variables that vanish at the attractor do, and then the terms in those.
    RatePieces byAbsentVariables(const Rational& rate) {
        Substitution zeros;
        std::vector<SymbolId> absent;
        for (SymbolId i = 0; i < box_.size(); ++i) {
            if (state_.coordinates()[i].isZero() && box_[i].lo >= 0) {
                zeros.emplace(i, algebra_.number(0));
                absent.push_back(i);
            }
        }
        if (algebra_.substituted(rate.denominator(), zeros).isZero())
            return {};
        const Rational core = algebra_.substituted(rate, zeros);
        RatePieces pieces;
        for (const auto attempt : {&RateWriter::asProduct, &RateWriter::asSquares, &RateWriter::asMeans}) {
            if (!isEvident(pieces) && !state_.reduced(core).isZero())
                pieces = (this->*attempt)(core);
        }
        if (pieces.empty() && !state_.reduced(core).isZero())
            return {};
        const Rational rest = rate - core;
        for (const auto& [powers, coefficient] : coefficientsByPowers(rest.numerator(), absent)) {
            const Rational term = coefficient * monomialOf(absent, powers) / rest.denominator();
            if (state_.reduced(term).isZero())
                continue;
            // The relations often take a variable out of the coefficient. If not, they only lengthen it.
            const bool isPlainer = state_.stateSymbolsOf(state_.reduced(term)) != state_.stateSymbolsOf(term);
            pieces.push_back(productOf(isPlainer ? state_.reduced(term) : term));
        }
        return pieces;
    }

    /// Of a polynomial of the second degree, by completing one square after another.
    RatePieces asSquares(const Rational& rate) {
        Rational rest = state_.reduced(rate);
        std::vector<SymbolId> variables(box_.size());
        std::iota(variables.begin(), variables.end(), 0);
        const auto isVariable = [this](SymbolId symbol) { return symbol < box_.size(); };
        if (algebra_.dependsOnState(rest.denominator()) ||
            !std::ranges::all_of(state_.stateSymbolsOf(rest), isVariable))
            return {};
        for (const SymbolId i : variables)
            rest = rest.with(i, algebra_.symbol(i) + state_.coordinates()[i]);
        rest = state_.reduced(rest);
        RatePieces pieces;
        Rational quadratic = algebra_.number(0);
        for (const auto& [powers, coefficient] : coefficientsByPowers(rest, variables)) {
            const int degree = std::accumulate(powers.begin(), powers.end(), 0);
            const SymbolId first =
                variables[static_cast<std::size_t>(std::ranges::max_element(powers) - powers.begin())];
            if (degree == 2)
                quadratic = quadratic + coefficient * monomialOf(variables, powers);
            else if (degree == 1 && state_.coordinates()[first].isZero())
                pieces.push_back(productOf(coefficient * algebra_.symbol(first)));
            else
                return {};
        }
        RatePieces squares;
        for (const SymbolId i : variables) {
            if (quadratic.isZero() || quadratic.degree(i) != 2)
                continue;
            const Rationals parts = quadratic.coefficients(i);
            const Rational root = algebra_.symbol(i) + parts[1] / (2 * parts[2]);
            squares.push_back({parts[2], asAtom(offsetsText(root)) + "^2", 1});
            quadratic = quadratic - parts[2] * root.power(2);
        }
        squares.insert(squares.end(), pieces.begin(), pieces.end());
        return quadratic.isZero() ? squares : RatePieces{};
    }

    /// Of a linear form whose variables stand for their offsets from the attractor.
    std::string offsetsText(const Rational& form) {
        std::string sum;
        for (const SymbolId i : state_.stateSymbolsOf(form)) {
            const std::string offset = printer_.text(algebra_.symbol(i) - state_.coordinates()[i]);
            const Rational slope = form.partial(i);
            const bool isNegative = state_.valueOf(slope) < 0;
            if (sum.empty())
                sum = offset;
            else
                appendTerm(sum, isNegative, printer_.text(state_.tidied(isNegative ? -slope : slope)), offset);
        }
        return sum;
    }

    RatePieces asMeans(const Rational& rate) {
        const Rational reduced = state_.reduced(rate);
        const std::vector<SymbolId> symbols = state_.stateSymbolsOf(reduced);
        Substitution atRest;
        for (const SymbolId i : symbols) {
            if (i >= box_.size() || box_[i].lo < 0)
                return {};
            atRest.emplace(i, state_.coordinates()[i]);
        }
        // Each monomial is taken as a share of its value at the attractor.
        Rationals ratios;
        Rationals sizes;
        std::vector<ScaledMonomial> monomials;
        const Rational denominator = signOf(reduced.denominator()) * reduced.denominator();
        for (const auto& [powers, coefficient] : coefficientsByPowers(reduced * denominator, symbols)) {
            const Rational unit = algebra_.substituted(monomialOf(symbols, powers), atRest);
            ratios.push_back(monomialOf(symbols, powers) / unit);
            sizes.push_back(coefficient * unit);
            monomials.push_back({powers, state_.valueOf(sizes.back())});
        }
        const std::vector<Circuit> circuits = circuitsOf(monomials);
        const Rationals weights = exactWeightsOf(circuits, sizes);
        RatePieces pieces;
        for (std::size_t c = 0; c < weights.size(); ++c) {
            const Rational& inner = ratios[circuits[c].inner];
            if (weights[c].isZero())
                continue;
            const RatePiece factor = productOf(weights[c] * inner / denominator);
            std::string gap = std::to_string(circuits[c].outer.size());
            for (const std::size_t outer : std::set(circuits[c].outer.begin(), circuits[c].outer.end()))
                appendTerm(gap, true, std::to_string(std::ranges::count(circuits[c].outer, outer)),
                           printer_.text(ratios[outer] / inner));
            pieces.push_back(
                {factor.coefficient, factor.body == "1" ? gap : factor.body + "*(" + gap + ")", -factor.sign, true});
        }
        return pieces;
    }

    /// Those with which the circuits add up to monomials of these sizes; none if there are none.
    [[nodiscard]] Rationals exactWeightsOf(const std::vector<Circuit>& circuits, const Rationals& sizes) const {
        ExactMatrix system(sizes.size());
        for (std::size_t m = 0; m < sizes.size(); ++m) {
            for (const Circuit& circuit : circuits) {
                const auto count =
                    circuit.inner == m ? std::ssize(circuit.outer) : -std::ranges::count(circuit.outer, m);
                system[m].push_back(algebra_.number(static_cast<double>(count)));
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

    const StarredState& state_;
    ModelAlgebra& algebra_;
    const Box& box_;
    FormulaPrinter printer_;
};

} // namespace

RateForm rateFormOf(const StarredState& state, const Rational& rate, const Box& box) {
    return RateWriter(state, box).formOf(rate);
}

} // namespace switchplane
