#include "core/analysis/cycle_branches/cycle_curves.h"
#include "tests/core/family_support.h"

#include <numbers>

namespace switchplane {
namespace {

using std::numbers::pi;

bool hasCycle(const Branches& branches, Cycle::Kind kind, bool stable) {
    return std::ranges::any_of(branches.cycles.at(0).points, [&](const CyclePoint& point) {
        return point.cycle.kind == kind && point.cycle.stable == stable;
    });
}

TEST(SlidingFamilies, GrazeWhereTheRadiusMeetsTheLineAtAnyAngle) {
    checkOnCases(3, [] {
        const double angle = anyIn(0, 2 * pi);
        const double height = anyIn(0.5, 1.1);
        const std::string text =
            roundRates + fmt::format("k = if({0}*x + {1}*y > {2}, 5, 0)\nx' = u - k*{0}\ny' = v - k*{1}\nm = 0.2",
                                     std::cos(angle), std::sin(angle), height);
        RC_ASSERT(testing::Matches(ElementsAre(occursAt("grazing", height * height)))(
            pointsOfCycles(wholeDiagram(text, {-0.2, 1.4}))));
    });
}

TEST(SlidingFamilies, GoOnWithRepellingSliding) {
    const Branches branches = wholeDiagram(roundRates + "x' = -u + if(x > 1, 3, 0)\ny' = -v\nm = 0.5", {-0.2, 1.5});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("grazing", 1)));
    EXPECT_THAT(endsOf(branches.cycles.at(0)), ElementsAre("hopf", "range"));
    EXPECT_TRUE(hasCycle(branches, Cycle::Kind::Sliding, false));
    EXPECT_FALSE(hasCycle(branches, Cycle::Kind::Sliding, true));
}

TEST(SlidingFamilies, MakeTwoContactsAtOnceIfSymmetric) {
    const Branches branches =
        wholeDiagram(roundRates + "x' = u - if(x > 1, 3, 0) + if(x < -1, 3, 0)\ny' = v\nm = 0.5", {-0.2, 1.5});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("grazing", 1)));
    EXPECT_THAT(branches.cycles.at(0).points.back().cycle.extent.at(0),
                testing::FieldsAre(DoubleNear(-1, 1e-7), DoubleNear(1, 1e-7)));
}

// The whole circle slides on z = 0 while x + m > 0.
TEST(SlidingFamilies, LeaveTheSurfaceAtAddingSliding) {
    const Branches branches = wholeDiagram(unitCircle + "z' = if(z > 0, -1, x + m)\nm = 1.2", {0.6, 1.5});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("adding-sliding", 1)));
    for (const auto& [m, cycle] : branches.cycles.at(0).points) {
        const double depth = m < 1 ? 2 * (std::sqrt(1 - m * m) - m * std::acos(m)) : 0;
        EXPECT_NEAR(cycle.extent[2].lo, -depth, 1e-5) << m;
        EXPECT_NEAR(std::abs(cycle.multipliers.at(0)), std::exp(-4 * pi), 1e-8) << m;
    }
}

// The switches change only the speed along the circles.
TEST(CrossingFamilies, GrazeTwoLinesAndPassTheirCorner) {
    const Branches branches = wholeDiagram(
        roundRates + "k = 1 + if(x > 0.6, 1, 0) + if(y > 0.8, 2, 0)\nx' = k*u\ny' = k*v\nm = 0.2", {-0.2, 1.5});
    EXPECT_THAT(pointsOfCycles(branches),
                ElementsAre(occursAt("grazing", 0.36), occursAt("grazing", 0.64), occursAt("corner", 1)));
    ASSERT_THAT(branches.cycles, SizeIs(1));
    const double right = 2 * std::acos(0.6 / std::sqrt(1.5));
    const double top = 2 * std::acos(0.8 / std::sqrt(1.5));
    const double both = (right + top - pi) / 2;
    EXPECT_NEAR(branches.cycles[0].points.back().cycle.period,
                2 * pi - right - top + both + (right - both) / 2 + (top - both) / 3 + both / 4, 1e-7);
}

TEST(CrossingFamilies, PassAKinkWithNoBifurcation) {
    const Branches branches = wholeDiagram(roundRates + "k = max(1, x + 0.5)\nx' = k*u\ny' = k*v\nm = 0.2", {-0.2, 1});
    EXPECT_THAT(pointsOfCycles(branches), IsEmpty());
    const Cycle& last = branches.cycles.at(0).points.back().cycle;
    EXPECT_EQ(last.kind, Cycle::Kind::Smooth);
    // The integral of 1/(cos θ + ½) over |θ| < π/3.
    EXPECT_NEAR(last.period, 4 * pi / 3 + 4 * std::log(2) / std::sqrt(3), 1e-7);
}

TEST(CrossingFamilies, OfADelayedRelayHaveTheirKnownPeriod) {
    const Branches branches = wholeDiagram("x' = -x - sign(x(t - m))\nm = 1", {0.2, 2});
    ASSERT_THAT(branches.cycles, SizeIs(1));
    for (const auto& [m, cycle] : branches.cycles[0].points) {
        EXPECT_NEAR(cycle.period, 2 * std::log(2 * std::exp(m) - 1), 1e-6) << m;
        EXPECT_TRUE(cycle.stable);
    }
}

/// In the plane of the first two parameters, from one line on which the second has its own value.
std::vector<BifurcationCurve> curvesOfCyclesIn(const std::string& text, Interval first, Interval second) {
    const Bare bare(text);
    const Box box(2, {-2, 2});
    const ParameterPlane plane{bare.settings.parameters, {0, 1}, {first, second}, box, widths(box), 100};
    const BranchOptions options{plane.parameters, 0, first, box};
    return cycleCurves(*bare.model, plane, {{options, followBranches(*bare.model, options)}});
}

TEST(CycleCurves, OfFoldsRunIntoTheBautinPoint) {
    const auto curves = curvesOfCyclesIn("m = 0\nb = 0.7\ns = x^2 + y^2\ng = m + b*s - s^2\nx' = g*x - y\ny' = g*y + x",
                                         {-0.5, 0.5}, {-1, 1});
    ASSERT_THAT(curves, SizeIs(1));
    for (const Vec2 point : curves[0].points)
        EXPECT_NEAR(point.x, -point.y * point.y / 4, 1e-6);
    EXPECT_THAT((Vector{curves[0].points.front().y, curves[0].points.back().y}),
                testing::UnorderedElementsAre(DoubleNear(0, 1e-3), DoubleNear(1, 1e-9)));
    EXPECT_THAT(curves[0].isLost, ElementsAre(false, false));
}

TEST(CycleCurves, OfGrazingFollowTheThreshold) {
    const auto curves =
        curvesOfCyclesIn("m = 0\nh = 0.7\n" + roundRates + "x' = u - if(x > h, 9, 0)\ny' = v", {-0.5, 1.1}, {0.2, 1});
    ASSERT_THAT(curves, SizeIs(1));
    EXPECT_EQ(nameOf(curves[0].kind), "grazing");
    for (const Vec2 point : curves[0].points)
        EXPECT_NEAR(point.x, point.y * point.y, 1e-6);
    EXPECT_NEAR(std::abs(curves[0].points.front().y - curves[0].points.back().y), 0.8, 1e-9);
}

TEST(CycleCurves, OfLoopsLieAtTheSaddlesEnergy) {
    const auto curves = curvesOfCyclesIn("m = 0\na = 1\nx' = y\ny' = x^2 - a*x + y*(m - y^2/2 - a*x^2/2 + x^3/3)",
                                         {-0.1, 0.4}, {0.7, 1.2});
    ASSERT_THAT(curves, SizeIs(1));
    EXPECT_EQ(nameOf(curves[0].kind), "homoclinic");
    for (const Vec2 point : curves[0].points)
        EXPECT_NEAR(point.x, std::pow(point.y, 3) / 6, 1e-4);
    EXPECT_NEAR(std::abs(curves[0].points.front().y - curves[0].points.back().y), 0.5, 1e-9);
}

TEST(CycleCurves, CloseUp) {
    const auto curves = curvesOfCyclesIn(
        "m = 0\nb = 0.1\ng = 0.25 - m^2 - b^2 - (x^2 + y^2 - 1)^2\nx' = g*x - y\ny' = g*y + x", {-1, 1}, {-1, 1});
    ASSERT_THAT(curves, SizeIs(1));
    EXPECT_EQ(curves[0].points.front(), curves[0].points.back());
    for (const Vec2 point : curves[0].points)
        EXPECT_NEAR(point.length(), 0.5, 1e-6);
}

// The delayed term of z is driven by the relay, so z has corners that come back. Its multipliers are exp(λT), where
// λ + 1 = −m·exp(−λ), and a pair crosses where tan ω = −ω and m² = 1 + ω².
TEST(CrossingFamilies, KeepTheirDigitsWhereADelayBringsBackACorner) {
    const Branches branches =
        wholeDiagram("x' = -x - sign(x(t - 0.7))\nz' = -z - m*z(t - 1) + sign(x(t - 0.7))\nm = 2", {1.8, 2.5});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("torus", std::hypot(1, 2.028757838110434))));
    EXPECT_EQ(branches.caveat, "");
}

} // namespace
} // namespace switchplane
