// LaTeX formulas: derivatives, names, products and functions. Expected numbers are the closed forms, written in C++.
#include "tests/core/latex_support.h"

#include <numbers>

namespace switchplane {
namespace {

/// The right side of x' = …, as `.eqs` text.
std::string texFormula(const std::string& right, const std::string& more = "") {
    return texFirstLine("$$x' = " + right + "$$ " + more).substr(std::string("x' = ").size());
}

TEST(LatexFormulas, EverySpellingOfADerivativeIsRead) {
    for (const std::string left : {R"(\frac{dS}{dt})",
                                   R"(\dfrac{\mathrm{d}S(t)}{\mathrm{d}t})",
                                   R"(\frac{{\rm d}S}{{\rm d}t})",
                                   R"(\frac{\rm dS}{\rm dt})",
                                   R"(\frac{{{\rm{d}}S}}{{{\rm{d}}t}})",
                                   R"(\frac{\text{d}S}{\text{d}t})",
                                   R"(\frac{d}{dt}S)",
                                   R"(\frac{d}{dt}\left(S(t)\right))",
                                   R"({dS \over dt})",
                                   "dS/dt",
                                   "dS(t)/dt",
                                   R"(\mathrm{d}S/\mathrm{d}t)",
                                   R"(\dot S)",
                                   R"(\dot{S}(t))",
                                   R"(\overset{\cdot}{S})",
                                   "S'",
                                   "S′(t)",
                                   "Ṡ",
                                   R"(S^{\prime}(t))",
                                   R"(S^\prime)",
                                   R"(\dv{S}{t})",
                                   R"(\displaystyle\frac{d\,S}{d\,t})"})
        EXPECT_EQ(texText("\\[" + left + " = -S\\]"), "S' = -S\n") << left;
}

TEST(LatexFormulas, AnEquationIsSolvedForItsDerivative) {
    EXPECT_EQ(texFirstLine(R"(\varepsilon \dot x = y - x)"), "x' = (y - x)/epsilon");
    EXPECT_EQ(texFirstLine(R"(\frac{1}{N}\frac{dN}{dt} = r - N)"), "N' = (r - N)*N");
    EXPECT_THAT(texRates(R"(2 - \tau\dot x + x = 5x)", {{"x", 3}, {"tau", 4}}), isNear({(2 + 3 - 15) / 4.0}));
    EXPECT_THAT(texRefusal(R"(\dot x^2 = x)"), HasSubstr("solve this equation"));
}

TEST(LatexFormulas, ASecondOrderEquationBecomesTwo) {
    const std::string vanDerPol = R"($$m\ddot x - \mu(1 - x^2)\dot x + x = 0$$ $x(0) = 1$, $\dot x(0) = -2$)";
    EXPECT_THAT(texRates(vanDerPol, {{"x", 2}, {"xdot", 3}, {"m", 4}, {"mu", 5}}), isNear({3, (5 * -3 * 3 - 2) / 4.0}));
    EXPECT_THAT(texText(vanDerPol), HasSubstr("start x = 1, xdot = -2\n"));
    EXPECT_THAT(texRemarks(vanDerPol), HasSubstr("becomes the variable 'xdot'"));
}

TEST(LatexFormulas, AnotherIndependentVariableBecomesTime) {
    const std::string latex = R"(\frac{dx}{d\tau} = t x(\tau - 1) + \sin\tau)";
    EXPECT_EQ(texFirstLine(latex), "x' = t_*x(t - 1) + sin(t)");
    EXPECT_THAT(texRemarks(latex), HasSubstr("'tau' is called t"));
}

TEST(LatexFormulas, SymbolsGetTheirNames) {
    EXPECT_EQ(texFormula(R"(\eta_1 + \beta_{12} + S_x + S^* + {I^{\ast}}^2 + \bar x + \hat\beta_1 + \tilde{a})"),
              "eta1 + beta12 + S_x + Sstar + Istar^2 + xbar + betahat1 + atilde");
    EXPECT_EQ(texFormula(R"(V_{\max} + V_\text{in} + k_{-1} + S^0 + \beta' + \varphi + \mathcal{R}_0 + x^2_1 + β₂)"),
              "V_max + V_in + k_minus1 + S0 + betaprime + phi + R0 + x1^2 + beta2");
}

TEST(LatexFormulas, DifferentSymbolsKeepDifferentNames) {
    EXPECT_EQ(texFormula(R"(\varphi\phi + \varepsilon\epsilon + \mathcal{R}R + S^0 S_0)"),
              "varphi*phi + varepsilon*epsilon + calR*R + S_sup0*S0");
    const std::string alike = R"($$x' = \bar{y} + \mathrm{ybar} + a_{1,2} + a_{12} + \mathrm{in} + \pi$$ $\pi = 2$)";
    EXPECT_THAT(parseModel(texText(alike), "test")->parameters, SizeIs(6));
    EXPECT_THAT(texRemarks(alike), HasSubstr("'pi' is called 'pi_'"));
    EXPECT_THAT(texRates(R"($$x' = \mathrm{abs}\,|x|$$ $\mathrm{abs} = 3$)", {{"x", -2}}), isNear({6}));
}

TEST(LatexFormulas, LettersMultiplyUnlessTheTextMakesThemOneName) {
    EXPECT_EQ(texFormula("axy/(1 + wx)"), "a*x*y/(1 + w*x)");
    EXPECT_EQ(texFormula("rx(1 - x/K)"), "r*x*(1 - x/K)");
    EXPECT_EQ(texFormula("aET - x"), "a*E*T - x");
    EXPECT_EQ(texFormula("aET - x", "$ET = 40$"), "a*ET - x");
    EXPECT_EQ(texFormula(R"(\mathrm{ET}x + \mathit{rate} + \Delta T)"), "ET*x + rate + DeltaT");
    EXPECT_EQ(texFormula("rKx", "$r = 1$, $K = 2$, so $rK = 2$"), "r*K*x");
    EXPECT_EQ(texFirstLine(R"($$S' = -SI, I' = SI$$ the $\mathrm{SI}$ model has $SI = 0$)"), "S' = -S*I");
}

TEST(LatexFormulas, BracketsHoldATimeArgumentsOrAFactor) {
    EXPECT_EQ(texFormula(R"(x(t - \tau)(1 - x(t)) + x^2(t - 1) + x(1 + \cos t))"),
              "x(t - tau)*(1 - x) + x(t - 1)^2 + x*(1 + cos(t))");
    EXPECT_EQ(texFormula("f(x) + f(1 - x)", "$f(u) = u^2$"), "f(x) + f(1 - x)");
    EXPECT_EQ(texFormula(R"(\alpha(1 - m))", R"($\alpha(x) = x^2$)"), "alpha(x)*(1 - m)");
    EXPECT_EQ(texText("$$x' = f(x)$$ $f(u) = 2$"), "x' = f(x)\nf(u) = 2\n");
    EXPECT_EQ(texFormula("p(1 - x)", R"($p = 2$ and $p(\lambda) = \lambda^2 + 1$)"), "p*(1 - x)");
    EXPECT_EQ(texText(R"($$x' = -N(t - 1)/N$$ where $N(t) = 1 + x(t)$)"), "x' = -N(t - 1)/N(t)\nN(t) = 1 + x(t)\n");
}

TEST(LatexFormulas, AnUndefinedFunctionIsNeverSilentlyAFactor) {
    for (const std::string call :
         {"g(x)", "f(x, y)", R"(\beta(t))", R"(u(t - \tau))", "f(x/K)", R"(\mathrm{sat}(x + 1))"})
        EXPECT_THAT(texRefusal("x' = " + call), testing::AllOf(testing::StartsWith("1:"), HasSubstr("is not defined")));
    EXPECT_THAT(texRemarks("x' = x(y), y' = 1"), HasSubstr("'x' is read as a factor"));
    EXPECT_THAT(texRemarks("x' = f(x - y)"), HasSubstr("'f' is read as a factor"));
    EXPECT_EQ(texFormula("H(x - a)", "where $H$ is the Heaviside function"), "step(x - a)");
}

TEST(LatexFormulas, APowerOfEIsTheExponential) {
    EXPECT_EQ(texFormula(R"(e^{-\mu\tau}x + \mathrm{e}^x + e^2)"), "exp(-mu*tau)*x + exp(x) + exp(2)");
    EXPECT_EQ(texRemarks("x' = e^{-x}"), "");
    EXPECT_EQ(texFormula("e^{-x} + e^2 + ex"), "exp(-x) + e^2 + e*x");
    EXPECT_THAT(texRemarks("x' = e^{-x} + ex"), HasSubstr("1:6: this power of e is read as exp"));
}

TEST(LatexFormulas, FunctionsAndNumbersMatchTheirClosedForms) {
    const double x = 0.7;
    const double t = 1.3;
    const std::map<std::string, double> formulas{
        {R"(\frac12 x + \tfrac x3)", x / 2 + x / 3},
        {R"(\sqrt[3]{x} + \sqrt x\sqrt{x + 1})", std::cbrt(x) + std::sqrt(x * (x + 1))},
        {R"(|x - 1| + \left|1 - |{-x}|\right| + 2\lvert x\rvert)", 0.3 + 0.3 + 2 * x},
        {R"(\sin x\cos x + \sin^2 x + \sin(x)^2 + \sin x^2)",
         std::sin(2 * x) / 2 + 1 - std::cos(2 * x) + std::sin(x * x)},
        {R"(\cos 2\pi t + \tan^{-1} x + \cot x)", std::cos(2 * std::numbers::pi * t) + std::atan(x) + 1 / std::tan(x)},
        {R"(\ln x + \log_{10} x + \log_2 x + \exp\{-x\} + exp(x))",
         std::log(x) + std::log10(x) + std::log2(x) + 2 * std::cosh(x)},
        {R"(\max\{0, x, 1\} + \min\left(x, 0\right) + \operatorname{sgn}(-x) + (x - 1)^+)", 0},
        {R"(2\times10^{-5} + 3\cdot 10^2 + 4\,10^{-1} + 1e-3 + 1{,}000 + 0{,}5 + .25)", 1301.15102},
        {R"(1/2 \times 10^{2} - -x + 2 \cdot -x)", 50 - x},
        {R"(-\underbrace{x + 1}_{\text{two terms}} + 2{x + 1})", x + 2},
        {R"(x^\frac12 + \underbrace{x}_\text{growth})", std::sqrt(x) + x},
        {"x² − 2×x", x * x - 2 * x}};
    for (const auto& [formula, value] : formulas)
        EXPECT_THAT(texRates("$$x' = " + formula + "$$", {{"x", x}, {"t", t}}), isNear({value})) << formula;
}

TEST(LatexFormulas, AnArgumentWithoutBracketsIsRemarkedOnIfItCouldEndElsewhere) {
    EXPECT_EQ(texRemarks(R"(x' = \cos\omega t + \sin 2x + \sin x\cos x)"), "");
    EXPECT_EQ(texFormula(R"(\cos\omega t\, x)"), "cos(omega*t)*x");
    EXPECT_THAT(texRemarks(R"(x' = \sin x/2)"), HasSubstr("has no brackets, and is read as x"));
}

TEST(LatexFormulas, AMacroWhoseArgumentsAreCutOffIsRefused) {
    for (const char* text : {R"(x' = -\od)", R"(x' = -\pdv x)", R"(\def\f#1{\frac{#1}{#1}} x' = \f)"})
        EXPECT_THROW(static_cast<void>(translateLatex(text)), TextError) << text;
}

TEST(LatexFormulas, WhatIsNotUnderstoodIsRefusedAtItsPlace) {
    const std::map<std::string, std::string> refusals{
        {"x' = a/bc", "1:9: a product after '/'"},
        {"x' = 1 +\n  \\int_0^t x(s) ds", "2:3: integrals"},
        {R"(x' = \sum_{j=1}^n x_j)", R"(1:6: '\sum')"},
        {R"(\frac{\partial u}{\partial t} = u)", "1:1: partial derivatives"},
        {R"({}^C D_t^\alpha x = -x)", "fractional derivatives"},
        {R"(\frac{d^q x}{dt^q} = -x)", "1:1: fractional derivatives"},
        {R"(dS = -S dt + \sigma S dB(t))", "1:1: equations with noise"},
        {R"(\dot x = -x + \dot W)", "1:15: 'W' is differentiated here"},
        {R"(x' = x, t \neq nT \\ x(t^+) = x/2, t = nT)", "impulses"},
        {R"(\dot{\mathbf x} = A\mathbf x)", "a vector or a matrix"},
        {R"(\dot x_i = -x_i, \quad i = 1, 2)", "running index"},
        {R"(x' = \foo{x})", R"(1:6: the command '\foo')"},
        {"x' = 0,5x", "1:7: a comma between digits"},
        {R"(x' = \beta.x)", "1:11: '.'"},
        {"x' = k1 x", "1:7: 'k1' is ambiguous"},
        {"x' = {x + 1}^2", "1:6: braces"},
        {"x' = (1 - x", "1:6: this '(' is never closed"},
        {"x' = x(t/2)", "only at t or at t minus a delay"},
        {"x' = ", "ends too early"},
        {"$a = 1$", "no differential equation"}};
    for (const auto& [latex, message] : refusals)
        EXPECT_THAT(texRefusal(latex), HasSubstr(message)) << latex;
}

/// A formula as an author might set it, with its value at x = 0.7, β = 1.3 and k₁ = 0.4.
struct TexSample {
    enum Binding { Sum, Product, Factor, Atom };
    std::string latex;
    double value;
    Binding binding;

    /// After a name, round brackets around anything but a sum would be read as arguments.
    [[nodiscard]] std::string bound(Binding needed, bool followsName = false) const {
        if (binding >= needed)
            return latex;
        const bool isRound = *rc::gen::arbitrary<bool>() && (!followsName || (binding == Sum && latex[0] != '-'));
        return isRound ? "\\left(" + latex + "\\right)" : "\\bigl[" + latex + "\\bigr]";
    }
};

TexSample anyTexSample(int depth) {
    if (depth == 0)
        return *rc::gen::element(TexSample{"x", 0.7, TexSample::Atom}, TexSample{"x(t)", 0.7, TexSample::Atom},
                                 TexSample{"\\beta ", 1.3, TexSample::Atom}, TexSample{"k_{1}", 0.4, TexSample::Atom},
                                 TexSample{"2.5", 2.5, TexSample::Product});
    const TexSample a = anyTexSample(*rc::gen::inRange(0, depth));
    const TexSample b = anyTexSample(depth - 1);
    const auto factor = [](const TexSample& s) { return s.bound(TexSample::Factor); };
    const auto divisor = [&] {
        RC_PRE(std::abs(b.value) > 1e-3);
        return b.value;
    };
    switch (*rc::gen::resize(100, rc::gen::inRange(0, 11))) {
    case 0: return {a.latex + " + " + b.bound(TexSample::Product), a.value + b.value, TexSample::Sum};
    case 1: return {a.latex + "-" + b.bound(TexSample::Product), a.value - b.value, TexSample::Sum};
    case 2: return {"-" + b.bound(TexSample::Product), -b.value, TexSample::Sum};
    case 3: return {factor(a) + " " + b.bound(TexSample::Factor, true), a.value * b.value, TexSample::Product};
    case 4: return {factor(a) + "\\cdot " + factor(b), a.value * b.value, TexSample::Product};
    case 5: return {"\\frac{" + a.latex + "}{" + b.latex + "}", a.value / divisor(), TexSample::Factor};
    case 6: return {factor(a) + "/" + factor(b), a.value / divisor(), TexSample::Product};
    case 7: return {b.bound(TexSample::Atom, true) + "^2", b.value * b.value, TexSample::Factor};
    case 8: return {"e^{-\\left|" + b.latex + "\\right|}", std::exp(-std::abs(b.value)), TexSample::Factor};
    case 9:
        return {"\\beta^{\\sin\\left(" + b.latex + "\\right)}", std::pow(1.3, std::sin(b.value)), TexSample::Factor};
    default: return {"\\sqrt{1 + " + b.bound(TexSample::Atom) + "^{2}}", std::hypot(1, b.value), TexSample::Factor};
    }
}

RC_GTEST_PROP(LatexFormulas, APrintedFormulaReadsBackWithItsValue, ()) {
    const TexSample sample = anyTexSample(5);
    RC_PRE(std::abs(sample.value) < 1e6);
    const double rate = texRates("\\[ \\dot x = " + sample.latex + " \\] $\\beta = 1.3, k_1 = 0.4$", {{"x", 0.7}})[0];
    RC_LOG() << sample.latex;
    RC_ASSERT(std::abs(rate - sample.value) <= 1e-9 * (1 + std::abs(sample.value)));
}

} // namespace
} // namespace switchplane
