#include "core/analysis/lyapunov/circuits.h"

#include "core/expr/cancel.h"
#include "core/expr/tape.h"
#include "core/numeric/linear.h"
#include "core/numeric/linear_programme.h"

namespace switchplane {
namespace {

using Monomials = std::vector<ScaledMonomial>;
using MonomialIndices = std::vector<std::size_t>;

/// A share of a coefficient that is below this comes from the tolerance of the linear programme.
constexpr double negligibleFlow = 1e-7;

/// How much of each negative monomial goes to each positive one. What a positive one gets adds up to it, and has its
/// powers as the mean.
std::optional<Matrix> flowsBetween(const Monomials& monomials, const MonomialIndices& positive,
                                   const MonomialIndices& negative) {
    // Lets a sum that vanishes at the point be used up in spite of rounding.
    constexpr double overdraft = 1e-10;
    const std::size_t count = positive.size() * negative.size();
    LinearProgramme programme{Vector(count), Box(count, {0, HUGE_VAL})};
    programme.rows.assign(negative.size(), {Vector(count), {-HUGE_VAL, 1 + overdraft}});
    Matrix flows(positive.size(), negative.size());
    for (std::size_t p = 0; p < positive.size(); ++p) {
        const ScaledMonomial& inner = monomials[positive[p]];
        const std::size_t first = programme.rows.size();
        programme.rows.resize(first + inner.powers.size(), {Vector(count), {0, 0}});
        programme.rows.push_back({Vector(count), {1, 1}});
        for (std::size_t n = 0; n < negative.size(); ++n) {
            const ScaledMonomial& outer = monomials[negative[n]];
            const std::size_t column = p * negative.size() + n;
            const double unit = flows(p, n) = std::min(inner.coefficient, -outer.coefficient);
            programme.rows[n].coefficients[column] = unit / -outer.coefficient;
            programme.costs[column] = unit / outer.coefficient;
            programme.rows.back().coefficients[column] = unit / inner.coefficient;
            for (std::size_t i = 0; i < inner.powers.size(); ++i)
                programme.rows[first + i].coefficients[column] =
                    (outer.powers[i] - inner.powers[i]) * unit / inner.coefficient;
        }
    }
    const std::optional<Vector> shares = cheapestVertex(programme);
    if (!shares)
        return std::nullopt;
    for (std::size_t k = 0; k < count; ++k)
        flows.values[k] *= (*shares)[k] > negligibleFlow ? (*shares)[k] : 0;
    return flows;
}

/// Checked in whole numbers, since the proof rests on it.
bool isGeometricMean(const Monomials& monomials, const Circuit& circuit) {
    const std::vector<int>& powers = monomials[circuit.inner].powers;
    for (std::size_t i = 0; i < powers.size(); ++i) {
        int excess = 0;
        for (const std::size_t outer : circuit.outer)
            excess += monomials[outer].powers[i] - powers[i];
        if (excess != 0)
            return false;
    }
    return !circuit.outer.empty();
}

/// One about `inner` whose outer monomials are among the given ones, with as much of the first as can be.
std::optional<Circuit> circuitAmong(const Monomials& monomials, std::size_t inner, const MonomialIndices& among) {
    constexpr int mostOuter = 24;
    LinearProgramme programme{Vector(among.size()), Box(among.size(), {0, 1}), {{Vector(among.size(), 1), {1, 1}}}};
    programme.costs.front() = -1;
    for (std::size_t i = 0; i < monomials[inner].powers.size(); ++i) {
        programme.rows.push_back({{}, {0, 0}});
        for (const std::size_t outer : among)
            programme.rows.back().coefficients.push_back(monomials[outer].powers[i] - monomials[inner].powers[i]);
    }
    const std::optional<Vector> shares = cheapestVertex(programme);
    for (int count = 2; shares && count <= mostOuter; ++count) {
        Circuit circuit{inner};
        for (std::size_t k = 0; k < among.size(); ++k)
            circuit.outer.insert(circuit.outer.end(), static_cast<std::size_t>(std::lround((*shares)[k] * count)),
                                 among[k]);
        if (std::ranges::count(circuit.outer, among.front()) > 0 && isGeometricMean(monomials, circuit))
            return circuit;
    }
    return std::nullopt;
}

/// Takes circuits from what flows to one positive monomial. The smallest flow goes first, before errors swamp it.
void peelCircuits(const Monomials& monomials, std::size_t inner, std::map<std::size_t, double> flows,
                  std::vector<Circuit>& circuits) {
    while (!flows.empty()) {
        MonomialIndices among;
        for (const auto& [outer, flow] : flows)
            among.push_back(outer);
        std::ranges::stable_sort(among, {}, [&](std::size_t outer) { return flows[outer]; });
        std::optional<Circuit> circuit = circuitAmong(monomials, inner, among);
        if (!circuit) {
            flows.erase(among.front());
            continue;
        }
        const auto mostWeight = [&](std::size_t outer) {
            return flows[outer] / static_cast<double>(std::ranges::count(circuit->outer, outer));
        };
        circuit->weight = mostWeight(std::ranges::min(circuit->outer, {}, mostWeight));
        for (const std::size_t outer : circuit->outer)
            flows[outer] -= circuit->weight;
        std::erase_if(flows, [&](const auto& flow) { return flow.second <= negligibleFlow * circuit->weight; });
        std::ranges::sort(circuit->outer);
        circuits.push_back(std::move(*circuit));
    }
}

/// Gives the weights their last digits, from the monomials that the circuits use up.
void polishWeights(const Monomials& monomials, std::vector<Circuit>& circuits) {
    constexpr double usedUp = 100 * negligibleFlow;
    Matrix shares(monomials.size(), circuits.size());
    Vector rests(monomials.size());
    for (std::size_t m = 0; m < monomials.size(); ++m) {
        const double size = std::max(std::abs(monomials[m].coefficient), monomials[m].size);
        long double rest = monomials[m].coefficient;
        for (std::size_t c = 0; c < circuits.size(); ++c) {
            const Circuit& circuit = circuits[c];
            const auto count = circuit.inner == m ? std::ssize(circuit.outer) : -std::ranges::count(circuit.outer, m);
            shares(m, c) = static_cast<double>(count) * circuit.weight / size;
            rest -= static_cast<long double>(count) * circuit.weight;
        }
        rests[m] = static_cast<double>(rest) / size;
        if (std::abs(rests[m]) > usedUp) {
            std::fill_n(&shares(m, 0), circuits.size(), 0);
            rests[m] = 0;
        }
    }
    const Vector corrections = leastSquares(shares, rests);
    for (std::size_t c = 0; c < circuits.size(); ++c)
        circuits[c].weight += circuits[c].weight * corrections[c];
}

/// By repeated products and quotients, so that a divisor stays the node that it is.
Expr timesPower(Expr product, Expr base, int power) {
    for (int k = 0; k < std::abs(power); ++k)
        product = power > 0 ? product * base : product / base;
    return product;
}

Nodes basesOf(const LocalForm& form) {
    Nodes bases;
    for (const Term& term : form.terms) {
        for (const auto& [base, power] : term.powers) {
            if (!term.cancels() && std::ranges::count(bases, base) == 0)
                bases.push_back(base);
        }
    }
    return bases;
}

Monomials scaledMonomialsOf(const LocalForm& form, const Nodes& bases, const Vector& values) {
    Monomials monomials;
    for (const Term& term : form.terms) {
        if (term.cancels())
            continue;
        std::vector<int> powers(bases.size());
        double product = 1;
        for (std::size_t i = 0; i < bases.size(); ++i) {
            powers[i] = term.powers.contains(bases[i]) ? term.powers.at(bases[i]) : 0;
            product *= std::pow(values[i], powers[i]);
        }
        monomials.push_back({std::move(powers), term.value * product, term.doubt / Expansion::nudge * product});
    }
    return monomials;
}

} // namespace

std::vector<Circuit> circuitsOf(const Monomials& monomials) {
    // The programme has an unknown for each pair, and is dense.
    constexpr std::size_t mostPairs = 3000;
    MonomialIndices positive;
    MonomialIndices negative;
    for (std::size_t m = 0; m < monomials.size(); ++m)
        (monomials[m].coefficient > 0 ? positive : negative).push_back(m);
    const std::optional<Matrix> flows =
        positive.size() * negative.size() <= mostPairs ? flowsBetween(monomials, positive, negative) : std::nullopt;
    std::vector<Circuit> circuits;
    for (std::size_t p = 0; flows && p < positive.size(); ++p) {
        std::map<std::size_t, double> own;
        for (std::size_t n = 0; n < negative.size(); ++n) {
            if ((*flows)(p, n) > 0)
                own[negative[n]] = (*flows)(p, n);
        }
        peelCircuits(monomials, positive[p], std::move(own), circuits);
    }
    if (circuits.empty())
        return circuits;
    polishWeights(monomials, circuits);
    polishWeights(monomials, circuits);
    std::erase_if(circuits, [](const Circuit& circuit) { return !(circuit.weight > 0); });
    return circuits;
}

std::optional<NodeId> circuitsWithin(Graph& graph, NodeId function, const Box& box, Vector point) {
    const auto signOnBox = [&](NodeId base) {
        const Interval range = Tape(graph, {base}).range(box);
        return range.lo >= 0 ? 1 : range.hi <= 0 ? -1 : 0;
    };
    const LocalForm form = Expansion(graph, function).about({}, signOnBox);
    const Nodes bases = basesOf(form);
    // A coordinate that is zero cannot be a unit. Any other value serves for the terms that do not have it.
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = point[i] == 0 ? box[i].middle() : point[i];
    const Vector values = Tape(graph, bases).values(point);
    if (!std::ranges::all_of(bases, [&](NodeId base) { return signOnBox(base) == 1; }) ||
        !std::ranges::all_of(values, [](double value) { return value > 0 && value < HUGE_VAL; }))
        return std::nullopt;
    const Monomials monomials = scaledMonomialsOf(form, bases, values);
    const auto monomialAt = [&](std::size_t m) {
        Expr product{&graph, Graph::one};
        for (std::size_t i = 0; i < bases.size(); ++i)
            product = timesPower(product, Expr{&graph, bases[i]} / product.number(values[i]), monomials[m].powers[i]);
        return product;
    };
    Expr sum{&graph, Graph::zero};
    for (const Circuit& circuit : circuitsOf(monomials)) {
        // With no whole number as a factor, which would count as rounded.
        Expr gap{&graph, Graph::zero};
        for (const std::size_t outer : circuit.outer)
            gap = gap + (monomialAt(circuit.inner) - monomialAt(outer));
        sum = sum + circuit.weight * gap;
    }
    if (sum.id == Graph::zero)
        return std::nullopt;
    for (const auto& [base, power] : form.factor)
        sum = timesPower(sum, {&graph, base}, power);
    return (form.sign * sum).id;
}

} // namespace switchplane
