#include "core/analysis/lyapunov_search/summand.h"

namespace switchplane {
namespace {

Expr primitiveOf(Op force, Expr u) {
    switch (force) {
    case Op::Sin: return -u.then(Op::Cos);
    case Op::Cos: return u.then(Op::Sin);
    case Op::Sinh: return u.then(Op::Cosh);
    default: return u.then(Op::Exp);
    }
}

Expr potentialOf(Graph& graph, NodeId force, const Nodes& attractor) {
    const Node node = graph[force];
    Nodes inputs;
    for (std::size_t i = 0; i < attractor.size(); ++i)
        inputs.push_back(graph.input(i));
    const Expr u{&graph, node.operands[0]};
    const Expr rest{&graph, graph.substitute({u.id}, inputs, attractor).front()};
    return primitiveOf(node.op, u) - primitiveOf(node.op, rest) - rest.then(node.op) * (u - rest);
}

Expr powerPotentialOf(Expr u, Expr rest, int power) {
    const Expr next = u.number(power + 1);
    return (u.with(Op::Power, next) - rest.with(Op::Power, next)) / next -
           rest.with(Op::Power, u.number(power)) * (u - rest);
}

Expr unsignedTermOf(Graph& graph, const Summand& summand, const Nodes& attractor) {
    using Shape = Summand::Shape;
    const auto wrap = [&](NodeId id) { return Expr{&graph, id}; };
    const auto offset = [&](std::size_t i) { return wrap(graph.input(i)) - wrap(attractor[i]); };
    Expr u = wrap(Graph::zero);
    Expr rest = u;
    for (const std::size_t i : summand.variables) {
        u = u + wrap(graph.input(i));
        rest = rest + wrap(attractor[i]);
    }
    const Expr surface = wrap(summand.node);
    const std::array sides = graph[summand.node].operands;
    switch (summand.shape) {
    case Shape::Linear: return u;
    case Shape::Volterra: return u - rest - rest * (u / rest).then(Op::Ln);
    case Shape::Reciprocal: return (u / rest).then(Op::Ln) + (rest - u) / u;
    case Shape::Square: return 0.5 * (u - rest).then(Op::Square);
    case Shape::Cross: return offset(summand.variables[0]) * offset(summand.variables[1]);
    case Shape::PowerPotential: return powerPotentialOf(u, rest, summand.power);
    case Shape::Potential: return potentialOf(graph, summand.node, attractor);
    case Shape::Modulus: return surface.then(Op::Abs);
    case Shape::LogHinge: return (wrap(sides[0]) / wrap(sides[1])).then(Op::Ln);
    case Shape::LinearHinge: return surface;
    case Shape::SquareHinge: return 0.5 * surface.then(Op::Square);
    case Shape::CrossHinge: return surface * (u - rest);
    }
    return u;
}

} // namespace

bool hasPotential(Op op) {
    return op == Op::Sin || op == Op::Cos || op == Op::Sinh || op == Op::Exp;
}

NodeId smoothNodeOf(Graph& graph, const Summand& summand, const Nodes& attractor) {
    const Expr term = unsignedTermOf(graph, summand, attractor);
    return (summand.sign > 0 || summand.shape == Summand::Shape::SquareHinge ? term : -term).id;
}

NodeId nodeOf(Graph& graph, const Summand& summand, const Nodes& attractor) {
    const Expr term{&graph, smoothNodeOf(graph, summand, attractor)};
    if (!summand.isHinge())
        return term.id;
    const Expr surface{&graph, summand.node};
    return (summand.sign > 0 ? surface : -surface).then(Op::Positive).select(term, term.number(0)).id;
}

} // namespace switchplane
