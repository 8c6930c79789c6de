// Interval bounds against values in long double, whose range and digits both exceed those of the bounds.
#include "core/expr/derivative.h"
#include "tests/core/support.h"

#include <numbers>
#include <random>

namespace switchplane {
namespace {

/// NaN where the operation is undefined, or beyond even long double.
long double exactValue(Op op, long double a, long double b, long double c) {
    switch (op) {
    case Op::Negate: return -a;
    case Op::Square: return a * a;
    case Op::Exp: return std::exp(a);
    case Op::Ln: return a > 0 ? std::log(a) : NAN;
    case Op::Sqrt: return std::sqrt(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sinh: return std::sinh(a);
    case Op::Cosh: return std::cosh(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Abs: return std::abs(a);
    case Op::Positive: return a > 0 ? 1 : 0;
    case Op::NonNegative: return a >= 0 ? 1 : 0;
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return b != 0 ? a / b : NAN;
    case Op::Power: return std::pow(a, b);
    case Op::Atan2: return std::atan2(a, b);
    case Op::Min: return std::min(a, b);
    case Op::Max: return std::max(a, b);
    case Op::Select: return a != 0 ? b : c;
    default: return NAN;
    }
}

long double exactValue(const Graph& graph, NodeId root, const Vector& point) {
    std::vector<long double> values(graph.size());
    for (const NodeId id : graph.reachable({root})) {
        const Node node = graph[id];
        const auto [a, b, c] = node.operands;
        values[id] = node.op == Op::Input      ? point[node.inputIndex()]
                     : node.op == Op::Constant ? node.value
                                               : exactValue(node.op, values[a], values[b], values[c]);
        if (!std::isfinite(values[id]))
            return NAN;
    }
    return values[root];
}

/// Boxes and points that favour zero, whole numbers, multiples of π/2, and the ends of the range of doubles.
class AwkwardNumbers {
public:
    explicit AwkwardNumbers(unsigned seed) : random_(seed) {}

    int below(int count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }
    double share() { return static_cast<double>(random_()) / 4294967296.0; }

    double number() {
        const double sign = below(2) == 0 ? 1 : -1;
        switch (below(8)) {
        case 0: return 0;
        case 1: return sign * (1 + below(3));
        case 2: return sign * std::numbers::pi / 2 * std::round(std::pow(10, 16 * share() * share()));
        case 3: return sign * std::pow(10, 631 * share() - 323);
        case 4: return sign * std::pow(10, 24 * share() - 12);
        case 5: return sign * 1000 * share();
        default: return sign * 4 * share();
        }
    }

    Interval side() {
        const double end = number();
        switch (below(8)) {
        case 0: return {end, end};
        case 1: return {end, HUGE_VAL};
        case 2: return {-HUGE_VAL, end};
        case 3: return Interval{end, end}.widened(std::abs(end) * std::pow(10, -16 * share()) / 2);
        case 4: return {end, end + 7 * share()};
        default: const double other = number(); return {std::min(end, other), std::max(end, other)};
        }
    }

    double within(Interval side) {
        const double point = below(2) == 0 ? number() : side.at(share());
        return std::clamp(std::isfinite(point) ? point : number(), side.lo, side.hi);
    }

    NodeId expression(Graph& graph, int depth) {
        if (depth == 0)
            return graph.input(static_cast<std::size_t>(below(3)));
        const auto op = static_cast<Op>(static_cast<int>(Op::Negate) + below(static_cast<int>(Op::Select) - 1));
        Nodes operands(3, Graph::zero);
        for (std::size_t i = 0; i < operandCount(op); ++i)
            operands[i] = expression(graph, i == 0 ? depth - 1 : below(depth));
        return graph.apply(op == Op::Past || op == Op::Exprel ? Op::Divide : op, operands[0], operands[1], operands[2]);
    }

private:
    std::mt19937 random_;
};

/// Returns how many samples had a value.
int expectEnclosed(const Graph& graph, NodeId root, AwkwardNumbers& numbers) {
    const Box box{numbers.side(), numbers.side(), numbers.side()};
    const Interval range = Tape(graph, {root}).range(box);
    int defined = 0;
    for (int i = 0; i < 8 && !testing::Test::HasFailure(); ++i) {
        const Vector point{numbers.within(box[0]), numbers.within(box[1]), numbers.within(box[2])};
        const long double value = exactValue(graph, root, point);
        defined += std::isnan(value) ? 0 : 1;
        EXPECT_TRUE(std::isnan(value) || (range.lo <= value && value <= range.hi))
            << "operation " << static_cast<int>(graph[root].op) << " at " << testing::PrintToString(point) << ": "
            << value << " is not in [" << range.lo << ", " << range.hi << "]";
    }
    return defined;
}

Interval enclosureOf(const std::string& expression, Interval x, Interval y = {}) {
    const ModelPtr model = readModel("x' = " + expression + "\ny' = 0", "test.eqs");
    return Tape(model->graph, model->rates).range(Box{x, y});
}

TEST(Enclosure, HoldsEveryValueOfEveryOperation) {
    AwkwardNumbers numbers(1);
    for (int code = static_cast<int>(Op::Negate); code <= static_cast<int>(Op::Select); ++code) {
        const auto op = static_cast<Op>(code);
        if (op == Op::Past || op == Op::Exprel)
            continue;
        Graph graph;
        const Nodes inputs{graph.input(0), graph.input(1), graph.input(2)};
        const NodeId root = graph.apply(op, inputs[0], inputs[1], inputs[2]);
        int defined = 0;
        for (int i = 0; i < 1000; ++i)
            defined += expectEnclosed(graph, operandCount(op) == 1 ? graph.apply(op, inputs[0]) : root, numbers);
        ASSERT_GT(defined, 1000) << code;
    }
}

TEST(Enclosure, HoldsEveryValueOfRandomExpressions) {
    AwkwardNumbers numbers(2);
    int defined = 0;
    for (int i = 0; i < 8000 && !HasFailure(); ++i) {
        Graph graph;
        const NodeId root = numbers.expression(graph, 2 + i % 3);
        defined += expectEnclosed(graph, root, numbers);
    }
    EXPECT_GT(defined, 20'000);
}

TEST(Enclosure, UnderflowKeepsItsSignAndIsNotZero) {
    for (const Interval range :
         {enclosureOf("exp(x)", {-1000, -1000}), enclosureOf("x*y", {1e-200, 1e-200}, {1e-200, 1e-200}),
          enclosureOf("x/y", {1e-200, 1e-200}, {1e200, 1e200}), enclosureOf("x^2.5", {1e-200, 1e-200})}) {
        EXPECT_EQ(range.lo, 0);
        EXPECT_GT(range.hi, 0);
    }
    EXPECT_EQ(enclosureOf("x*y + sin(x)", {0, 0}, {1, HUGE_VAL}), (Interval{0, 0}));
}

TEST(Enclosure, InfiniteEndsGiveHalfLines) {
    const Interval far{1e30, HUGE_VAL};
    EXPECT_EQ(enclosureOf("x - y", far, far), (Interval{-HUGE_VAL, HUGE_VAL}));
    EXPECT_EQ(enclosureOf("x/y", far, far), (Interval{0, HUGE_VAL}));
    EXPECT_EQ(enclosureOf("exp(-x)*exp(y)", far, far), (Interval{0, HUGE_VAL}));
    const Interval quotient = enclosureOf("x/y", {1, 2}, {0, 4});
    EXPECT_NEAR(quotient.lo, 0.25, 1e-15);
    EXPECT_EQ(quotient.hi, HUGE_VAL);
}

TEST(Enclosure, TheSlopeOfAnAngleIsUnboundedAcrossItsCutAlone) {
    Graph graph;
    const NodeId x = graph.input(0);
    const Tape slope(graph, {jacobian(graph, {graph.apply(Op::Atan2, graph.input(1), x)}, 2)[1]});
    EXPECT_EQ(slope.range(Box{{-2, -1}, {-0.1, 0.1}}).hi, HUGE_VAL);
    EXPECT_TRUE(slope.range(Box{{1, 2}, {-0.1, 0.1}}).bounded());
    EXPECT_TRUE(slope.range(Box{{-2, 2}, {-1, -0.1}}).bounded());
    EXPECT_EQ(slope.value(Vector{-2, 0}), -0.5);
}

} // namespace
} // namespace switchplane
