#include "core/analysis/lyapunov_search/cancellations.h"

#include "core/analysis/lyapunov/lyapunov.h"
#include "core/expr/cancel.h"
#include "core/expr/derivative.h"
#include "core/expr/product.h"

namespace switchplane {
namespace {

/// For each monomial in the state, the coefficient of each weight.
std::map<Monomial, Vector> coefficientsByMonomial(const LocalForm& form, const Nodes& weights, const Nodes& variables) {
    std::map<Monomial, Vector> rows;
    for (const Term& term : form.terms) {
        const auto weight = std::ranges::find_if(weights, [&](NodeId id) { return term.powers.contains(id); });
        if (weight == weights.end() || term.cancels())
            continue;
        Monomial powers = term.powers;
        powers.erase(*weight);
        for (const NodeId variable : variables)
            powers[variable] += form.factor.contains(variable) ? form.factor.at(variable) : 0;
        std::erase_if(powers, [](const auto& factor) { return factor.second == 0; });
        Vector& row = rows.try_emplace(powers, weights.size()).first->second;
        row[static_cast<std::size_t>(weight - weights.begin())] = term.value;
    }
    return rows;
}

void addCancellations(const std::map<Monomial, Vector>& rows, bool inOffsets, std::vector<Cancellation>& all) {
    using Kind = Cancellation::Kind;
    const auto isUsed = [](double value) { return value != 0; };
    for (const auto& [powers, row] : rows) {
        const auto used = std::ranges::count_if(row, isUsed);
        if (used < 2)
            continue;
        const bool isWhole = !powers.empty() && std::ranges::all_of(powers, [](auto each) { return each.second > 0; });
        const bool isPlain =
            powers.size() <= 2 && std::ranges::all_of(powers, [](auto each) { return each.second == 1; });
        if (inOffsets)
            all.push_back({isPlain ? Kind::Offset : Kind::Other, row});
        else
            all.push_back({!isWhole ? Kind::Other : powers.size() > 1 ? Kind::Product : Kind::Power, row});
        if (!inOffsets && isPlain && powers.size() == 2 && used == 2) {
            all.push_back({Kind::Balance, row});
            *std::ranges::find_if(all.back().coefficients, isUsed) *= -1;
        }
    }
}

/// Of the monomials that have a stand-in for a divisor, which are the inputs from `firstStandIn` on.
void addQuotients(const Graph& graph, NodeId rate, const Nodes& weights, std::size_t firstStandIn,
                  std::vector<Cancellation>& all) {
    const LocalForm form = Expansion(graph, rate).about({}, [](NodeId) { return 1; });
    Nodes bases;
    for (const auto& [base, power] : form.factor)
        bases.push_back(base);
    for (const auto& [powers, row] : coefficientsByMonomial(form, weights, bases)) {
        const auto isStandIn = [&](const auto& each) { return graph.usesInputs({each.first}, firstStandIn, SIZE_MAX); };
        const auto isPole = [&](const auto& each) { return each.second < 0 && !isStandIn(each); };
        if (std::ranges::any_of(powers, isStandIn) && std::ranges::none_of(powers, isPole) &&
            std::ranges::count(row, 0) + 2 <= std::ssize(row))
            all.push_back({Cancellation::Kind::Quotient, row});
    }
}

} // namespace

Nodes withPlainDivisors(Graph& graph, const Nodes& roots, std::size_t size,
                        const std::function<NodeId(NodeId)>& standIn) {
    Nodes divisors;
    Nodes standIns;
    for (const NodeId id : graph.reachable(roots)) {
        if (graph[id].op != Op::Divide)
            continue;
        for (const auto& [factor, power] : Product::of(graph, graph[id].operands[1]).powers) {
            const bool isSum = graph[factor].op == Op::Add || graph[factor].op == Op::Subtract;
            if (isSum && graph.usesInputs({factor}, 0, size) && std::ranges::count(divisors, factor) == 0) {
                divisors.push_back(factor);
                standIns.push_back(standIn(factor));
            }
        }
    }
    return graph.substitute(roots, divisors, standIns);
}

std::vector<Cancellation> cancellationsOf(const SearchSetting& setting, const std::vector<Summand>& summands) {
    const std::size_t size = setting.dimension();
    Graph graph;
    Nodes outputs = setting.model.bind(setting.model.rates, setting.parameters, graph);
    std::ranges::copy(setting.bind(summands, graph), std::back_inserter(outputs));
    for (NodeId& output : outputs)
        output = withKinksAsSwitches(graph, output);
    const Piecewise pieces(graph, outputs, size);
    Nodes variables;
    Nodes offsets;
    std::vector<Expansion::Shift> shifts;
    for (std::size_t i = 0; i < size; ++i) {
        variables.push_back(graph.input(i));
        offsets.push_back(graph.input(size + i));
        shifts.push_back({variables[i], offsets[i], setting.attractor[i]});
    }
    Nodes weights;
    for (std::size_t k = 0; k < summands.size(); ++k)
        weights.push_back(graph.input(2 * size + k));
    std::vector<Cancellation> all;
    if (pieces.surfaces().size() > mostJointSurfaces)
        return all;
    for (const Sides& sides : allSides(pieces.surfaces().size())) {
        Nodes piece = pieces.piece(graph, sides);
        Expr function{&graph, Graph::zero};
        for (std::size_t k = 0; k < summands.size(); ++k)
            function = function + Expr{&graph, weights[k]} * Expr{&graph, piece[size + k]};
        piece.resize(size);
        const std::size_t firstStandIn = 2 * size + weights.size();
        std::size_t nextStandIn = firstStandIn;
        const Nodes plain = withPlainDivisors(graph, piece, size, [&](NodeId) { return graph.input(nextStandIn++); });
        addQuotients(graph, derivative(graph, function.id, plain), weights, firstStandIn, all);
        const Expansion rate(graph, derivative(graph, function.id, piece));
        // Which side of zero a factor is on makes no difference to what vanishes.
        const auto positive = [](NodeId) { return 1; };
        addCancellations(coefficientsByMonomial(rate.about({}, positive), weights, variables), false, all);
        addCancellations(coefficientsByMonomial(rate.about(shifts, positive), weights, offsets), true, all);
    }
    std::ranges::stable_sort(all, {}, &Cancellation::kind);
    return all;
}

} // namespace switchplane
