#include "core/analysis/lyapunov/prover.h"

#include "core/analysis/lyapunov/circuits.h"
#include "core/analysis/lyapunov/proof_cell.h"
#include "core/expr/derivative.h"

#include <utility>

namespace switchplane {
namespace {

struct LinearRoot {
    std::size_t input;
    /// The value of that input at which the function vanishes.
    Expr value;
    double slope;
};

std::optional<LinearRoot> linearRootOf(Graph& graph, NodeId function, std::size_t inputCount) {
    const Nodes slopes = jacobian(graph, {function}, inputCount);
    for (std::size_t i = 0; i < inputCount; ++i) {
        if (const double slope = graph.constantValue(slopes[i]).value_or(0); slope != 0) {
            const Expr rest{&graph, graph.substitute({function}, {graph.input(i)}, {Graph::zero}).front()};
            return LinearRoot{i, rest / rest.number(-slope), slope};
        }
    }
    return std::nullopt;
}

/// Solves each equality that is linear in some input. That input then stands for the distance from the solution, and
/// stays zero: were it left out, constants would fold and hide their rounding. Returns false if no point is left.
bool eliminate(Graph& graph, ReducedInequality& reduced) {
    Inequality& claim = reduced.claim;
    for (std::size_t k = 0; k < claim.equalities.size();) {
        const NodeId equality =
            graph.substitute({claim.equalities[k]}, reduced.vanishing, Nodes(reduced.vanishing.size(), Graph::zero))[0];
        const std::optional<LinearRoot> root = linearRootOf(graph, equality, claim.box.size());
        if (!root) {
            ++k;
            continue;
        }
        claim.equalities.erase(claim.equalities.begin() + static_cast<std::ptrdiff_t>(k));
        const Interval side = std::exchange(claim.box[root->input], {});
        if (const auto value = graph.constantValue(root->value.id); !value)
            claim.margins.insert(claim.margins.end(), {(root->value + -side.lo).id, (side.hi - root->value).id});
        else if (!side.contains(*value))
            return false;
        const Expr input{&graph, graph.input(root->input)};
        const auto replaced = [&](const Nodes& roots) {
            return graph.substitute(roots, {input.id}, {(root->value + input).id});
        };
        for (Nodes* roots : {&claim.margins, &claim.equalities, &reduced.coordinates})
            *roots = replaced(*roots);
        for (NodeId* node : {&claim.function, &claim.defined, &claim.divisor})
            *node = replaced({*node}).front();
        reduced.vanishing.push_back(input.id);
    }
    return true;
}

/// Margins that only limit one input become edges of the box. Returns false if no point is left.
bool clip(Graph& graph, ReducedInequality& reduced) {
    Inequality& claim = reduced.claim;
    for (const NodeId margin : claim.margins) {
        const NodeId plain =
            graph.substitute({margin}, reduced.vanishing, Nodes(reduced.vanishing.size(), Graph::zero)).front();
        const std::optional<LinearRoot> root = linearRootOf(graph, plain, claim.box.size());
        const std::optional<double> edge = root ? graph.constantValue(root->value.id) : std::nullopt;
        if (!root || !edge) {
            reduced.margins.emplace_back(graph, margin, reduced.vanishing);
            continue;
        }
        Interval& side = claim.box[root->input];
        side =
            root->slope > 0 ? Interval{std::max(side.lo, *edge), side.hi} : Interval{side.lo, std::min(side.hi, *edge)};
        if (!(side.width() > 0))
            return false;
    }
    return true;
}

/// For each input, the numbers c for which the function mentions x − c.
std::vector<Vector> writtenCentres(const Graph& graph, NodeId function, std::size_t inputCount) {
    std::vector<Vector> centres(inputCount);
    for (const NodeId id : graph.reachable({function})) {
        const Node node = graph[id];
        for (std::size_t k = 0; k < 2 && (node.op == Op::Add || node.op == Op::Subtract); ++k) {
            const Node input = graph[node.operands.at(k)];
            const std::optional<double> value = graph.constantValue(node.operands.at(1 - k));
            if (input.op == Op::Input && value)
                centres[input.inputIndex()].push_back(node.op == Op::Add ? -*value : *value);
        }
    }
    return centres;
}

/// For each input, the coordinates about which the function is multiplied out, in order.
std::vector<Vector> centresFor(const Graph& graph, const Inequality& claim) {
    constexpr std::size_t mostCells = 256;
    const std::size_t size = claim.box.size();
    const std::vector<Vector> written = writtenCentres(graph, claim.function, size);
    std::vector<Vector> centres(size);
    std::size_t cells = 1;
    const auto add = [&](std::size_t i, double value) {
        const auto isSame = [&](double other) { return std::abs(other - value) <= nearestToCentre * std::abs(value); };
        const std::size_t count = centres[i].size();
        const std::size_t more = count == 0 ? cells : cells / count * (count + 1);
        if (more > mostCells || !claim.box[i].widened(claim.box[i].width()).contains(value) ||
            std::ranges::any_of(centres[i], isSame) || (count > 0 && !graph.usesInputs({claim.function}, i, i + 1)))
            return;
        const auto exact = std::ranges::find_if(written[i], isSame);
        centres[i].push_back(exact == written[i].end() ? value : *exact);
        cells = more;
    };
    const auto addPoint = [&](const Vector& point) {
        for (std::size_t i = 0; i < point.size(); ++i)
            add(i, point[i]);
    };
    addPoint(claim.landmarks.empty() ? Vector{} : claim.landmarks.front());
    addPoint(Vector(size));
    for (std::size_t i = 0; i < size; ++i)
        std::ranges::for_each(written[i], [&](double value) { add(i, value); });
    std::ranges::for_each(claim.landmarks, addPoint);
    for (std::size_t i = 0; i < size; ++i) {
        if (centres[i].empty())
            centres[i].push_back(claim.box[i].middle());
        std::ranges::sort(centres[i]);
    }
    return centres;
}

/// Each coordinate belongs to the nearest centre.
std::vector<std::pair<Box, Vector>> cellsOf(const Box& box, const std::vector<Vector>& centres) {
    std::vector<std::pair<Box, Vector>> cells(1);
    for (std::size_t i = 0; i < box.size(); ++i) {
        std::vector<std::pair<Box, Vector>> longer;
        const Vector& own = centres[i];
        for (std::size_t k = 0; k < own.size(); ++k) {
            const Interval side{k == 0 ? box[i].lo : std::max(box[i].lo, (own[k - 1] + own[k]) / 2),
                                k + 1 == own.size() ? box[i].hi : std::min(box[i].hi, (own[k] + own[k + 1]) / 2)};
            for (std::size_t j = 0; j < cells.size() && (side.width() > 0 || side == box[i]); ++j) {
                longer.push_back(cells[j]);
                longer.back().first.push_back(side);
                longer.back().second.push_back(own[k]);
            }
        }
        cells = std::move(longer);
    }
    return cells;
}

Proof proveByCells(Graph graph, Inequality claim, std::size_t budget, const std::stop_token& stop) {
    constexpr std::size_t firstLook = 300;
    ReducedInequality reduced{std::move(claim)};
    for (std::size_t i = 0; i < reduced.claim.box.size(); ++i)
        reduced.coordinates.push_back(graph.input(i));
    if (!eliminate(graph, reduced) || !clip(graph, reduced))
        return {};
    for (const NodeId equality : reduced.claim.equalities)
        reduced.equalities.emplace_back(graph, equality, reduced.vanishing);
    const Expansion function(graph, reduced.claim.function, reduced.vanishing);

    Proof proof;
    const auto take = [&](Proof other) {
        if (std::pair(other.verdict, other.value) > std::pair(proof.verdict, proof.value))
            proof = std::move(other);
    };
    // The worst sample makes a better witness than the first one that the subdivision meets.
    std::deque<ProofCell> cells;
    for (const auto& [box, centre] : cellsOf(reduced.claim.box, centresFor(graph, reduced.claim))) {
        if (stop.stop_requested())
            return {Verdict::Undecided};
        take(cells.emplace_back(graph, reduced, function, box, centre).sample());
    }
    for (ProofCell& cell : cells) {
        std::size_t few = firstLook;
        if (Proof look = proof.verdict == Verdict::Fails ? Proof{} : cell.subdivide(few, stop);
            look.verdict == Verdict::Fails)
            return look;
    }
    for (ProofCell& cell : cells)
        take(proof.verdict == Verdict::Fails ? Proof{} : cell.subdivide(budget, stop));
    return proof;
}

/// Takes from the function what the inequality of means keeps from being positive, and bounds the rest as usual. So
/// an error in finding that part can only leave the claim open.
std::optional<Proof> proveByCircuits(Graph graph, Inequality claim, const std::stop_token& stop) {
    // The rest is nothing or a few negative terms, if the circuits are the right ones.
    constexpr std::size_t restBudget = 2000;
    // The attractor, and the virtual equilibria of a few modes.
    constexpr std::size_t mostLandmarks = 8;
    const std::size_t count = claim.equalities.empty() ? std::min(claim.landmarks.size(), mostLandmarks) : 0;
    for (std::size_t k = 0; k < count && !stop.stop_requested(); ++k) {
        const std::optional<NodeId> part = circuitsWithin(graph, claim.function, claim.box, claim.landmarks[k]);
        if (!part)
            continue;
        claim.function = graph.apply(Op::Subtract, claim.function, *part);
        const Proof rest = proveByCells(std::move(graph), std::move(claim), restBudget, stop);
        // The circuits' weights are rounded, which the least slack covers.
        return rest.verdict == Verdict::Holds ? std::optional(Proof{Verdict::Holds, std::max(rest.value, leastSlack)})
                                              : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

Proof prove(Graph graph, Inequality claim, std::size_t budget, const std::stop_token& stop) {
    // In the plane subdivision is quick, and often needs no slack.
    const bool cellsFirst = claim.box.size() <= 2;
    if (const std::optional<Proof> proof = cellsFirst ? std::nullopt : proveByCircuits(graph, claim, stop))
        return *proof;
    Proof proof = proveByCells(graph, claim, budget, stop);
    if (cellsFirst && proof.verdict == Verdict::Undecided)
        return proveByCircuits(std::move(graph), std::move(claim), stop).value_or(proof);
    return proof;
}

std::string_view nameOf(Verdict verdict) {
    constexpr std::array names{"holds", "undecided", "fails"};
    return names.at(static_cast<std::size_t>(verdict));
}

} // namespace switchplane
