#include "core/analysis/bifurcations/branches.h"
#include "tests/core/support.h"

#include <fmt/format.h>

#include <numbers>

namespace switchplane {
namespace {

/// Those of one kind, as the parameter p varies.
std::vector<Bifurcation> pointsAlongP(Bifurcation::Kind kind, const std::string& text, Interval range) {
    const Case model(text);
    const auto names = model.model->parameterNames();
    const auto varied = static_cast<std::size_t>(std::ranges::find(names, "p") - names.begin());
    auto points = followBranches(*model.model, {model.parameters, varied, range, model.view}).bifurcations;
    std::erase_if(points, [&](const Bifurcation& point) { return point.kind != kind; });
    return points;
}

Bifurcation firstHopf(const std::string& text, Interval range) {
    return pointsAlongP(Bifurcation::Kind::Hopf, text + "\np = 1", range).at(0);
}

double firstCoefficient(const std::string& text, Interval range) {
    return firstHopf(text, range).lyapunovCoefficient.value_or(NAN);
}

TEST(HopfCriticality, TheBrusselatorHasItsClosedForm) {
    // The cubic term of the normal form is −(2 + a²)/(2a(1 + a²)) for Kuznetsov's q = (−(ia + a²)/(1 + a²), 1).
    const double a = 1.5;
    const Bifurcation hopf = firstHopf("x' = 1.5 - (p + 1)*x + x^2*y\ny' = p*x - x^2*y", {1, 5});
    const double squaredLength = 1 + a * a / (1 + a * a);
    EXPECT_NEAR(hopf.value, 1 + a * a, 1e-8);
    EXPECT_EQ(hopf.criticality, Criticality::Supercritical);
    EXPECT_NEAR(hopf.lyapunovCoefficient.value_or(0), -(2 + a * a) / (2 * a * (1 + a * a)) / squaredLength, 1e-7);
}

TEST(HopfCriticality, LorenzIsSubcritical) {
    const Bifurcation hopf = firstHopf("x' = 10*(y - x)\ny' = x*(p - z) - y\nz' = x*y - 8/3*z", {20, 30});
    EXPECT_NEAR(hopf.value, 470.0 / 19, 1e-7);
    EXPECT_EQ(hopf.criticality, Criticality::Subcritical);
}

TEST(HopfCriticality, WrightsEquationHasItsClosedForm) {
    // Its cycle has the amplitude √(40ε/(3π − 2)) at p = π/2 + ε (Chow and Mallet-Paret, 1977), and that is 2|z| with
    // |z|² = −ε·Re λ′/(ω·l₁).
    constexpr double pi = std::numbers::pi;
    const double drift = (pi / 2) / (1 + pi * pi / 4);
    EXPECT_NEAR(firstCoefficient("x' = -p*x(t - 1)*(1 + x)", {1, 2}), -drift * (3 * pi - 2) / (5 * pi), 1e-7);
    EXPECT_EQ(firstHopf("N' = 0.002*N*(1 - N(t - p)/3e8)", {100, 1500}).criticality, Criticality::Supercritical);
}

TEST(HopfCriticality, ADelayMayDependOnTheState) {
    // With x = z·exp(iωt) + …, Lindstedt's series has the harmonic ωz²/(2i − 1) and the mean 2ω|z|². They make the
    // resonant term ω³(1 − i/2)·z|z|², which is divided by Δ′ = 1 + iω.
    const double omega = std::numbers::pi / 2;
    EXPECT_NEAR(firstCoefficient("x' = -p*x(t - 1 - x)", {1, 2}), omega * omega * (1 - omega / 2) / (1 + omega * omega),
                1e-7);
}

TEST(HopfCriticality, APseudoEquilibriumIsJudgedWithinItsSurface) {
    // On z = x² + y² the radius obeys r′ = pr + (1 − 3)r³, and r² = 2|z|².
    const std::string text = "x' = p*x - y + x*(x^2 + y^2 - 3*z)\ny' = x + p*y + y*(x^2 + y^2 - 3*z)\n"
                             "z' = if(z > x^2 + y^2, -1, 2)";
    EXPECT_NEAR(firstCoefficient(text, {-0.5, 0.6}), -4, 1e-7);
}

TEST(HopfCriticality, CentresAreDegenerate) {
    for (const std::string text :
         {"x' = p*x - y\ny' = x + p*y", "x' = y\ny' = p*(1 - x^2)*y - x", "x' = x*(1 + p*x - y)\ny' = y*(x - 1)",
          "x' = y\ny' = p*y - sin(x)", "x' = x*(0.3 + 1e-7*p*x - 2e-4*y)\ny' = y*(1e-8*x - 0.02)",
          "x' = p*x - y - x^5\ny' = x", "x' = -(p + pi/2)*x(t - 1)"})
        EXPECT_EQ(firstHopf(text, {-0.3, 0.4}).criticality, Criticality::Degenerate) << text;
}

TEST(HopfCriticality, AKinkOrADoublePairGetsNoVerdict) {
    EXPECT_EQ(firstHopf("x' = y\ny' = (p - abs(x))*y - x", {-0.3, 0.4}).criticality, std::nullopt);
    EXPECT_EQ(firstHopf("x' = p*x - y - x^3\ny' = x\nu' = p*u - v + u^3\nv' = u", {-0.3, 0.4}).criticality,
              std::nullopt);
}

} // namespace
} // namespace switchplane
