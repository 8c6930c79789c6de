#include "core/analysis/lyapunov_formulas/exact_weights.h"

#include "core/analysis/lyapunov_search/cancellations.h"
#include "core/expr/tape.h"
#include "core/numeric/spread_point.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

using CancellationKind = Cancellation::Kind;
/// Σ weight·entry = 0, by its kind and its length.
using RankedEquations = std::multimap<std::pair<CancellationKind, std::size_t>, Rationals>;

std::set<Sides> modesInBox(const ModelAlgebra& algebra, const Graph& graph, const Nodes& surfaces, const Box& box) {
    constexpr std::size_t sampleCount = 2000;
    const Tape heights(graph, surfaces);
    std::set<Sides> modes;
    for (std::size_t k = 0; k < sampleCount; ++k) {
        Vector inputs = spreadPoint(box, k);
        inputs.push_back(0);
        inputs.insert(inputs.end(), algebra.parameters().begin(), algebra.parameters().end());
        Sides sides;
        for (const double height : heights.values(inputs))
            sides.push_back(height > 0 ? Side::Above : Side::Below);
        modes.insert(sides);
    }
    return modes;
}

bool isMetBy(const StarredState& state, const Rationals& equation, const Vector& weights) {
    constexpr double agreement = 1e-10;
    double sum = 0;
    double size = 0;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        const double term = weights[k] * state.valueOf(equation[k]);
        sum += term;
        size += std::abs(term);
    }
    return size > 0 && std::abs(sum) <= agreement * size;
}

/// Those of the monomials in Σ weight·rate that the candidate's weights meet.
void addMetEquations(const StarredState& state, const Rationals& rates, const Vector& weights, CancellationKind kind,
                     RankedEquations& equations) {
    const Rational zero = state.algebra().number(0);
    Rational denominator = state.algebra().number(1);
    std::set<SymbolId> symbols;
    for (const Rational& rate : rates) {
        denominator = denominator * (rate * denominator).denominator();
        std::ranges::copy(state.stateSymbolsOf(rate), std::inserter(symbols, symbols.end()));
    }
    std::map<std::vector<int>, Rationals> rows;
    for (std::size_t k = 0; k < rates.size(); ++k) {
        for (const auto& [powers, entry] :
             coefficientsByPowers(rates[k] * denominator, {symbols.begin(), symbols.end()}))
            rows.try_emplace(powers, rates.size(), zero).first->second[k] = state.vanishes(entry) ? zero : entry;
    }
    for (auto& [powers, row] : rows) {
        std::size_t length = 0;
        for (const Rational& entry : row)
            length += entry.size();
        if (isMetBy(state, row, weights)) {
            equations.emplace(std::pair(kind, length), row);
            continue;
        }
        // Two terms that cannot cancel may have been made equal.
        const auto isUsed = [](const Rational& entry) { return !entry.isZero(); };
        if (kind != CancellationKind::Product || std::ranges::count_if(row, isUsed) != 2)
            continue;
        Rational& first = *std::ranges::find_if(row, isUsed);
        first = -first;
        if (std::ranges::count(powers, 0) + 2 <= std::ssize(powers) && isMetBy(state, row, weights))
            equations.emplace(std::pair(CancellationKind::Balance, length), row);
    }
}

/// Those of `kind`, and the balances with the products.
RankedEquations metEquations(const StarredState& state, const Candidate& candidate, const std::vector<ModeRates>& modes,
                             CancellationKind kind) {
    RankedEquations equations;
    for (const ModeRates& mode : modes) {
        Rationals rates = kind == CancellationKind::Quotient ? mode.withPlainDivisors : mode.rates;
        for (SymbolId i = 0; i < state.coordinates().size() && kind == CancellationKind::Offset; ++i) {
            for (Rational& rate : rates)
                rate = rate.with(i, state.algebra().symbol(i) + state.coordinates()[i]);
        }
        addMetEquations(state, rates, candidate.weights, kind, equations);
    }
    return equations;
}

/// A mechanical energy reads best with no fractions.
void takeShortestMultiple(const StarredState& state, std::vector<ExactWeight>& weights) {
    FormulaPrinter printer(state.algebra(), Spelling::Named);
    const auto costWith = [&](const Rational& factor) {
        int cost = 0;
        for (const ExactWeight& weight : weights)
            cost += (weight.value * factor).number() == 1 ? 0 : printer.cost(weight.value * factor);
        return state.valueOf(factor) > 0 ? cost : std::numeric_limits<int>::max();
    };
    Rationals factors{state.algebra().number(1)};
    for (const ExactWeight& weight : weights)
        factors.insert(factors.end(), {weight.value.power(-1), weight.value.denominator()});
    const Rational best = std::ranges::min(factors, {}, costWith);
    for (ExactWeight& weight : weights)
        weight.value = weight.value * best;
}

} // namespace

std::vector<ModeRates> modeRatesOf(const StarredState& state, const Candidate& candidate) {
    ModelAlgebra& algebra = state.algebra();
    Graph& graph = algebra.graph();
    const std::size_t size = state.coordinates().size();
    Nodes attractor;
    for (const Rational& coordinate : state.coordinates())
        attractor.push_back(algebra.nodeOf(coordinate));
    Nodes outputs = algebra.model().rates;
    for (const Summand& summand : candidate.summands)
        outputs.push_back(nodeOf(graph, summand, attractor));
    for (NodeId& output : outputs)
        output = withKinksAsSwitches(graph, output);
    const Piecewise pieces(graph, outputs, size);
    std::vector<ModeRates> modes;
    for (const Sides& sides : modesInBox(algebra, graph, pieces.surfaces(), candidate.box)) {
        ModeRates& mode = modes.emplace_back();
        for (std::size_t k = 0; k < sides.size(); ++k) {
            const NodeId surface = pieces.surfaces()[k];
            mode.margins.push_back(sides[k] == Side::Above ? surface : graph.apply(Op::Negate, surface));
        }
        const Nodes piece = pieces.piece(graph, sides);
        const auto ratesAlong = [&](const Nodes& rates) {
            Rationals field;
            for (const NodeId rate : rates)
                field.push_back(state.of(rate));
            Rationals own;
            for (std::size_t k = size; k < piece.size(); ++k)
                own.push_back(algebra.lieDerivative(state.of(piece[k]), field));
            return own;
        };
        const Nodes field(piece.begin(), piece.begin() + static_cast<std::ptrdiff_t>(size));
        const Nodes plain = withPlainDivisors(graph, field, size, [&](NodeId divisor) {
            return graph.input(algebra.addAbbreviation("divisor", algebra.of(divisor)));
        });
        mode.rates = ratesAlong(field);
        mode.withPlainDivisors = plain == field ? Rationals{} : ratesAlong(plain);
    }
    return modes;
}

std::vector<ExactWeight> exactWeightsOf(const StarredState& state, const Candidate& candidate,
                                        const std::vector<ModeRates>& modes) {
    ModelAlgebra& algebra = state.algebra();
    const Vector& found = candidate.weights;
    const auto reference = static_cast<std::size_t>(std::ranges::find(found, 1) - found.begin());
    std::map<SymbolId, std::size_t> unknowns;
    std::vector<ExactWeight> weights;
    for (std::size_t k = 0; k < found.size(); ++k) {
        if (k != reference)
            unknowns.emplace(algebra.addUnknown(algebra.freeName("weight")), k);
        weights.push_back({k == reference ? algebra.number(1) : algebra.symbol(unknowns.rbegin()->first)});
    }
    const auto replace = [&](SymbolId unknown, const Rational& value) {
        for (ExactWeight& weight : weights)
            weight.value = weight.value.with(unknown, value);
    };
    // A weight that the search chose has few digits, and should stay the free one.
    const auto digitsOf = [&](SymbolId unknown) { return fmt::format("{:.12g}", found[unknowns.at(unknown)]).size(); };
    const auto solve = [&](const Rationals& row) {
        Rational sum = algebra.number(0);
        for (std::size_t k = 0; k < row.size(); ++k)
            sum = sum + row[k] * weights[k].value;
        std::vector<SymbolId> present = sum.symbols();
        std::erase_if(present, [&](SymbolId id) { return !unknowns.contains(id) || state.vanishes(sum.partial(id)); });
        if (present.empty())
            return;
        const SymbolId unknown = std::ranges::max(present, {}, digitsOf);
        if (const Rationals parts = sum.coefficients(unknown); !parts[0].isZero()) {
            replace(unknown, -parts[0] / parts[1]);
            unknowns.erase(unknown);
        }
    };
    for (const auto kind : {CancellationKind::Quotient, CancellationKind::Product, CancellationKind::Offset}) {
        for (const auto& [rank, row] :
             unknowns.empty() ? RankedEquations{} : metEquations(state, candidate, modes, kind)) {
            if (!unknowns.empty())
                solve(row);
        }
    }
    for (const auto& [unknown, k] : unknowns) {
        replace(unknown, algebra.number(found[k]));
        weights[k].isChosen = true;
    }
    for (std::size_t k = 0; k < found.size(); ++k) {
        // An equation may have held by a coincidence of the present values that makes the others singular.
        if (!(std::abs(state.valueOf(weights[k].value) - found[k]) <= 1e-8 * std::abs(found[k])))
            throw std::domain_error("the formulas are not those of the candidate");
        weights[k].value = state.tidied(weights[k].value);
    }
    if (std::ranges::none_of(candidate.box, [](Interval side) { return side.lo >= 0; }))
        takeShortestMultiple(state, weights);
    return weights;
}

} // namespace switchplane
