// Definitions by cases, and systems that are given region by region, as Filippov papers write them.
#include "tests/core/latex_support.h"

#include <numeric>

namespace switchplane {
namespace {

std::string texCases(const std::string& rows) {
    return R"($$x' = \begin{cases})" + rows + R"(\end{cases}$$)";
}

TEST(LatexCases, AThresholdPolicyIsTranslatedWithItsValues) {
    EXPECT_EQ(texText(R"(\begin{equation}\label{eq:plants}
        \left\{ \begin{aligned}
        \frac{dS}{dt} &= A - \beta SI + \varphi(I) pS, \\
        \frac{\mathrm{d}I}{\mathrm{d}t} &= \beta S(t) I(t) - \eta_{2} I(t).
        \end{aligned} \right.
        \end{equation}
        $$\varphi(I) = \begin{cases} 0, & I > \sigma, \\ 1, & I < \sigma. \end{cases}$$
        $A = 8, \beta = 0.05, \eta_2 = 0.8$, $\sigma = 5$)"),
              "S' = A - beta*S*I + phi(I)*p*S\n"
              "I' = beta*S*I - eta2*I\n"
              "phi(I) = if(I < sigma, 1, 0)\n\n"
              "A = 8\nbeta = 0.05\neta2 = 0.8\nsigma = 5\np = ?\n");
}

TEST(LatexCases, EveryWayToWriteTheConditionsIsRead) {
    for (const std::string rows :
         {R"(2 & x < 1 \\ 3 & x \ge 1)", R"(2, & \text{if } x < 1, \\[2mm] 3, & \text{otherwise}.)",
          R"(2 \quad \mbox{for $x \leqslant 1$} \\ 3 \quad \mbox{for $1 < x$})", R"(2, x - 1 < 0; \\ 3, 2x > 2 \\)",
          R"(2 & x \in (-\infty, 1) \\ 3 & x \in [1, +\infty))", R"(2 & \text{当} x < 1 \text{时} \\ 3 & \text{其他})",
          R"(3 & x > 1 \\ [2, 3] & x = 1 \\ 2 & x < 1)", R"(& 1 \\ & + 1, & x < 1 \\ & 3, & (x > 1))",
          R"(2 & |x| < 1 \\ 3 & x > 1 \text{ or } x < -1)", R"({2,} & {x < 1} \\ {3,} & {x > 1})"}) {
        EXPECT_THAT(texRates(texCases(rows), {{"x", 0.5}}), ElementsAre(2)) << rows;
        EXPECT_THAT(texRates(texCases(rows), {{"x", 1.5}}), ElementsAre(3)) << rows;
        EXPECT_EQ(texRemarks(texCases(rows)), "") << rows;
    }
}

TEST(LatexCases, SeveralThresholdsAndVariablesAreChecked) {
    EXPECT_EQ(texFirstLine(texCases(R"(3 & x > b \\ 1 & x < a \\ 2 & a \le x \le b)")),
              "x' = if(x > b, 3, if(x < a, 1, 2))");
    EXPECT_EQ(texFirstLine(texCases(R"(1 & x > a, t > 1 \\ 2 & x < a \text{ or } t < 1)")),
              "x' = if(x > a and t > 1, 1, 2)");
    EXPECT_EQ(texFirstLine(R"(x' = x\mathbb{1}_{\{x > 1\}})"), "x' = x*if(x > 1, 1, 0)");
}

TEST(LatexCases, AControlOfZeroAndOneHasItsOneFirst) {
    EXPECT_EQ(texFirstLine(texCases(R"(0 & x < c \\ 1 & x > c)")), "x' = if(x > c, 1, 0)");
    EXPECT_EQ(texFirstLine(texCases(R"(0 & x \le c \\ 1 & \text{otherwise})")), "x' = if(x > c, 1, 0)");
    EXPECT_EQ(texFirstLine(texCases(R"(0 & x > c \\ 1 & \text{otherwise})")), "x' = if(x <= c, 1, 0)");
    EXPECT_EQ(texFirstLine(texCases(R"(0 & x < c \\ 2 & x > c)")), "x' = if(x < c, 0, 2)");
}

TEST(LatexCases, GapsAndOverlapsAreNeverSilent) {
    for (const std::string rows : {R"(1 & x < 0 \\ 2 & x > 1)", R"(1 & x < a \\ 2 & x > b)", "1 & x > 0",
                                   R"(1 & x > a, t > 1 \\ 2 & x < a, t < 1)", R"(1 & 0 < t < 1 \\ 2 & 1 < t < 2)"})
        EXPECT_THAT(texRefusal(texCases(rows)), HasSubstr("1:8: these conditions leave a gap")) << rows;
    for (const std::string rows : {R"(1 & x < 1 \\ 2 & x > 0)", R"(1 & x < a \\ 2 & a > x)"})
        EXPECT_THAT(texRefusal(texCases(rows)), HasSubstr("overlap")) << rows;
    EXPECT_THAT(texRefusal(texCases(R"(1 & nT < t < nT + l \\ 0 & \text{else})")), HasSubstr("counted by an index"));
    EXPECT_THAT(texRefusal(texCases(R"(1 & x < 1 \\ 2)")), HasSubstr("has no condition"));
    EXPECT_THAT(texRefusal(texCases(R"(1 & n = 1 \\ 2 & \text{otherwise})")), HasSubstr("expected an inequality"));
    EXPECT_THAT(texRefusal(R"($$x' = -1 \quad \text{if } x > 0$$)"), HasSubstr("leave a gap"));
    EXPECT_THAT(texRefusal("$$x' = h(x)$$ where $h(x) = 2$ for $x > 0$ and $h(x) = 0$ for $x = 0$"),
                HasSubstr("leave a gap"));
    EXPECT_THAT(texRemarks(texCases(R"(1 & x < 1 \\ 2 & x < 2 \\ 3 & \text{else})")), HasSubstr("may overlap"));
    EXPECT_THAT(texRemarks(texCases(R"(1 & x < 0 \\ 5 & x = 0 \\ 2 & x > 0)")), HasSubstr("surface itself"));
    const std::string positive = texCases(R"(x & 0 \le x < a \\ a & x \ge a)");
    EXPECT_EQ(texFirstLine(positive), "x' = if(x < a, x, a)");
    EXPECT_THAT(texRemarks(positive), HasSubstr("leave out negative values"));
}

RC_GTEST_PROP(LatexCases, IntervalsAreAcceptedInAnyOrderUnlessOneIsMissing, ()) {
    const int count = *rc::gen::inRange(3, 6);
    std::vector<std::string> rows;
    for (int i = 0; i < count; ++i) {
        const std::string low = i == 0 ? "" : fmt::format("{} < ", i);
        const std::string high = i + 1 == count ? "" : fmt::format(" \\le {}", i + 1);
        rows.insert(rows.begin() + *rc::gen::inRange(0, i + 1), fmt::format("{} & {}x{} \\\\ ", 10 * i, low, high));
    }
    const int probe = *rc::gen::inRange(0, count);
    const std::string allButFirst = std::accumulate(rows.begin() + 1, rows.end(), std::string());
    RC_ASSERT(texRates(texCases(rows[0] + allButFirst), {{"x", probe + 0.5}})[0] == 10 * probe);
    RC_ASSERT(texRefusal(texCases(allButFirst)).find("leave a gap") != std::string::npos);
}

TEST(LatexCases, ALoneConditionIsADomain) {
    EXPECT_EQ(texText(R"($$x' = -ax \quad \text{for } t \in [0, T]$$ $a = 2, t < 100$)"), "x' = -a*x\n\na = 2\n");
    EXPECT_THAT(texRemarks(R"($$x' = -x, \quad 0 \le x \le 1$$)"), HasSubstr("1:18: this condition is left out"));
}

TEST(LatexCases, EveryLayoutOfAFilippovSystemGivesTheSameField) {
    const std::string free = R"(S' = 1 - SI \\ I' = SI)";
    const std::string treated = R"(S' = 1 - SI \\ I' = SI - 5I)";
    const auto braced = [](const std::string& rows) { return R"(\begin{cases})" + rows + R"(\end{cases})"; };
    const auto closed = [](const std::string& rows) {
        return R"(\left.\begin{array}{l})" + rows + R"(\end{array}\right\})";
    };
    const std::string switched = R"($$S' = 1 - SI \\ I' = SI - 5\epsilon I$$)";
    const std::vector<std::string> layouts{
        "$$" + braced(free) + R"(\quad\text{if } I < 3,$$ and $$)" + braced(treated) + R"(\quad\text{if } I > 3.$$)",
        "$$" + braced(closed(free) + R"(I < 3, \\)" + closed(treated) + "I > 3") + "$$",
        R"($$I < 3: )" + braced(free) + R"(\qquad I > 3: )" + braced(treated) + "$$",
        "When $I < 3$ nobody is treated: $$" + free + "$$ When $I > 3$, the model is $$" + treated + "$$",
        "$$" + free + "$$ for $I < 3$, and $$" + treated + "$$ for $I > 3$.",
        "当 $I < 3$ 时，模型为 $$" + free + "$$ 当 $I > 3$ 时，模型为 $$" + treated + "$$",
        R"(\begin{align} S' &= 1 - SI, \\ I' &= SI, & I &< 3, \\ I' &= SI - 5I, & I &> 3. \end{align})",
        switched + R"(If $I < 3$ then $\epsilon = 0$, and if $I > 3$ then $\epsilon = 1$.)",
        switched + R"(其中，当$I < 3$时$\epsilon = 0$，当$I > 3$时$\epsilon = 1$。)",
        switched +
            R"(with $v = 1$ if $I < 3$, $v = 0$ if $I > 3$, $\epsilon = 0$ if $I < 3$, $\epsilon = 1$ if $I > 3$.)",
        switched + R"(where $\epsilon = 0$ if $I < 3$ and $\epsilon = 1$ otherwise.)",
        switched + R"($$\epsilon = )" + braced(R"(0 & H(Z) < 0 \\ 1 & H(Z) > 0)") + "$$ with $H(Z) = I - 3$.",
        R"($$\dot Z = )" + braced(R"(F_1(Z), & Z \in G_1 \\ F_2(Z), & Z \in G_2)") + R"($$ where $Z = (S, I)^T$,
           $F_1(Z) = (1 - SI, SI)^T$, $F_2(Z) = \begin{pmatrix} 1 - SI \\ SI - 5I \end{pmatrix}$,
           $G_1 = \{Z \in R_+^2 \mid I < 3\}$ and $G_2 = \{Z : I > 3\}$.)"};
    for (const std::string& latex : layouts) {
        EXPECT_THAT(texRates(latex, {{"S", 2}, {"I", 1}}), ElementsAre(-1, 2)) << latex;
        EXPECT_THAT(texRates(latex, {{"S", 2}, {"I", 4}}), ElementsAre(-7, -12)) << latex;
        EXPECT_EQ(texFirstLine(latex), "S' = 1 - S*I") << latex;
    }
}

} // namespace
} // namespace switchplane
