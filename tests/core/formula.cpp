#include "core/model/formula_sheet.h"
#include "core/model/statement.h"
#include "tests/core/formula_support.h"
#include "tests/core/support.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

Formula formulaOfText(const std::string& expression, const std::set<std::string>& ownNames = {}, int budget = 10'000) {
    return formulaOf(parseStatements("x' = " + expression).front().expressions.front(), ownNames, budget);
}

void expectPrinted(const std::vector<std::pair<std::string, std::string>>& examples) {
    for (const auto& [expression, printed] : examples)
        EXPECT_EQ(structureOf(formulaOfText(expression)), printed) << expression;
}

TEST(Formulas, QuotientsAreStackedAndLoseTheirBrackets) {
    expectPrinted({{"a*x*y/(1 + w*x)", "frac{axy}{1 + wx}"},
                   {"r*x*(1 - x/K)", "rx(1 − frac{x}{K})"},
                   {"-(a + b)/c", "−frac{a + b}{c}"},
                   {"a/b/c", "frac{a}{bc}"},
                   {"a/b*c", "frac{a}{b} c"},
                   {"(a/b)*c", "frac{a}{b} c"},
                   {"(a + b)*c/d", "frac{(a + b)c}{d}"},
                   {"((a + b))*c", "(a + b)c"},
                   {"a - (b - c)", "a − (b − c)"}});
}

TEST(Formulas, PowersRootsAndBars) {
    expectPrinted({{"a^b^c", "a^{b^{c}}"},
                   {"(a^b)^c", "(a^{b})^{c}"},
                   {"(a/b)^(1/n)", "(frac{a}{b})^{1/n}"},
                   {"eta1^2 + Sstar^2", "η_{1}^{2} + (S^{*})^{2}"},
                   {"(-x)^2 - x⁻¹", "(−x)^{2} − x^{−1}"},
                   {"exp(-t/(2*tau))", "'e'^{−t/(2τ)}"},
                   {"sqrt(1 + x)*abs(x - y)", "sqrt{1 + x} |x − y|"},
                   {"2.5e-03*x + 1e6", "2.5×10^{−3}x + 10^{6}"}});
    EXPECT_EQ(structureOf(formulaOfText("e*exp(x)", {"e"})), "e 'exp'(x)");
    EXPECT_EQ(structureOf(formulaOfText("abs(x)", {"abs"})), "'abs'(x)");
}

TEST(Formulas, AProductCannotBeTakenForAnythingElse) {
    expectPrinted({{"a*x*y + axy + c*axy*x", "axy + 'axy' + c·'axy'·x"},
                   {"2*3*x*4", "2·3x·4"},
                   {"2*(1/3)", "2·frac{1}{3}"},
                   {"a*-b - -c", "a(−b) − (−c)"},
                   {"a*sin(x)", "a 'sin'(x)"},
                   {"x*(t - 1) + x(t - 1)", "x·(t − 1) + x(t − 1)"},
                   {"x^(1/2*y)", "x^{1/2·y}"}});
}

TEST(Formulas, NestedChoicesAreRowsOfOneBrace) {
    expectPrinted({{"if(x < 0, 0, if(x <= 1, x, 1))", "{0 & 'if 'x < 0; x & 'if 'x ≤ 1; 1 & 'otherwise'}"},
                   {"if(x > 0 or y > 0, if(y > 1, 2, 1), 0)",
                    "{2 & 'if '(x > 0 or y > 0) and y > 1; 1 & 'if 'x > 0 or y > 0; 0 & 'otherwise'}"}});
}

std::string randomArithmetic(int depth) {
    if (depth == 0)
        return *rc::gen::element<std::string>("a", "b", "rate", "k1", "2", "0.5", "3e-1");
    const auto shape = *rc::gen::element<std::string>("{} + {}", "{} - {}", "{}*{}", "{}/{}", "({})*{}", "{}/({})",
                                                      "{} - ({})", "-{}*({})", "({})^2/{}", "b^({})*{}", "a^-{}/{}",
                                                      "exp({})*{}", "sqrt(abs({}))^3*{}", "({})/({})");
    const std::string left = randomArithmetic(*rc::gen::inRange(0, depth));
    return fmt::format(fmt::runtime(shape), left, randomArithmetic(*rc::gen::inRange(0, depth)));
}

RC_GTEST_PROP(Formulas, WhatIsPrintedHasTheValueOfWhatWasTyped, ()) {
    const std::string typed = randomArithmetic(5);
    const std::string printed = plainText(formulaOfText(typed));
    const ModelPtr model =
        parseModel("x' = 0\na = 1.3\nb = 0.7\nrate = 1.9\nk1 = 0.4\ne = 2.718281828459045\ntyped = 0 + " + typed +
                       "\nprinted = 0 + " + printed,
                   "");
    const Vector values =
        model->evaluate({model->readouts.at(0).value, model->readouts.at(1).value}, model->setup.parameters);
    RC_PRE(std::abs(values[0]) < 1e6);
    RC_ASSERT(std::abs(values[0] - values[1]) <= 1e-7 * (1 + std::abs(values[0])));
}

TEST(Formulas, ASheetHasTheEquationsAndTheDefinitionsThatTheyUse) {
    const ModelPtr model = parseModel("g = 2*k\nx' = f(x) - z\nz' = h\nf(u) = if(u > g, u, 0)\nu = k + 1\nh = k/2\n"
                                      "k = 1\nfreeze z = 0.5",
                                      "");
    const FormulaSheet sheet = formulaSheetOf(*model);
    EXPECT_EQ(plainText(sheet), "dx/dt = f(x) − z\ng = 2·k\nf(u) = {u if u > g; 0 otherwise}");
    EXPECT_EQ(structureOf(sheet.lines[0].left), "frac{'d'x}{'d't}");
    EXPECT_EQ(structureOf(sheet.lines[2].right), "{u & 'if 'u > g; 0 & 'otherwise'");
}

TEST(Formulas, AHugeModelGivesASmallSheetThatSaysSo) {
    std::string sum = "1";
    for (int i = 0; i < 300; ++i)
        sum += fmt::format(" + x{}/2", i % 100);
    std::string text;
    for (int i = 0; i < 100; ++i)
        text += fmt::format("x{}' = {}\n", i, sum);
    const FormulaSheet sheet = formulaSheetOf(*parseModel(text, ""));
    EXPECT_EQ(sheet.lines.size() + sheet.omitted, 100);
    EXPECT_LT(plainText(sheet).size(), text.size() / 10);
    EXPECT_THAT(plainText(sheet.lines.at(0).right), testing::EndsWith("…"));
}

RC_GTEST_PROP(Formulas, WhateverIsCutShortShowsAnEllipsis, ()) {
    const std::string typed = fmt::format("if(a > 0, max({}, b), {})", randomArithmetic(4), randomArithmetic(4));
    const std::string cut = plainText(formulaOfText(typed, {}, *rc::gen::inRange(0, 40)));
    RC_ASSERT(cut == plainText(formulaOfText(typed)) || cut.find("…") != std::string::npos);
}

} // namespace
} // namespace switchplane
