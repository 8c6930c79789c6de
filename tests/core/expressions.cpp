#include "core/expr/derivative.h"
#include "core/expr/number.h"
#include "tests/core/support.h"

#include <numbers>

namespace switchplane {
namespace {

double valueOf(const std::string& expression, double x = 0) {
    const ModelPtr model = readModel("x' = " + expression, "test.eqs");
    return Tape(model->graph, model->rates).value(Vector{x, 0});
}

std::string randomExpression(int depth, bool smooth) {
    if (depth == 0)
        return *rc::gen::element<std::string>("x", "x", "0.7", "2", "(x - 1)");
    const std::string a = randomExpression(depth - 1, smooth);
    const std::string b = randomExpression(*rc::gen::inRange(0, depth), smooth);
    std::vector<std::string> forms{"(" + a + " + " + b + ")",
                                   "(" + a + " - " + b + ")",
                                   "(" + a + "*" + b + ")",
                                   "(" + a + "/(2 + " + b + "^2))",
                                   "sqrt(1 + " + a + "^2)",
                                   "ln(1 + " + a + "^2)",
                                   "(2 + sin(" + a + "))^cos(" + b + ")",
                                   "atan2(" + a + ", 1 + " + b + "^2)",
                                   "tan(tanh(" + a + "))",
                                   "asin(cos(" + a + ")/2)",
                                   "acos(sin(" + a + ")/2)",
                                   "sinh(atan(" + a + "))",
                                   "cosh(cos(" + a + "))",
                                   "exp(-" + a + "^2)"};
    if (!smooth)
        forms.insert(forms.end(),
                     {"abs(" + a + ")", "min(" + a + ", " + b + ")", "(" + a + "/" + b + ")", "tan(" + a + ")",
                      "if(" + a + " < 1, " + b + ", 3)", "ln(" + a + ")", "atan2(" + a + ", " + b + ")"});
    return *rc::gen::resize(100, rc::gen::elementOf(forms));
}

TEST(Expression, FollowsTheStatedPrecedence) {
    EXPECT_EQ(valueOf("-2^2"), -4);
    EXPECT_EQ(valueOf("2^3^2"), 512);
    EXPECT_EQ(valueOf("2^-1"), 0.5);
    EXPECT_EQ(valueOf("8/4/2 - 3 - 1"), -3);
    EXPECT_EQ(valueOf("if(not 1 > 2 and 3 < 2 or 1 <= 1, 5, 6)"), 5);
    EXPECT_EQ(valueOf("if(1 < x < 3, 5, 6)", 4), 6);
}

TEST(Expression, BuiltInFunctionsHaveTheirUsualValues) {
    EXPECT_DOUBLE_EQ(valueOf("log(x)", std::numbers::e), 1);
    EXPECT_DOUBLE_EQ(valueOf("log10(x)", 1000), 3);
    EXPECT_DOUBLE_EQ(valueOf("atan2(x, -1)", 1), 3 * std::numbers::pi / 4);
    EXPECT_EQ(valueOf("max(1, x, 2) + sign(-x) + step(x)", 7), 7);
    EXPECT_EQ(valueOf("x^3", -2), -8);
}

RC_GTEST_PROP(Expression, DerivativeMatchesADifferenceQuotient, ()) {
    const ModelPtr model = readModel("x' = " + randomExpression(3, true), "test.eqs");
    Graph graph = model->graph;
    const Tape function(graph, model->rates);
    const Tape slope(graph, jacobian(graph, model->rates, 1));
    const double x = anyIn(-2, 2);
    constexpr double h = 1e-4;
    const auto f = [&](double steps) { return function.value(Vector{x + steps * h}); };
    const double quotient = (8 * (f(1) - f(-1)) - (f(2) - f(-2))) / (12 * h);
    RC_ASSERT(std::abs(slope.value(Vector{x}) - quotient) < 1e-6 * (1 + std::abs(quotient)));
}

RC_GTEST_PROP(Expression, RangeHoldsEveryValue, ()) {
    const ModelPtr model = readModel("x' = " + randomExpression(2, false), "test.eqs");
    const Tape tape(model->graph, model->rates);
    const double low = anyIn(-3, 3);
    const Interval side{low, low + anyIn(0, 2)};
    const Interval range = tape.range(Box{side});
    for (int i = 0; i < 20; ++i) {
        const double value = tape.value(Vector{side.at(i / 20.0)});
        RC_ASSERT(!std::isfinite(value) || range.contains(value));
    }
}

TEST(Number, IsReadWholeOrRefused) {
    EXPECT_EQ(parseNumber(" -1.5e3 "), -1500);
    for (const char* bad : {"", "nan", "inf", "1e999", "1,5", "2x", "--1", "0x10"})
        EXPECT_THROW(static_cast<void>(parseNumber(bad)), InputError) << bad;
}

TEST(Number, RoundsToTheDecimalsThatAPixelResolves) {
    EXPECT_EQ(rounded(5.2698412, 0.02), 5.27);
    EXPECT_EQ(rounded(1234567, 3000), 1235000);
}

} // namespace
} // namespace switchplane
