#include "tests/core/bare.h"

#include <numbers>

namespace switchplane {
namespace {

/// Those of one kind, as the parameter p varies.
std::vector<Bifurcation> pointsAlongP(Bifurcation::Kind kind, const std::string& text, Interval range) {
    auto points = Bare(text).branches("p", range).bifurcations;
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

std::optional<Criticality> pseudoHopfOf(const std::string& text, Interval range = {-0.05, 0.06}) {
    return pointsAlongP(Bifurcation::Kind::PseudoHopf, text + "\np = 0.01", range).at(0).criticality;
}

TEST(PseudoHopfCriticality, PassingTangenciesGoByTheQuadraticTerms) {
    // Above, y + u²/2 + bu³/3 is constant, so for b > 0 an orbit lands farther out than it left.
    const auto fusedFocus = [](double b) {
        return fmt::format("x' = if(y > 0, -1, 1)\ny' = if(y > 0, x - p + ({})*(x - p)^2, x)", b);
    };
    EXPECT_EQ(pseudoHopfOf(fusedFocus(1)), Criticality::Subcritical);
    EXPECT_EQ(pseudoHopfOf(fusedFocus(-1)), Criticality::Supercritical);
    EXPECT_EQ(pseudoHopfOf(fusedFocus(0)), Criticality::Degenerate);
}

TEST(PseudoHopfCriticality, ALastingPseudoFocusGoesByTheQuarticTerms) {
    // A turn changes the energy x²/2 + |y| by the integral of the even terms over a symmetric range of x.
    const auto focus = [](const std::string& terms) {
        return fmt::format("x' = if(y > 0, -1, 1)\ny' = if(y > 0, x + p*x^2 + {}, x)", terms);
    };
    EXPECT_EQ(pseudoHopfOf(focus("x^4")), Criticality::Subcritical);
    EXPECT_EQ(pseudoHopfOf(focus("5*x^3 - 0.1*x^4")), Criticality::Supercritical);
    EXPECT_EQ(pseudoHopfOf(focus("5*x^3")), Criticality::Degenerate);
    // Here both sides have large even terms, and they differ only at the fourth order.
    EXPECT_EQ(pseudoHopfOf("x' = if(y > 0, -1, 1)\ny' = x + 3*x^2 + if(y > 0, p*x^2 - 0.01*x^4, 0)"),
              Criticality::Supercritical);
}

TEST(PseudoHopfCriticality, ACornerGoesByTheTermAfterItsRatio) {
    // At p = 0, |x| + |y| changes at the rate ∓|x|.
    const std::string turn = "y' = sign(x)\nx' = -sign(y) + p*sign(x)";
    EXPECT_EQ(pseudoHopfOf(turn + " - x"), Criticality::Supercritical);
    EXPECT_EQ(pseudoHopfOf(turn + " + x"), Criticality::Subcritical);
    EXPECT_EQ(pseudoHopfOf(turn), Criticality::Degenerate);
}

std::optional<Equilibrium::Type> boundaryTypeOf(const std::string& text) {
    return pointsAlongP(Bifurcation::Kind::Boundary, text + "\np = 1", {-1, 1.3}).at(0).equilibrium;
}

TEST(BoundaryEquilibrium, HasTheTypeOfTheFieldThatVanishes) {
    using Type = Equilibrium::Type;
    const auto below = [](const std::string& first, const std::string& second) {
        return fmt::format("x' = if(y > p, 1, {})\ny' = if(y > p, -1, {})", first, second);
    };
    EXPECT_EQ(boundaryTypeOf(below("-x - 2*y", "3*x - y")), Type::Focus);
    EXPECT_EQ(boundaryTypeOf(below("3*x + y", "x + 2*y")), Type::Node);
    EXPECT_EQ(boundaryTypeOf(below("x + 2*y", "3*x - y")), Type::Saddle);
    EXPECT_EQ(boundaryTypeOf(below("-2*y", "x")), Type::Centre);
    // The roots of λ = −a·exp(−λ) are real for a < 1/e.
    EXPECT_EQ(boundaryTypeOf("x' = if(x > p, -1, -0.3*x(t - 1))"), Type::Node);
    EXPECT_EQ(boundaryTypeOf("x' = if(x > p, -1, -0.4*x(t - 1))"), Type::Focus);
    EXPECT_EQ(boundaryTypeOf(below("x - 2*y", "3*x + y") + "\nz' = -z"), Type::Focus);
    // Both fields vanish, one at a node and one at a focus.
    EXPECT_EQ(boundaryTypeOf("x' = y - if(x > 0, 3*x, x)\ny' = p - x"), std::nullopt);
}

auto isDoubleTangency(double value, const Vector& state, const std::string& detail) {
    return testing::AllOf(testing::Field(&Bifurcation::value, DoubleNear(value, 1e-9 * (1 + value))),
                          testing::Field(&Bifurcation::state, isNear(state, 1e-7 * (1 + state[0]))),
                          testing::Field(&Bifurcation::detail, detail));
}

std::vector<Bifurcation> doubleTangenciesOf(const std::string& text, Interval range = {-1, 1.3}) {
    return pointsAlongP(Bifurcation::Kind::DoubleTangency, text + "\np = 1", range);
}

TEST(DoubleTangency, OpensASegmentOrAGap) {
    EXPECT_THAT(doubleTangenciesOf("x' = 1\ny' = if(y > 0, x^2 - p, 1)"),
                ElementsAre(isDoubleTangency(0, {0, 0}, "a sliding segment appears")));
    EXPECT_THAT(doubleTangenciesOf("x' = 1\ny' = if(y > 0, -1, x^2 + p)"),
                ElementsAre(isDoubleTangency(0, {0, 0}, "a gap in a sliding segment closes")));
    EXPECT_THAT(doubleTangenciesOf("x' = 1\ny' = if(y > 0, x^3 - p*x, 1)"),
                ElementsAre(isDoubleTangency(0, {0, 0}, "a sliding segment appears")));
}

TEST(DoubleTangency, IsFoundOnACurveAndAtRealMagnitudes) {
    // On y = sin x the rate above is p − cos x.
    EXPECT_THAT(doubleTangenciesOf("x' = 1\ny' = if(y > sin(x), p, 5)\ndomain x >= -2, x <= 2"),
                ElementsAre(isDoubleTangency(1, {0, 0}, "a sliding segment vanishes")));
    // The response of Monod and Haldane peaks at x = 2e5, where it is 0.1.
    EXPECT_THAT(doubleTangenciesOf("x' = x*(1 - x/1e6) - 1e-4*x*y\ndomain x >= 0\n"
                                   "y' = y*(4e4*x/(4e10 + x^2) - 0.02 - if(y > 3000, p, 0))",
                                   {0.01, 0.2}),
                ElementsAre(isDoubleTangency(0.08, {2e5, 3000}, "a gap in a sliding segment closes")));
}

TEST(DoubleTangency, NeedsTangenciesThatCollideAndAFieldThatJumps) {
    for (const std::string rate :
         {"if(y > 0, x^3 - p, 1)", "if(y > 0, x^2 + p^2, 1)", "if(y > 0, x*(x - p), 1)", "x^2 - p + if(y > 0, y, 2*y)"})
        EXPECT_THAT(doubleTangenciesOf("x' = 1\ny' = " + rate), IsEmpty()) << rate;
}

/// Rates of X and Y, written for other variables: in any units and order, shifted, and sheared along a parabola.
std::string inOtherCoordinates(const std::string& first, const std::string& second) {
    const double xUnit = std::pow(10, anyIn(-8, 8));
    const double yUnit = std::pow(10, anyIn(-8, 8));
    const double speed = std::pow(10, anyIn(-4, 4));
    const double shear = anyIn(-0.5, 0.5);
    std::array lines{fmt::format("x' = {}*F\nX = x/{} - 1\n", speed * xUnit, xUnit),
                     fmt::format("y' = {}*(G + 2*({})*X*F)\n", speed * yUnit, shear)};
    std::swap(lines[0], lines.at(*rc::gen::inRange<std::size_t>(0, 2)));
    return lines[0] + lines[1] + fmt::format("Y = y/{} - 2 - ({})*X^2\nF = {}\nG = {}\n", yUnit, shear, first, second) +
           fmt::format("domain X >= -0.5, X <= 0.5, Y >= -0.5, Y <= 0.5");
}

Criticality bySign(double growth) {
    return growth < 0 ? Criticality::Supercritical : Criticality::Subcritical;
}

TEST(HopfCriticality, IsThatOfThePlanarFormulaInAnyCoordinates) {
    checkOnCases(20, [] {
        const std::array c{anyIn(-1, 1), anyIn(-1, 1), anyIn(-1, 1), anyIn(-1, 1), anyIn(-0.3, 0.3)};
        // Guckenheimer and Holmes, formula 3.4.11.
        const double growth = 6 * c[4] + 2 * c[1] * c[0] - 2 * c[3] * c[2] - 4 * c[0] * c[2];
        RC_PRE(std::abs(growth) > 1e-3);
        const std::string text =
            inOtherCoordinates(fmt::format("p*X - Y + ({})*X^2 + ({})*X*Y + ({})*X^3", c[0], c[1], c[4]),
                               fmt::format("X + ({})*X^2 + ({})*X*Y", c[2], c[3]));
        RC_LOG() << text;
        const Bifurcation hopf = firstHopf(text, {-0.05, 0.06});
        RC_ASSERT(std::abs(hopf.value) < 1e-9);
        RC_ASSERT(hopf.criticality == bySign(growth));
    });
}

TEST(PseudoHopfCriticality, IsTheSameInAnyCoordinates) {
    checkOnCases(10, [] {
        const double growth = anyIn(0.05, 0.5) * *rc::gen::element(-1, 1);
        const std::string above = *rc::gen::arbitrary<bool>() ? fmt::format("X - p + ({})*(X - p)^2", growth)
                                                              : fmt::format("X + p*X^2 + X^3 + ({})*X^4", growth);
        const std::string text = inOtherCoordinates("if(Y > 0, -1, 1)", "if(Y > 0, " + above + ", X)");
        RC_LOG() << text;
        RC_ASSERT(pseudoHopfOf(text) == bySign(growth));
    });
}

TEST(DoubleTangency, IsTheSameInAnyCoordinates) {
    checkOnCases(10, [] {
        const std::string text = inOtherCoordinates("1 + X", "if(Y > 0, (X - 0.1)^2 - p + 0.25 + Y, 1)");
        RC_LOG() << text;
        const std::vector<Bifurcation> found = doubleTangenciesOf(text);
        RC_ASSERT(found.size() == 1U);
        RC_ASSERT(agree(found[0].value, 0.25, 1e-9) && found[0].detail == "a sliding segment appears");
    });
}

} // namespace
} // namespace switchplane
