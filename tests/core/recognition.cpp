#include "core/import/recognition.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

TEST(Recognition, TellsTheNotationsApart) {
    const std::vector<std::pair<std::string, std::string>> examples{
        {R"(\frac{dS}{dt} = A - \beta SI)", ".tex"},
        {R"($\dot x = rx(1 - x/K)$)", ".tex"},
        {"\\begin{align}\r\nx' &= y \\\\\r\ny' &= -x\r\n\\end{align}", ".tex"},
        {R"(\frac{du}{d\tau} = -u)", ".tex"},
        {"方程为 $x′＝y－x$。", ".tex"},
        {"x' = e^{-x} - a_{1}x", ".tex"},
        {"The\nfunction $f(x) = x$ gives\n$$x' = f(x)$$", ".tex"},
        {"function dy = f(t, y)\n% $\\dot y$\ndy = -y;\nxlabel('\\beta')\nend", ".m"},
        {"f = @(t, y) [y(2); -y(1)];", ".m"},
        {"dy(1) = y(2);\ndy(2) = -y(1);", ".m"},
        {"import numpy\n\ndef f(t, y):\n    r'''$\\dot y = -y$'''\n    return [-y[0]]", ".py"},
        {"f = lambda t, y: [y[1], -y[0]]", ".py"},
        {"sol = solve_ivp(lambda t, y, a=1: -a*y, [0, 1], [1])", ".py"},
        {"dx/dt=-a*x\npar a=1", ".ode"},
        {"# decay\nX'=-X\nINIT X=1\nDONE", ".ode"},
        {"x'=-x\n@ total=10", ".ode"}};
    for (const auto& [text, suffix] : examples)
        EXPECT_EQ(foreignSuffixOf(text), suffix) << text;
}

TEST(Recognition, ModelsAndScrapsAreLeftAlone) {
    for (const char* text :
         {"", "x", "\\beta", "\\frac{a}{b}", "lambda = 1", "preset a: lambda = 2, p = 1", "def = 3\nx' = def*(",
          "x' = -x +* 2\np = 1\npar = 2\ninit = 0", "S(0) = 5", "x' = -x # \\dot x = -x\ny' = (",
          "about $x' = \\beta$, def f(t, y):\nx' = ", "x' = (\nb = 1 \"$\\beta$ in f = @(t, y)\"", "function(u) = u^2"})
        EXPECT_EQ(foreignSuffixOf(text), "") << text;
}

RC_GTEST_PROP(Recognition, NoPieceOfAShippedModelIsForeign, ()) {
    for (const ShippedModel& model : shippedModels()) {
        const auto start = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, model.text.size()));
        const auto length = *rc::gen::inRange<std::size_t>(1, 600);
        RC_ASSERT(foreignSuffixOf(model.text.substr(start, length)).empty());
    }
}

TEST(Recognition, TellsAnotherModelFromAnEdit) {
    const std::string present = "x' = a*x - b*x*y\ny' = c*x*y - d*y\na = 1\nb = 1\nc = 1\nd = 1\n";
    EXPECT_FALSE(isAnotherModel("x'=a*x-b*x*y\ny'=c*x*y-d*y\na = 2", present));
    EXPECT_FALSE(isAnotherModel("x' = a*x*(1 - x/K) - b*x*y\nK = 3\n" + present.substr(present.find("y' =")), present));
    EXPECT_FALSE(isAnotherModel("a = 3\nb = 4", present));
    EXPECT_TRUE(isAnotherModel("x' = a - b*x\ny' = c*x - d*y\na = 1\nb = 1\nc = 1\nd = 1", present));
    EXPECT_TRUE(isAnotherModel("S' = -beta*S*I\nI' = beta*S*I +* I", present));
    EXPECT_FALSE(isAnotherModel("title Mine\nx' = -x", "title Mine\n" + present));
    for (const ShippedModel& one : shippedModels()) {
        for (const ShippedModel& other : shippedModels())
            EXPECT_EQ(isAnotherModel(one.text, other.text), one.name != other.name) << one.name << ", " << other.name;
    }
}

} // namespace
} // namespace switchplane
