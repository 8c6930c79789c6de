// What holds for any script: formulas read back as they were printed, and no text takes long or runs out of stack.
#include "tests/core/script_support.h"

namespace switchplane {
namespace {

/// A formula in both languages, with no more brackets than each needs.
struct Printed {
    enum Level { Comparison, Sum, Product, Sign, Power, Atom };

    std::string matlab;
    std::string python;
    double value;
    Level level = Atom;
};

Printed printedWithin(Printed inner, Printed::Level inMatlab, Printed::Level inPython) {
    if (inner.level < inMatlab)
        inner.matlab = "(" + inner.matlab + ")";
    if (inner.level < inPython)
        inner.python = "(" + inner.python + ")";
    return inner;
}

Printed printedSum(const Printed& a, const std::string& sign, const Printed& b, double value, Printed::Level level) {
    const auto tighter = static_cast<Printed::Level>(level + 1);
    const Printed left =
        level == Printed::Comparison ? printedWithin(a, level, tighter) : printedWithin(a, level, level);
    const Printed right = printedWithin(b, tighter, tighter);
    return {left.matlab + sign + right.matlab, left.python + sign + right.python, value, level};
}

Printed anyPrinted(int depth, double x, double t) {
    const int kind = *rc::gen::resize(100, rc::gen::inRange(0, depth == 0 ? 3 : 12));
    const int digit = *rc::gen::resize(100, rc::gen::inRange(1, 4));
    if (kind < 3)
        return kind == 0   ? Printed{"y(1)", "y[0]", x}
               : kind == 1 ? Printed{"t", "t", t}
                           : Printed{std::to_string(digit), std::to_string(digit), 1.0 * digit};
    const Printed a = anyPrinted(depth - 1, x, t);
    if (kind == 3) {
        const Printed operand = printedWithin(a, Printed::Sign, Printed::Sign);
        return {"-" + operand.matlab, "-" + operand.python, -a.value, Printed::Sign};
    }
    if (kind == 4)
        return {"cos(" + a.matlab + ")", "np.cos(" + a.python + ")", std::cos(a.value)};
    if (kind == 5) {
        // MATLAB's powers chain from the left, and Python's from the right.
        const Printed base = printedWithin(a, Printed::Power, Printed::Atom);
        return {fmt::format("{}^{}", base.matlab, digit), fmt::format("{}**{}", base.python, digit),
                std::pow(a.value, digit), Printed::Power};
    }
    const Printed b = anyPrinted(depth - 1, x, t);
    switch (kind) {
    case 6: return printedSum(a, " + ", b, a.value + b.value, Printed::Sum);
    case 7: return printedSum(a, " - ", b, a.value - b.value, Printed::Sum);
    case 8: return printedSum(a, "*", b, a.value * b.value, Printed::Product);
    case 9: RC_PRE(std::abs(b.value) > 1e-3); return printedSum(a, "/", b, a.value / b.value, Printed::Product);
    case 10:
        return {"max(" + a.matlab + ", " + b.matlab + ")", "max(" + a.python + ", " + b.python + ")",
                std::max(a.value, b.value)};
    default: {
        RC_PRE(std::abs(a.value - b.value) > 1e-6);
        const Printed test = printedSum(a, " < ", b, a.value < b.value ? 1 : 0, Printed::Comparison);
        return {test.matlab, "1*(" + test.python + ")", test.value, Printed::Comparison};
    }
    }
}

std::string scriptRepeating(const std::string& text, int count) {
    std::string result;
    for (int i = 0; i < count; ++i)
        result += text;
    return result;
}

RC_GTEST_PROP(Scripts, PrintedFormulasReadBack, ()) {
    const double x = anyIn(0.1, 0.9);
    const double t = anyIn(1.1, 1.9);
    const Printed formula = anyPrinted(4, x, t);
    RC_PRE(std::abs(formula.value) < 1e6);
    for (const Script& script :
         {matlab("f = @(t, y) " + formula.matlab), python("f = lambda t, y: " + formula.python)}) {
        RC_LOG() << formula.matlab << "\n" << script.translation.text;
        RC_ASSERT(std::abs(script.rates({x}, t).at(0) - formula.value) < 1e-7 * (1 + std::abs(formula.value)));
    }
}

TEST(Scripts, SizeAndNestingAreLimited) {
    for (const auto& [translate, head] :
         {std::pair<Translate, std::string>{translateMatlab, "f = @(t, y) "}, {translatePython, "f = lambda t, y: "}}) {
        EXPECT_THAT(scriptRefusal(translate, head + "1" + std::string(1U << 20U, ' ')), HasSubstr("1 MiB"));
        EXPECT_THAT(Script(translate, head + std::string(90, '(') + "2" + std::string(90, ')')).rates({0}),
                    ElementsAre(2));
        for (const std::string& deep :
             {std::string(5000, '(') + "1" + std::string(5000, ')'), std::string(5000, '-') + "1",
              "y" + scriptRepeating(".a", 5000), "y" + scriptRepeating("**2", 5000)})
            EXPECT_THAT(scriptRefusal(translate, head + deep), HasSubstr("more than 100 deep"));
    }
    EXPECT_THAT(scriptRefusal(translateMatlab, scriptRepeating("if 1\n", 5000)), HasSubstr("more than 100 deep"));
}

TEST(Scripts, LongSumsAndLongChainsOfAssignmentsAreRead) {
    EXPECT_THAT(python("f = lambda t, y: y[0]" + scriptRepeating(" + t", 5000)).rates({1}, 2), ElementsAre(10'001));
    EXPECT_THAT(matlab("function x = f(t, y)\nx = y(1);\n" + scriptRepeating("x = -(x + 1);\n", 300)).rates({7}),
                ElementsAre(7));
}

TEST(Scripts, AFormulaThatIsUsedTwiceIsNotWrittenOutTwice) {
    const Script script =
        python("def f(t, y):\n x = [y[0]]\n" + scriptRepeating(" x[0] = x[0]/2 + x[0]/2\n", 200) + " return x");
    EXPECT_THAT(script.rates({3}), ElementsAre(3));
    EXPECT_LT(script.translation.text.size(), 30'000);
}

TEST(Scripts, RunawayWorkIsRefused) {
    std::string doubling = "def g0(x): return x\n";
    for (int i = 1; i < 40; ++i)
        doubling += fmt::format("def g{0}(x): return g{1}(x) + g{1}(x + 1)\n", i, i - 1);
    EXPECT_THAT(scriptRefusal(translatePython, doubling + "def f(t, y): return [g39(y[0])]"),
                HasSubstr("takes too long"));
    EXPECT_THAT(scriptRefusal(translatePython, "def f(t, y):\n a = [1]\n a.append(a)\n return a"),
                HasSubstr("nest too deeply"));
    EXPECT_THAT(scriptRefusal(translateMatlab, "f = @(t, y) zeros(1e9, 1e9);"), HasSubstr("at most 10000 elements"));
    EXPECT_THAT(scriptRefusal(translateMatlab, "f = @(t, y) y(1e9);"), HasSubstr("at most 500 variables"));
}

TEST(Scripts, ASolverWrittenByHandIsPassedOver) {
    const Script script = python("def f(t, y): return -2*y\nx = np.ones(1)\nfor i in range(400):\n for j in "
                                 "range(400):\n  for k in range(400):\n   x = x + 0.1*f(k, x)");
    EXPECT_THAT(script.rates({3}), ElementsAre(-6));
}

} // namespace
} // namespace switchplane
