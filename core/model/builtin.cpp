#include "core/model/builtin.h"

#include <numbers>
#include <numeric>

namespace switchplane {
namespace {

Builtin unary(Op op) {
    return {1, [op](Graph& graph, const Nodes& x) { return graph.apply(op, x[0]); }};
}

Builtin folded(Op op, bool takesMore) {
    const auto fold = [op](Graph& graph, const Nodes& x) {
        return std::accumulate(x.begin() + 1, x.end(), x[0], [&](NodeId a, NodeId b) { return graph.apply(op, a, b); });
    };
    return {2, fold, takesMore};
}

NodeId sign(Graph& graph, const Nodes& x) {
    // Built first, so that the positive side is the switch's "on" side.
    const NodeId positive = graph.apply(Op::Positive, x[0]);
    return graph.apply(Op::Subtract, positive, graph.apply(Op::Positive, graph.apply(Op::Negate, x[0])));
}

NodeId decimalLogarithm(Graph& graph, const Nodes& x) {
    return graph.apply(Op::Divide, graph.apply(Op::Ln, x[0]), graph.constant(std::numbers::ln10));
}

NodeId choice(Graph& graph, const Nodes& x) {
    return graph.apply(Op::Select, x[0], x[1], x[2]);
}

} // namespace

const std::map<std::string, Builtin>& builtins() {
    static const std::map<std::string, Builtin> table{{"exp", unary(Op::Exp)},
                                                      {"ln", unary(Op::Ln)},
                                                      {"log", unary(Op::Ln)},
                                                      {"sqrt", unary(Op::Sqrt)},
                                                      {"sin", unary(Op::Sin)},
                                                      {"cos", unary(Op::Cos)},
                                                      {"tan", unary(Op::Tan)},
                                                      {"asin", unary(Op::Asin)},
                                                      {"acos", unary(Op::Acos)},
                                                      {"atan", unary(Op::Atan)},
                                                      {"sinh", unary(Op::Sinh)},
                                                      {"cosh", unary(Op::Cosh)},
                                                      {"tanh", unary(Op::Tanh)},
                                                      {"abs", unary(Op::Abs)},
                                                      {"step", unary(Op::NonNegative)},
                                                      {"min", folded(Op::Min, true)},
                                                      {"max", folded(Op::Max, true)},
                                                      {"atan2", folded(Op::Atan2, false)},
                                                      {"sign", {1, sign}},
                                                      {"if", {3, choice}},
                                                      {"log10", {1, decimalLogarithm}}};
    return table;
}

} // namespace switchplane
