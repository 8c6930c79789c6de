// Curves of bifurcations of smooth models in two parameters, against closed forms.
#include "tests/core/bare.h"
#include "tests/core/plane_support.h"

#include <fmt/core.h>

#include <numbers>

namespace switchplane {
namespace {

using PointKind = SpecialPoint::Kind;

TEST(PlaneCurves, FollowAFoldThroughItsCusp) {
    const PlaneCase plane("a = 0 in [-1, 1.2]\nb = 0 in [-1, 1.5]\nx' = a + b*x - x^3");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("fold"));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return 27 * a * a - 4 * b * b * b; }), 1e-8);
    EXPECT_THAT(plane.endsOf(0), isNear({-std::sqrt(0.5), 1.5, std::sqrt(0.5), 1.5}));
    EXPECT_THAT(plane.pointsOf(PointKind::Cusp), isNear({0, 0}));
    EXPECT_EQ(plane.found.caveat, "");
}

TEST(PlaneCurves, EndAHopfCurveAtBogdanovTakensInAnyUnits) {
    checkOnCases(10, [] {
        // Bogdanov's normal form. Its line a = 0 goes on as neutral saddles for b > 0.
        const double unit = std::pow(10, anyIn(-6, 6));
        const double rate = std::pow(10, anyIn(-6, 3));
        const PlaneCase plane(fmt::format("a = 0 in [-0.3, 0.4]\nb = 0 in [-1, 0.8]\nu = x/{0}\n"
                                          "x' = {1}*{0}*y\ny' = {1}*(a + b*u + u^2 - u*y)",
                                          unit, rate));
        RC_ASSERT(plane.curveKinds() == (std::vector<std::string>{"fold", "hopf"}));
        RC_ASSERT(plane.largestOn(0, [](double a, double b) { return 4 * a - b * b; }) < 1e-8);
        RC_ASSERT(testing::Value(plane.endsOf(1), isNear({0, -1, 0, 0})));
        RC_ASSERT(testing::Value(plane.pointsOf(PointKind::BogdanovTakens), isNear({0, 0})));
        RC_ASSERT(plane.found.points.size() == 1U);
    });
}

TEST(PlaneCurves, FindTheSpecialPointsOfBazykinsModel) {
    // The values are roots of resultants, from SymPy.
    const PlaneCase plane("al = 0.3 in [0.05, 0.98]\nde = 0.15 in [0.0005, 3]\n"
                          "x' = x - x*y/(1 + al*x) - 0.01*x^2\ny' = -y + x*y/(1 + al*x) - de*y^2\n"
                          "domain x >= 0, y >= 0\nview x in [0, 105], y in [0, 20]");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("fold", "hopf", "hopf"));
    EXPECT_EQ(plane.found.curves[0].points.front(), plane.found.curves[0].points.back());
    EXPECT_THAT(plane.pointsOf(PointKind::Cusp),
                isNear({0.088767308061008, 2.8023612102684, 0.90123269193899, 0.0035684193612723}));
    EXPECT_THAT(plane.pointsOf(PointKind::BogdanovTakens),
                isNear({0.45362432777813, 0.17512759295022, 0.86070445930985, 0.0060587943940129}));
}

TEST(PlaneCurves, CloseALoopAndMarkItsBautinPoints) {
    const PlaneCase plane("a = 0 in [-1, 1]\nb = 0 in [-1, 1]\nq = x^2 + y^2\n"
                          "g = 0.25 - a^2 - b^2 + (b - 0.3)*q - q^2\nx' = g*x - y\ny' = g*y + x");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("hopf"));
    const Polyline& loop = plane.found.curves[0].points;
    EXPECT_EQ(loop.front(), loop.back());
    double length = 0;
    for (std::size_t i = 1; i < loop.size(); ++i) {
        length += (loop[i] - loop[i - 1]).length();
        EXPECT_NEAR(between(loop[i - 1], loop[i], 0.5).length(), 0.5, 2e-4);
    }
    EXPECT_NEAR(length, std::numbers::pi, 1e-3);
    EXPECT_THAT(plane.pointsOf(PointKind::Bautin), isNear({-0.4, 0.3, 0.4, 0.3}));
}

TEST(PlaneCurves, EndABackwardBifurcationsFoldOnTheTranscriticalCurve) {
    // With N = 10⁶, I = 0 loses its stability at βN = 0.01 + c. The fold leaves it where βN/N = c/K.
    const PlaneCase plane("beta = 2e-8 in [0, 5e-8]\nc = 0.01 in [0, 0.05]\n"
                          "I' = beta*(1e6 - I)*I - 0.01*I - c*I/(1 + I/2e5)\ndomain I >= 0\nview I in [0, 1e6]");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("fold", "transcritical"));
    const auto discriminant = [](double beta, double c) { return std::pow(1.2e6 * beta - 0.01, 2) - 8e5 * beta * c; };
    EXPECT_LT(plane.largestOn(0, discriminant), 1e-10);
    EXPECT_NEAR(plane.endsOf(0)[1], 0.0025, 1e-8);
    EXPECT_LT(plane.largestOn(1, [](double beta, double c) { return 1e6 * beta - 0.01 - c; }), 1e-11);
    EXPECT_THAT(plane.found.points, IsEmpty());
    EXPECT_EQ(plane.found.caveat, "");
}

TEST(PlaneCurves, FollowABranchPointThatLiesOnNoAxis) {
    const PlaneCase plane("a = 0 in [-1, 1]\nb = 0 in [-1, 1]\nu = x - 1 - a*b\nx' = u*(a - b^2 - u)\ny' = x - y");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("transcritical"));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return a - b * b; }), 1e-8);
    EXPECT_THAT(plane.endsOf(0), isNear({1, -1, 1, 1}));
}

TEST(PlaneCurves, ListMirrorImagesOnce) {
    const PlaneCase plane("rho = 20 in [0, 40]\nsigma = 10 in [4, 20]\n"
                          "x' = sigma*(y - x)\ny' = x*(rho - z) - y\nz' = x*y - 2*z");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("pitchfork", "hopf"));
    EXPECT_THAT(plane.endsOf(0), isNear({1, 4, 1, 20}));
    EXPECT_LT(plane.largestOn(1, [](double rho, double s) { return rho - s * (s + 5) / (s - 3); }), 1e-7);
}

TEST(PlaneCurves, MarkZeroHopfAndDoubleHopfPoints) {
    const PlaneCase plane("a = 0 in [-1, 1]\nb = 0 in [-1, 1]\np = a - x^2 - y^2\nq = b - a^2 - 0.3 - u^2 - v^2\n"
                          "x' = p*x - y\ny' = p*y + x\nu' = q*u - 1.7*v\nv' = q*v + 1.7*u\nz' = (b + 0.6)*z - z^3");
    EXPECT_THAT(plane.pointsOf(PointKind::DoubleHopf), isNear({0, 0.3}));
    EXPECT_THAT(plane.pointsOf(PointKind::ZeroHopf), isNear({0, -0.6}));
}

TEST(PlaneCurves, FollowAHopfPointWithADelay) {
    // Hayes's boundary: iω = a + b·exp(−iω). The equilibria ±√(a + b) have the slope −2a − 3b in place of a.
    const PlaneCase plane("a = -1 in [-3, 2]\nb = -1 in [-4, 3]\nx' = a*x + b*x(t - 1) - x^3");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("pitchfork", "hopf", "hopf"));
    const auto hayes = [](double a, double b) { return a + b * std::cos(std::sqrt(std::abs(b * b - a * a))); };
    EXPECT_LT(plane.largestOn(1, hayes), 1e-8);
    EXPECT_LT(plane.largestOn(2, [&](double a, double b) { return hayes(-2 * a - 3 * b, b); }), 1e-5);
    EXPECT_THAT(plane.pointsOf(PointKind::BogdanovTakens), isNear({1, -1}));
}

TEST(PlaneCurves, VaryTheDelayAndAHillExponent) {
    // Mackey and Glass's equation, with the slope −γ(n(1 − γ/β) − 1) of its delayed term at rest.
    const std::string rest = "\nx' = 0.2*x(t - tau)/(1 + x(t - tau)^n) - gamma*x\ndomain x >= 0";
    const PlaneCase delayed("tau = 5 in [0, 12]\nn = 8 in [2, 12]\ngamma = 0.1" + rest);
    ASSERT_THAT(delayed.curveKinds(), ElementsAre("hopf"));
    const auto lateness = [](double tau, double n) {
        const double gain = n / 2 - 1;
        return tau - std::acos(-1 / gain) / (0.1 * std::sqrt(gain * gain - 1));
    };
    EXPECT_LT(delayed.largestOn(0, lateness), 1e-7);

    const PlaneCase dying("gamma = 0.1 in [0.05, 0.3]\nn = 8 in [2, 12]\ntau = 1" + rest);
    ASSERT_THAT(dying.curveKinds(), SizeIs(1));
    EXPECT_THAT(dying.endsOf(0), isNear({0.2, 2, 0.2, 12}));
    EXPECT_EQ(dying.found.caveat, "");
}

TEST(PlaneCurves, JoinAFoldOfCyclesToItsBautinPoint) {
    const PlaneCase plane("a = 0 in [-0.5, 0.47]\nb = 0 in [-1, 1.1]\nq = x^2 + y^2\ng = a + b*q - q^2\n"
                          "x' = g*x - y\ny' = g*y + x\nview x in [-2, 2], y in [-2, 2]",
                          CurvesOf::EquilibriaAndCycles);
    ASSERT_THAT(plane.curveKinds(), ElementsAre("hopf", "cycle-fold"));
    EXPECT_THAT(plane.endsOf(1), isNear({-0.3025, 1.1, 0, 0}, 2e-4));
}

TEST(PlaneCurves, SayWhereACurveIsLost) {
    // The model has no value beyond b = 0.1, and no domain says so.
    const PlaneCase plane("a = 0 in [-2, 1]\nb = 0 in [-0.9, 1]\nx' = a + sqrt(0.1 - b) - x^2");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("fold"));
    EXPECT_THAT(plane.endsOf(0), isNear({-1, -0.9, 0, 0.1}, 1e-3));
    EXPECT_THAT(plane.found.curves[0].isLost, testing::UnorderedElementsAre(true, false));
    EXPECT_THAT(plane.found.caveat, HasSubstr("lost"));
}

} // namespace
} // namespace switchplane
