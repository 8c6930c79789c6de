// Curves of bifurcations of Filippov models in two parameters, against closed forms.
#include "tests/core/plane_support.h"

namespace switchplane {
namespace {

TEST(PlaneSwitches, CutCurvesWhereTheirEquilibriumTurnsVirtual) {
    // The pest rests at x = hd/(1 − d), and oscillates below (K′ − h)/2, where K′ is 10⁶, or 7·10⁵ under control.
    const PlaneCase plane("ET = 3e5 in [0, 1e6]\nd = 0.4 in [0, 0.6]\n"
                          "x' = x*(1 - x/1e6) - 2*x*y/(4e5 + x) - if(x > ET, 0.3*x, 0)\ny' = x*y/(4e5 + x) - d*y\n"
                          "domain x >= 0, y >= 0\nview x in [0, 1e6], y in [0, 5e5]");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("hopf", "hopf", "boundary", "boundary"));
    EXPECT_THAT(plane.endsOf(0), isNear({3e5, 3.0 / 7, 1e6, 3.0 / 7}, 1e-4));
    EXPECT_THAT(plane.endsOf(1), isNear({0, 3.0 / 11, 1.5e5, 3.0 / 11}, 1e-4));
    EXPECT_THAT(plane.pointsOf(SpecialPoint::Kind::BoundaryHopf), isNear({1.5e5, 3.0 / 11, 3e5, 3.0 / 7}, 1e-4));
}

TEST(PlaneSwitches, FollowAFoldOntoTheSurfaceAndOff) {
    // The fold of x′ = a + bx − x² lies at x = b/2. There orbits slide if |x| < 1, and otherwise rest off the line.
    const PlaneCase plane("a = 0 in [-2, 1]\nb = 0 in [-3, 3]\nx' = a + b*x - x^2\ny' = x - sign(y) - y");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("fold", "fold", "fold", "boundary", "boundary"));
    EXPECT_THAT(plane.pointsOf(SpecialPoint::Kind::BoundaryFold),
                testing::AnyOf(isNear({-1, -2, -1, 2}), isNear({-1, 2, -1, -2})));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return 4 * a + b * b; }), 1e-8);
}

TEST(PlaneSwitches, FollowAHopfPointWithinASurface) {
    const PlaneCase plane("a = 0 in [-1, 1]\nb = 0 in [-0.4, 0.4]\ng = a - b^2/2 - x^2 - y^2\n"
                          "x' = g*x - y\ny' = g*y + x\nz' = 2*b - sign(z) + x");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("hopf"));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return a - b * b / 2; }), 1e-8);
    EXPECT_THAT(plane.endsOf(0), isNear({0.08, -0.4, 0.08, 0.4}));
}

TEST(PlaneSwitches, TellWhereOrbitsBeginToWindAroundATwoFold) {
    // The tangencies x = 0 and x = a − b²/4 are both invisible if the field above runs to the left.
    const PlaneCase plane("a = 0 in [-1, 1]\nb = 0 in [-1, 1]\n"
                          "x' = if(y > 0, b - 0.2 + 0.1*x, 1)\ny' = if(y > 0, x - a + b^2/4, x)");
    const std::vector<std::string> kinds = plane.curveKinds();
    ASSERT_THAT(kinds, ElementsAre("two-fold", "pseudo-hopf", "boundary"));
    // There b − 0.2 + 0.1x vanishes at x = 0.
    EXPECT_THAT(plane.endsOf(0), isNear({0.01, 0.2, 0.25, 1}));
    EXPECT_THAT(plane.endsOf(1), isNear({0.01, 0.2, 0.25, -1}));
}

TEST(PlaneSwitches, FollowAPseudoFocusThatChangesItsStability) {
    // Each half-turn scales the distance from the origin by a term in a or in b², and the two cancel on a = −b².
    const PlaneCase plane("a = 0 in [-1, 0.5]\nb = 0 in [-0.8, 0.9]\nx' = if(y > 0, -1 + a*x, 1 + b^2*x)\ny' = x\n"
                          "domain x >= -0.5, x <= 0.5");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("pseudo-hopf"));
    EXPECT_THAT(plane.endsOf(0), isNear({-0.81, 0.9, -0.64, -0.8}));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return a + b * b; }), 1e-8);
}

TEST(PlaneSwitches, FollowANeutralTurnAroundACorner) {
    // With c = b³, half a turn scales the distance by (1 + a)(1 − c)/((1 − a)(1 + c)).
    const PlaneCase plane("a = 0 in [-0.5, 0.6]\nb = 0 in [-0.7, 0.7]\n"
                          "x' = -sign(y) + a*sign(x)\ny' = sign(x) - b^3*sign(y)");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("pseudo-hopf"));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return a - b * b * b; }), 1e-8);
}

TEST(PlaneSwitches, FollowTheBirthOfASlidingSegment) {
    const PlaneCase plane("a = 0 in [-1, 1]\nb = 0 in [-1, 1]\nx' = 1\ny' = if(y > 0, x^2 + b*x + a, 1)");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("double-tangency"));
    EXPECT_LT(plane.largestOn(0, [](double a, double b) { return 4 * a - b * b; }), 1e-8);
    EXPECT_THAT(plane.endsOf(0), isNear({0.25, -1, 0.25, 1}));
}

TEST(PlaneSwitches, CarryAFoldOnToAKink) {
    // The quota h binds from x = h/e on.
    const PlaneCase plane("h = 0.2 in [0, 0.4]\ne = 0.7 in [0, 1.5]\nx' = x*(1 - x) - min(h, e*x)\ndomain x >= 0");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("fold", "transcritical", "boundary"));
    EXPECT_THAT(plane.endsOf(0), isNear({0.25, 0.5, 0.25, 1.5}));
    EXPECT_LT(plane.largestOn(2, [](double h, double e) { return h - e * (1 - e); }), 1e-8);
    EXPECT_THAT(plane.pointsOf(SpecialPoint::Kind::BoundaryFold), isNear({0.25, 0.5}));
}

TEST(PlaneSwitches, FollowAHopfPointOfDelayedSliding) {
    // Along y = 0 this is x′ = −a·x(t − τ), which oscillates from aτ = π/2 on.
    const PlaneCase plane("a = 1 in [0.5, 2]\ntau = 1 in [0, 2]\nx' = -a*x(t - tau) - x^3\ny' = x + 0.3 - sign(y)");
    ASSERT_THAT(plane.curveKinds(), ElementsAre("hopf"));
    EXPECT_LT(plane.largestOn(0, [](double a, double tau) { return std::cos(a * tau); }), 1e-8);
}

} // namespace
} // namespace switchplane
