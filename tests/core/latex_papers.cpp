// Whole texts in LaTeX: environments, macros, values in prose and tables, and the limits.
#include "tests/core/latex_support.h"

namespace switchplane {
namespace {

std::string texRepeated(const std::string& text, int count) {
    std::string result;
    for (int i = 0; i < count; ++i)
        result += text;
    return result;
}

TEST(LatexPapers, EveryEnvironmentGivesTheSameSystem) {
    for (const std::string latex : {
             R"(\begin{align*} x' &= y - x, \label{a} \\[2mm] y' &= -x. \nonumber \end{align*})",
             R"(\begin{eqnarray} x' & = & y \nonumber \\ & & {} - x \\ y' & = & -x \end{eqnarray})",
             R"(\begin{alignat}{2} x' &= y - x, &\qquad y' &= -x \tag{1} \end{alignat})",
             R"(\begin{gather} x' = y - x \equiv f(x, y) \\ y' = g(x, y) := -x \end{gather})",
             R"(\begin{multline} x' = y - \\ x, \quad y' = -x \end{multline})",
             R"(\begin{equation}\begin{split} x' ={}& y \\ & - x; \\ y' ={}& -x \end{split}\end{equation})",
             R"(\[ \left\{ {\begin{array}{*{20}{l}} {x' = y - x,} \\ {y' = -x} \end{array}} \right. \quad (2.1) \])",
             R"(\begin{numcases}{} x' = y - x & \text{(prey)} \\ y' = -x & \text{predator} \end{numcases})",
             R"(\begin{subequations} \begin{equation} x' = y - x \end{equation}
                \begin{equation} y' = -x \end{equation} \end{subequations})",
             R"($$\begin{dcases} x' = y - x, & t > 0, \\ y' = -x, & x, y \ge 0 \end{dcases}$$)",
             R"($$\frac{d}{dt}\begin{pmatrix} x \\ y \end{pmatrix} = \begin{pmatrix} y - x \\ -x \end{pmatrix}$$)",
             R"(Let \(x' = y - x\) and $y' = -x$. % $z' = 1$)",
             "\\dot x = y\r\n  - x\r\n\\dot y = -x\r\n",
             "方程为 $$x′＝y－x，y′＝－x。$$",
             R"(\newcommand{\rate}[2][t]{\frac{d#2}{d#1}} \def\be{\begin{equation}} \def\ee{\end{equation}}
                \let\minus=- \be \rate{x} = y \minus x, \rate y = -x \ee)",
         })
        EXPECT_EQ(texText(latex) + texRemarks(latex), "x' = y - x\ny' = -x\n") << latex;
}

TEST(LatexPapers, ValuesAreFoundInProseAndTables) {
    const std::map<std::string, std::string> values{
        {"$a = 1, b = 0.5$", "b = 0.5"},
        {"$a = b = c = 2$", "b = 2"},
        {R"($a = 1 \; b = 2$)", "b = 2"},
        {"$(a, b) = (1, -2)$", "b = -2"},
        {"$b$ = 0.5.", "b = 0.5"},
        {R"($b =$ 2 $\times 10^{-3}$)", "b = 0.002"},
        {R"($b = 5$\%)", "b = 0.05 # 5%"},
        {R"($b = \frac{1}{4}$)", "b = 0.25 # 1/4"},
        {R"($b = 1/(2 \times 4)\,\mathrm{day}^{-1}$)", "b = 0.125 \"day^-1\" # 1/(2*4)"},
        {R"($b \approx 10,000 \pm 5$)", "b = 10000"},
        {R"($b = R/c = 3$)", "b = 3"},
        {"\nwhere b = 3 is the rate", "b = 3"},
        {"其中 b＝3。", "b = 3"},
        {R"(where $b = \ln 2/T$)", "b = ln(2)/T"},
        {R"(\begin{tabular}{lll} Symbol & Source & Value \\ \hline $b$ & 2019 & 0.2 per day \end{tabular})",
         "b = 0.2 \"per day\""},
        {R"(\begin{tabular}{cc} $a$ & $b$ \\ 1 & $2$ \end{tabular})", "b = 2"},
        {R"($b = 2\mathrm{ET}$, $\mathrm{ET} = 3$)", "b = 2*ET"},
        {"$b > 0$", "b = ?"},
        {"$b = 0.1-0.5$", "b = ?"},
        {"If $b = 0$, nothing happens.", "b = ?"},
        {"If $b = 1$, it decays. We take $b = 2$.", "b = 2"},
        {"Hence $b = r/2q$.", "b = ?"},
        {R"(At rest $b = \beta S^*$.)", "b = ?"},
        {R"(\begin{proof} Take $b = 7$. \end{proof})", "b = ?"}};
    for (const auto& [prose, line] : values)
        EXPECT_EQ(texValue(prose), line) << prose;
}

TEST(LatexPapers, TheFirstOfSeveralValuesIsTakenWithARemark) {
    for (const std::string prose : {"$b = 1$, and later $b = 2$", "$b = 1, 2, 3$"}) {
        EXPECT_EQ(texValue(prose), "b = 1");
        EXPECT_THAT(texRemarks("$$x' = -bx$$ " + prose), HasSubstr("'b' is given more than once"));
    }
    EXPECT_THAT(texRefusal("$$x' = -bx$$ $b = 1,250,500$"), HasSubstr("a comma between digits"));
    EXPECT_EQ(texRemarks("$$x' = -bx$$ $b = 1$, and again $b = 1.0$"), "");
    EXPECT_THAT(texRemarks("$$x' = -bx$$ $b = 2c$, $c = b/2$"), HasSubstr("goes in a circle"));
}

TEST(LatexPapers, StartsAndHistoriesAreKept) {
    EXPECT_THAT(texText("$$S' = -I, I' = S$$ $S(0) = S_0 > 0$, $I(0) = 2$, $S_0 = 5$"),
                HasSubstr("S0 = 5\nstart S = S0, I = 2\n"));
    EXPECT_EQ(texText("$$S' = -S$$ $S(0) = S_0$"), "S' = -S\n");
    EXPECT_THAT(texRemarks("$$S' = -I, I' = S$$ $S(0) = 5$"), HasSubstr("'I' has no initial value"));
    EXPECT_EQ(texText(R"($$x' = -x(t - 1)$$ $x(\theta) = 1 + \theta$ for $\theta \in [-1, 0]$)"),
              "x' = -x(t - 1)\nhistory x = 1 + t\n");
}

TEST(LatexPapers, OnlyTheModelIsTakenFromAWholePaper) {
    const std::string paper = R"(\documentclass[a4paper]{article}
        \usepackage[margin=2cm]{geometry}
        \renewcommand{\d}{\mathrm{d}} \DeclareMathOperator{\sgn}{sgn}
        \begin{document}
        \begin{abstract} We use Lyapunov functions for $\dot x = f(x)$, at a cost of \$5. \end{abstract}
        \section{The model} \includegraphics[width=3cm]{flow}
        \begin{align}
            \frac{\d S}{\d t} &= \Lambda - \beta SI/N - \mu S, \\
            \frac{\d I}{\d t} &= \beta SI/N - (\gamma + \mu) I,
        \end{align}
        where $N = S + I + R$ and $\beta > 0$. The recovered follow
        \[ \frac{\d R}{\d t} = \gamma I - \mu R \sgn R. \]
        Adding up, \[ \frac{\d N}{\d t} = \Lambda - \mu N. \]
        \section{Analysis}
        Here $R_0 = \frac{\beta}{\gamma + \mu}$ and $E^* = (S^*, I^*, R^*)$. On $I = 0$ we have $\dot I = 0$.
        \begin{theorem} If $\gamma = 0$, then $\lim_{t\to\infty} \int_0^t I = \infty$. \end{theorem}
        \begin{proof} With $\Lambda = \beta S^* I^* + \mu S^*$, \[ \frac{\d V}{\d t} = -\sum_i x_i^2 \le 0. \] \end{proof}
        \section{Simulations}
        We take $\Lambda = 2$, $\beta = 0.6$, $\gamma = 0.2$ and $\mu = 0.1$.
        \section{Without births}
        \[ \frac{\d S}{\d t} = -\beta SI \]
        \end{document})";
    EXPECT_EQ(texText(paper), "S' = Lambda - beta*S*I/N - mu*S\n"
                              "I' = beta*S*I/N - (gamma + mu)*I\n"
                              "R' = gamma*I - mu*R*sign(R)\n"
                              "N = S + I + R\n\n"
                              "Lambda = 2\nbeta = 0.6\ngamma = 0.2\nmu = 0.1\n");
    EXPECT_EQ(texRemarks(paper), "12:12: this equation is taken as part of the system on line 8\n"
                                 "21:12: only the first system is read; the equations from here on are left out\n");
}

TEST(LatexPapers, NestingAndSizeAreLimited) {
    for (const std::string opening : {"(", "{", "\\frac{1}{", "\\sqrt{", "x^{", "\\sin ", "|", "\\mathrm{", "\\bar{"})
        EXPECT_THAT(texRefusal("$$x' = " + texRepeated(opening, 5000) + "x$$"), HasSubstr("nests more than 100 deep"));
    EXPECT_EQ(texFirstLine("x' = " + texRepeated("(", 90) + "x" + texRepeated(")", 90)), "x' = x");
    EXPECT_NE(texRefusal("x" + texRepeated("'", 5000) + " = 1"), "accepted");
    EXPECT_THAT(texRefusal(std::string(2'000'000, ' ')), HasSubstr("1 MiB"));
    EXPECT_THAT(texRefusal("\\def\\a{\\a\\a}\n\\a"), HasSubstr("2:1: the macro '\\a' uses itself"));
    EXPECT_THAT(texRates("x' = x" + texRepeated(" + x", 5000), {{"x", 1}}), ElementsAre(5001));
    std::string chain = "$$x' = a_{0}$$";
    for (int i = 0; i < 500; ++i)
        chain += fmt::format("$a_{{{}}} = 2a_{{{}}}$", i, i + 1);
    EXPECT_THAT(texRefusal(chain), HasSubstr("too deeply nested"));
}

} // namespace
} // namespace switchplane
