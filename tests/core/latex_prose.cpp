// Switches and values that a text states in words, and what is said of those that are not read.
#include "tests/core/latex_support.h"

namespace switchplane {
namespace {

std::string texControl(const std::string& prose) {
    return "$$x' = -ux$$ " + prose + "\n\n$T = 5$";
}

TEST(LatexProse, ASwitchIsReadWhateverWordsPartAConditionFromItsValue) {
    for (const std::string prose : {
             "If $x < T$, then $u = 0$; if $x > T$, pesticide is sprayed and $u = 1$.",
             "When $x > T$, control is applied, i.e., $u = 1$; otherwise $u = 0$.",
             "where $u = 0$ if the pest density $x < T$ and $u = 1$ if the pest density $x > T$.",
             "If $x < T$, nothing is sprayed and $u = 0$. Once $x$ exceeds $T$, we set $u = 1$.",
             "If $x$ does not exceed 5, we rest and $u = 0$. If $x$ is greater than 5, we spray, so $u = 1$.",
             "$u = 1$ if $x > T$, otherwise $u = 0$.",
             "$u = 1$ if $x > T$ and $0$ otherwise.",
             "$u = 1$ if $x > T$; otherwise it is 0.",
             "$u$ is 1 if $x > T$ and 0 if $x < T$.",
             "\nwhere u = 1 if x > T and 0 otherwise",
             "\nIf x < T, we rest and u = 0; if x > T, we spray and u = 1.",
             "当$x<T$时，$u=0$；当$x>T$时，喷洒杀虫剂，即$u=1$。",
             "当害虫密度$x<T$时，$u=0$；当害虫密度$x>T$时，$u=1$。",
             "其中$u=1$表示喷洒农药（$x>T$），$u=0$表示不喷洒（$x<T$）。",
             "若$x$不超过$T$，则$u=0$；若$x$超过$T$，则$u=1$。",
             "当$x>T$时，$u$取1，否则为0。",
         }) {
        EXPECT_THAT(texRates(texControl(prose), {{"x", 4}}), ElementsAre(0)) << prose;
        EXPECT_THAT(texRates(texControl(prose), {{"x", 6}}), ElementsAre(-6)) << prose;
    }
    EXPECT_THAT(texRemarks(texControl("If $x < T$, we rest and $u = 0$; if $x > T$, we spray and $u = 1$.")),
                HasSubstr("'u' is read as a switch"));
}

TEST(LatexProse, AnIndexOrASecondSystemMaySwitch) {
    for (const std::string latex :
         {"$$x' = -b_i x$$ where $i = 1$ for $x < T$ and $i = 2$ for $x > T$. $b_1 = 1$, $b_2 = 3$, $T = 5$.",
          "When $x < T$ we have $$x' = -x.$$ Once the density exceeds the threshold $T$, $$x' = -3x.$$ $T = 5$."}) {
        EXPECT_THAT(texRates(latex, {{"x", 4}}), ElementsAre(-4)) << latex;
        EXPECT_THAT(texRates(latex, {{"x", 6}}), ElementsAre(-18)) << latex;
    }
}

TEST(LatexProse, AValueThatChangesUnderUnreadConditionsIsRefused) {
    for (const std::string prose :
         {"$u = 0$ below the threshold $T$ and $u = 1$ above it.", "当$x>50$时，$u=0.1$，否则不捕获。",
          "$u = 0$ unless $x > T$, in which case $u = 1$.", "$u = 0.2$. When $x > T$, we raise it to $u = 0.5$.",
          "$u = 0$ until $x$ reaches $T$, and $u = 1$ afterwards.", "$u = 0$ for $t < 10$, and afterwards $u = 1$.",
          "If $x > T$ does not hold, we rest and $u = 0$; otherwise $u = 1$.",
          "$u = 1$ when $x$ exceeds twice $T$, and 0 otherwise.",
          "$u = 0$ if the density is below the threshold, and $u = 1$ if it is above."})
        EXPECT_THAT(texRefusal(texControl(prose)), HasSubstr("write it as u = \\begin{cases}")) << prose;
}

TEST(LatexProse, EachUnusedThresholdIsReportedOnce) {
    const std::string remark =
        ": this condition is not part of the model, so a threshold may be missing; write a switch with cases\n";
    const auto remarks = [](const std::string& prose) { return texRemarks(texControl("$u = 2$.\n" + prose)); };
    EXPECT_EQ(remarks("When $x > T$, $u$ is halved. For $x < T$ it is not, nor for $x - T < 0$."), "2:7" + remark);
    EXPECT_EQ(remarks("Let $2x \\ge 7$."), "2:6" + remark);
    EXPECT_EQ(remarks("Let $H(x) < 0$, $H(x) = x - T$."), "2:6" + remark);
    EXPECT_EQ(remarks("$G = \\{x : x > T\\}$"), "2:12" + remark);
    EXPECT_EQ(remarks("When $t > 10$, it doubles."), "2:7" + remark);
    EXPECT_EQ(remarks("当害虫数量超过$T$时，喷药。"), "2:7" + remark);
    EXPECT_EQ(remarks("$x \\ge 0$, $x(0) < 5$, $t > 0$, $0 < u < 3$. If $R_0$ exceeds 1, it persists."), "");
    EXPECT_EQ(remarks("\\begin{proof} $x < T$ \\end{proof}"), "");
    EXPECT_EQ(texRemarks(texControl("$u = 1$ if $x > T$ and 0 otherwise. Orbits with $T - x > 0$ rest.")), "");
}

TEST(LatexProse, AnAccountOfResultsIsNoSwitch) {
    for (const std::string prose : {"For $b = 1$ we find $x < 5$. For $b = 3$ we find $x > 5$.",
                                    "Unless otherwise stated, $b = 1$ and orbits keep $x < 5$."})
        EXPECT_EQ(texValue(prose), "b = 1") << prose;
}

double texNumber(const std::string& prose) {
    return texRates("$$x' = bx$$ " + prose, {{"x", 1}})[0];
}

std::string texTable(const std::string& rows) {
    return "\\begin{tabular}{lll}" + rows + "\\end{tabular}";
}

TEST(LatexProse, ScalesAndValuesInWordsAreRead) {
    const std::map<std::string, double> values{{"$b = 2$ million cells", 2e6},
                                               {R"($b = 2\text{ million}$)", 2e6},
                                               {"$b = 5$ per cent", 0.05},
                                               {"$b=1.5$千万人", 1.5e7},
                                               {"$b=2$‰。", 0.002},
                                               {"$b=5$/10万", 5e-5},
                                               {"$b=5$千克", 5},
                                               {"\n取 b=5％。", 0.05},
                                               {"\nb = 5%, c = 3", 0.05},
                                               {"$b = 1$/365.", 1.0 / 365},
                                               {R"($b = 2$ $\times$ $10^{4}$)", 2e4},
                                               {"$b = 10~000$", 1e4},
                                               {texTable(R"(Name & Value & Unit \\ $b$ & 2 & $10^6$ cells)"), 2e6},
                                               {texTable(R"($b$ & 5 & \%)"), 0.05},
                                               {texTable(R"(参数 & 单位 & 取值 \\ $b$ & 万人 & 2)"), 2e4},
                                               {texTable("$b$ & 增长率 & 0.5/天"), 0.5},
                                               {"The rate $b$ is 0.5, and", 0.5},
                                               {"$b$ is set to $200$ and", 200},
                                               {"We set $b$ to -3.", -3},
                                               {"$a$, $b$ and $c$ are 3, 2 and 4, respectively.", 2},
                                               {R"(接种率$b$为2\%，)", 0.02},
                                               {"阈值$b$取为$120$。", 120},
                                               {"$c$和$b$分别为0.05和0.2。", 0.2},
                                               {"$1/b = 4$ days", 0.25},
                                               {R"($\frac{1}{b} = 4$)", 0.25},
                                               {"$b^{-1} = 25000$", 4e-5}};
    for (const auto& [prose, value] : values) {
        EXPECT_DOUBLE_EQ(texNumber(prose), value) << prose;
        EXPECT_EQ(texRemarks("$$x' = bx$$ " + prose), "") << prose;
    }
    for (const std::string prose : {"$b$ is 2 times larger", "The unit of $b$ is 1/day.", "$b$ is 1 minus the efficacy",
                                    "$b$为2019年的出生率", R"($b$ is $2\pi$-periodic)", "$1/b = 0$"})
        EXPECT_EQ(texValue(prose), "b = ?") << prose;
}

TEST(LatexProse, RangesAndDoubtfulScalesAreReported) {
    for (const std::string& prose : std::vector<std::string>{"$b = 0.1$--$0.3$", "$b = 0.1$ to 0.3", "$b = 10~20$",
                                                             "$b=0.1$至0.3", texTable("$b$ & 0.1～0.3")}) {
        EXPECT_EQ(texValue(prose), "b = ?") << prose;
        EXPECT_THAT(texRemarks("$$x' = bx$$ " + prose), HasSubstr("'b' is given as a range")) << prose;
    }
    for (const std::string& prose :
         std::vector<std::string>{"$b = 5$ per 1000", "$b = 5$ (in millions)", "$b=5$/万人", R"($b = 5 \pm 1\%$)",
                                  texTable(R"(Name & Value ($\times 10^{-3}$) \\ $b$ & 5)"),
                                  texTable(R"($a$ & $b$ \\ 1 & 5 \\ day & \%)")}) {
        EXPECT_EQ(texValue(prose), "b = 5") << prose;
        EXPECT_THAT(texRemarks("$$x' = bx$$ " + prose), HasSubstr("a scale stands near the value of 'b'")) << prose;
    }
    EXPECT_THAT(texRemarks("$$x' = bx$$ $b = 1$ or 2."), HasSubstr("given more than once"));
}

TEST(LatexProse, TheIndexZeroMarksAStartUnlessTheModelUsesIt) {
    const std::string values = " $(S_0, I_0) = (900, 5)$";
    EXPECT_THAT(texText("$$S' = -I, I' = S$$" + values), HasSubstr("start S = 900, I = 5"));
    EXPECT_EQ(texText("$$S' = S_0 - I, I' = S$$" + values), "S' = S0 - I\nI' = S\n\nS0 = 900\n");
    EXPECT_EQ(texText("$$I' = -I, R' = I$$ $R_0 = 2$"), "I' = -I\nR' = I\n");
}

TEST(LatexProse, AValueForAProductOfVariablesIsReported) {
    EXPECT_THAT(texRemarks("$$E' = -ET, T' = E$$ $ET = 5$"), HasSubstr("1:23: 'ET' is read as a product"));
}

} // namespace
} // namespace switchplane
