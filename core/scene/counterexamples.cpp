#include "core/scene/counterexamples.h"

#include "core/expr/derivative.h"
#include "core/expr/past.h"

namespace switchplane {
namespace {

/// Relative. Far above the rounding of a file's constants, and far below what a picture shows.
constexpr double witnessReach = 1e-9;

/// The function and the rates with the portrait's parameters, and with their switches left as comparisons.
struct BoundFunction {
    BoundFunction(const Portrait& portrait, NodeId expression)
        : rates(portrait.model->bind(portrait.model->rates, portrait.settings.parameters, graph)),
          function(portrait.model->bind({expression}, portrait.settings.parameters, graph).front()),
          looksBack(!pastsIn(graph, rates).empty() || !pastsIn(graph, {function}).empty()) {}

    Graph graph;
    Nodes rates;
    NodeId function;
    bool looksBack;
};

using SampleVisitor = std::function<void(std::size_t orbit, const Vector& point, Phase phase)>;

/// Visits evenly chosen samples of the forward orbits that lie in the domain, each orbit's in the order of time.
void visitSomeSamples(const Portrait& portrait, const SampleVisitor& visit) {
    // These take a small share of the time that the orbits did.
    const std::size_t mostSamples = portrait.quality == Quality::Draft ? 400 : 4000;
    std::size_t total = 0;
    for (const Solution& solution : portrait.solutions)
        total += solution.forward ? solution.forward->path.size() : 0;
    const std::size_t stride = 1 + total / mostSamples;
    Vector point;
    std::size_t next = 0;
    for (std::size_t i = 0; i < portrait.solutions.size(); ++i) {
        const std::optional<Orbit>& orbit = portrait.solutions[i].forward;
        if (!orbit)
            continue;
        for (; next < orbit->path.size(); next += stride) {
            const std::span<const double> sample = orbit->path.row(next).first(orbit->path.pointSize);
            point.assign(sample.begin(), sample.end());
            if (portrait.system->inDomain(point))
                visit(i, point, orbit->path.phases[next]);
        }
        next -= orbit->path.size();
    }
}

/// The tape gives a quantity, and then the function that must be defined where that quantity counts.
void noteSign(const Tape& tape, const System& system, const Vector& point, Signs& signs) {
    const Vector values = tape.values(point);
    if (!allFinite(values) || values[0] == 0 || (values[0] > 0 ? signs.positive : signs.negative))
        return;
    const Interval range = tape.range(system.nearby(point, witnessReach));
    signs.positive = signs.positive || range.lo > 0;
    signs.negative = signs.negative || range.hi < 0;
}

} // namespace

Signs signsOfRate(const Portrait& portrait, NodeId function) {
    BoundFunction bound(portrait, function);
    if (bound.looksBack)
        return {};
    bound.rates.push_back(Graph::one);
    const NodeId rate = derivative(bound.graph, bound.function, bound.rates);
    const Tape tape(bound.graph, {rate, bound.function});
    Signs signs;
    visitSomeSamples(portrait, [&](std::size_t, const Vector& point, Phase phase) {
        if (phase == Phase::Free)
            noteSign(tape, *portrait.system, point, signs);
    });
    return signs;
}

bool divergenceChangesSign(const Portrait& portrait, NodeId factor) {
    BoundFunction bound(portrait, factor);
    if (bound.looksBack || bound.rates.size() != 2)
        return false;
    Graph& graph = bound.graph;
    const Nodes field{graph.apply(Op::Multiply, bound.function, bound.rates[0]),
                      graph.apply(Op::Multiply, bound.function, bound.rates[1])};
    const Nodes slopes = jacobian(graph, field, 2);
    const NodeId divergence = graph.apply(Op::Add, slopes[0], slopes[3]);
    const Tape tape(graph, {divergence, bound.function});
    std::map<Sides, Signs> modes;
    visitSomeSamples(portrait, [&](std::size_t, const Vector& point, Phase phase) {
        if (phase == Phase::Free)
            noteSign(tape, *portrait.system, point, modes[portrait.system->sidesAt(point)]);
    });
    return std::ranges::any_of(modes, [](const auto& mode) { return mode.second.positive && mode.second.negative; });
}

bool someOrbitLeaves(const Portrait& portrait, NodeId margin) {
    // Relative. An orbit that tends to the edge may pass it by its own error, which is far less than this.
    constexpr double orbitReach = 1e-2;
    const BoundFunction bound(portrait, margin);
    if (bound.looksBack)
        return false;
    const Tape tape(bound.graph, {bound.function});
    std::optional<std::size_t> inside;
    bool leaves = false;
    visitSomeSamples(portrait, [&](std::size_t orbit, const Vector& point, Phase) {
        const double depth = tape.value(point);
        if (std::isnan(depth))
            inside.reset();
        else if (inside == orbit && depth < 0)
            leaves = leaves || tape.range(portrait.system->nearby(point, orbitReach)).hi < 0;
        else if (inside != orbit && depth > 0 && tape.range(portrait.system->nearby(point, witnessReach)).lo > 0)
            inside = orbit;
    });
    return leaves;
}

} // namespace switchplane
