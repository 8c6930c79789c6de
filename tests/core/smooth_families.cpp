#include "tests/core/family_support.h"

#include <numbers>

namespace switchplane {
namespace {

using std::numbers::pi;
using testing::UnorderedElementsAre;

// With s = r², s′ = 2s(m + bs − s²). So m = s² − bs, and the multiplier is exp(2s(b − 2s)T).
TEST(CycleFamilies, OfBautinsFormAreRightInAnyUnits) {
    checkOnCases(4, [] {
        const double b = anyIn(0.4, 1.3);
        const double unit = std::pow(10, anyIn(-4, 6));
        const double rate = std::pow(10, anyIn(-4, 3));
        const Branches branches = wholeDiagram(
            fmt::format(
                "s = (x/{0})^2 + y^2\ng = m + {1}*s - s^2\nx' = {2}*(g*x - {0}*y)\ny' = {2}*(g*y + x/{0})\nm = 0.1",
                unit, b, rate),
            {-0.6, 0.4});
        RC_ASSERT(branches.caveat.empty());
        RC_ASSERT(testing::Matches(ElementsAre(occursAt("cycle-fold", -b * b / 4)))(pointsOfCycles(branches)));
        RC_ASSERT(branches.cycles.size() == 1U);
        for (const auto& [m, cycle] : branches.cycles[0].points) {
            const double s = std::pow(cycle.extent[0].hi / unit, 2);
            RC_ASSERT(std::abs(s * s - b * s - m) < 1e-5);
            RC_ASSERT(agree(cycle.period, 2 * pi / rate, 1e-8));
            if (cycle.extent[0].width() > 0)
                RC_ASSERT(agree(cycle.multipliers.at(0).real(), std::exp(4 * pi * s * (b - 2 * s)), 1e-3));
            RC_ASSERT(std::abs(2 * s - b) < 1e-4 || cycle.stable == (2 * s > b));
        }
    });
}

TEST(CycleFamilies, CloseUpIntoAnIsola) {
    const Branches branches =
        wholeDiagram("g = 0.25 - m^2 - (x^2 + y^2 - 1)^2\nx' = g*x - y\ny' = g*y + x\nm = 0", {-1, 1});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("cycle-fold", -0.5), occursAt("cycle-fold", 0.5)));
    ASSERT_THAT(branches.cycles, SizeIs(1));
    EXPECT_THAT(endsOf(branches.cycles[0]), ElementsAre("closed", "closed"));
}

// The cycle is the level m of the energy, up to that of the saddle.
TEST(CycleFamilies, EndInALoopThroughOneSaddleOrTwo) {
    const Branches one = wholeDiagram("x' = y\ny' = x - x^2 + y*(m - y^2/2 + x^2/2 - x^3/3)\nm = -0.1", {-0.3, 0.1});
    EXPECT_THAT(pointsOfCycles(one), ElementsAre(occursAt("homoclinic", 0)));
    EXPECT_THAT(endsOf(one.cycles.at(0)), ElementsAre("hopf", "homoclinic"));
    const Branches two = wholeDiagram("x' = y\ny' = x^3 - x + y*(m - y^2/2 - x^2/2 + x^4/4)\nm = 0.1", {-0.1, 0.4});
    EXPECT_THAT(pointsOfCycles(two), ElementsAre(occursAt("heteroclinic", 0.25)));
}

// On the unit circle θ′ = m − sin θ.
TEST(CycleFamilies, EndAtASaddleNodeOnTheCycle) {
    const Branches branches =
        wholeDiagram("g = 1 - x^2 - y^2\nx' = g*x - y*(m - y)\ny' = g*y + x*(m - y)\nm = 2", {0.3, 2});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("homoclinic", 1)));
    for (const auto& [m, cycle] : branches.cycles.at(0).points)
        EXPECT_NEAR(std::hypot(1, 2 * pi / cycle.period), m, 1e-7);
}

// A band with half a twist: p + iq = w·exp(it/2), where the real part of w grows at m + 1 and the other at m − 1.
TEST(CycleFamilies, DoubleTheirPeriodOnAMoebiusBand) {
    const Branches branches =
        wholeDiagram(unitCircle + "g = m - p^2 - q^2\np' = g*p - q/2 + x*p + y*q\nq' = g*q + p/2 + y*p - x*q\nm = -1.2",
                     {-1.5, -0.5});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("period-doubling", -1)));
    ASSERT_THAT(branches.cycles, SizeIs(2));
    EXPECT_THAT(endsOf(branches.cycles[1]), UnorderedElementsAre("period-doubling", "range"));
    for (const auto& [m, cycle] : branches.cycles[1].points) {
        EXPECT_NEAR(cycle.period, 4 * pi, 1e-7);
        EXPECT_NEAR(std::pow(cycle.extent[2].hi, 2), m + 1, 1e-5);
        EXPECT_TRUE(cycle.stable);
    }
}

// The mean of x² is ½, so z can invade below that.
TEST(CycleFamilies, LoseAPopulationAtABranchPoint) {
    const Branches branches = wholeDiagram(unitCircle + "z' = z*(x^2 - m - z)\nm = 0.3", {0.1, 0.9});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("cycle-transcritical", 0.5)));
    EXPECT_EQ(branches.caveat, "");
    ASSERT_THAT(branches.cycles, SizeIs(2));
    for (const CycleFamily& family : branches.cycles) {
        for (const auto& [m, cycle] : family.points)
            EXPECT_TRUE(std::abs(m - 0.5) < 1e-6 || cycle.stable == (cycle.extent[2].hi > 0 || m > 0.5)) << m;
    }
}

TEST(CycleFamilies, LeaveOutTheClosedOrbitsOfACentre) {
    const Branches branches = wholeDiagram("x' = m*x - y\ny' = x + m*y\nm = 0.1", {-1, 1});
    EXPECT_THAT(branches.cycles, IsEmpty());
    EXPECT_EQ(branches.caveat, "");
}

// ln n = −400·x², so n falls to 1e-174 and returns.
TEST(CycleFamilies, FollowAPopulationThroughADeepTrough) {
    const Branches branches =
        wholeDiagram(roundRates + "x' = u\ny' = v\nn' = n*(-800*x*u - 400*x^2 - ln(n))\nm = 0.01", {-0.01, 1});
    ASSERT_THAT(branches.cycles, SizeIs(1));
    const CyclePoint& last = branches.cycles[0].points.back();
    EXPECT_EQ(last.value, 1);
    EXPECT_NEAR(std::log(last.cycle.extent[2].lo), -400, 1e-2);
}

// The radius obeys Hutchinson's equation s′ = 2s(1 − s(t − m)), whose roots solve λ = −2·exp(−λm).
TEST(CycleFamilies, HaveTheMultipliersOfADelayedRadius) {
    const Branches branches =
        wholeDiagram("g = 1 - x(t - m)^2 - y(t - m)^2\nx' = g*x - 3*y\ny' = g*y + 3*x\nm = 0.5", {0.3, 0.9});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("torus", pi / 4)));
    for (const auto& [m, cycle] : branches.cycles.at(0).points) {
        std::complex<double> root(0, 1.4 / m);
        for (int i = 0; i < 30; ++i)
            root -= (root + 2.0 * std::exp(-root * m)) / (1.0 - 2 * m * std::exp(-root * m));
        EXPECT_NEAR(std::abs(cycle.multipliers.at(0)), std::exp(root.real() * 2 * pi / 3), 1e-5) << m;
    }
}

// The delay is 1 on the cycle, where the radius is √m, and the turn takes 2π whatever it is.
TEST(CycleFamilies, AreFollowedWithADelayThatDependsOnTheState) {
    const Branches branches = wholeDiagram(
        "d = 1 + 0.3*(x^2 + y^2 - m)\ng = m - x(t - d)^2 - y(t - d)^2\nx' = g*x - y\ny' = g*y + x\nm = 0.3",
        {-0.2, 0.9});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(occursAt("torus", pi / 4)));
}

TEST(CycleFamilies, AreNotClaimedWhereADelayDependsOnTime) {
    EXPECT_THAT(wholeDiagram("x' = -m*x(t - 1 - sin(t)/2) - x^3\nm = 1", {0.5, 1}).caveat,
                HasSubstr("depends on time"));
}

TEST(CycleFamilies, AreFoundWhileAPopulationIsStillDyingOut) {
    const Branches branches =
        wholeDiagram(unitCircle + "z' = 0.001*z*(x^2 - m - z)\nm = 0.7\nview z in [0, 1]", {0.6, 0.9});
    EXPECT_EQ(branches.caveat, "");
    ASSERT_THAT(branches.cycles, SizeIs(1));
    for (const auto& [m, cycle] : branches.cycles[0].points)
        EXPECT_NEAR(cycle.multipliers.at(0).real(), std::exp(0.002 * pi * (0.5 - m)), 1e-8);
}

// Bazykin's cycles pass within 1e-6 of the saddles on the axes, without ever meeting them.
TEST(CycleFamilies, TakeNoCloseSaddleForPartOfALoop) {
    const auto bazykin = [](const std::string& handling, const std::string& crowding) {
        return fmt::format(
            "x' = x - x*y/(1 + {0}*x) - 0.01*x^2\ny' = -y + x*y/(1 + {0}*x) - {1}*y^2\ndomain x >= 0, y >= 0\n",
            handling, crowding);
    };
    for (const char* crowding : {"0.002", "0.003"}) {
        const Branches canard = wholeDiagram(bazykin("m", crowding) + "m = 0.85", {0.8, 0.98});
        EXPECT_THAT(endsOf(canard.cycles.at(0)), ElementsAre("hopf", "range"));
    }
    const Branches loops = wholeDiagram(bazykin("0.88", "m") + "m = 0.003", {0.0005, 0.01});
    EXPECT_THAT(pointsOfCycles(loops), ElementsAre(testing::Key("homoclinic"), testing::Key("homoclinic")));
}

// λ² + 0.2λ + 1 + 0.795·exp(−λm) has no root 0, whatever the delay.
TEST(DelayedBranches, LoseNoUnstableRootAtALongDelay) {
    const Branches branches = Bare("x' = y\ny' = -x - 0.2*y - 0.795*x(t - m) - x^3\nm = 10").branches("m", {10, 12});
    EXPECT_THAT(branches.bifurcations, testing::Each(testing::Field(&Bifurcation::kind, Bifurcation::Kind::Hopf)));
}

// Shan and Zhu's hospital beds, next to a Bogdanov–Takens point. Its unfolding has one Hopf point and one loop.
TEST(CycleFamilies, HaveNoFalsePointNextToASmallLoop) {
    const Branches branches =
        wholeDiagram("g = 10 + 0.45*m/(I + m)\nS' = 20 - 0.1*S - 11.5*S*I/(S + I + R)\nI' = 11.5*S*I/(S + I + R) - "
                     "1.1*I - g*I\nR' = g*I - 0.1*R\nm = 0.022\ndomain S >= 0, I >= 0, R >= 0",
                     {0.025, 0.04});
    EXPECT_THAT(pointsOfCycles(branches), ElementsAre(testing::Key("homoclinic")));
    for (const CyclePoint& point : branches.cycles.at(0).points)
        EXPECT_TRUE(point.cycle.stable) << point.cycle.period;
}

// The radii 1 and √m exchange their stability.
TEST(CycleFamilies, CrossAtABranchPointButNotInACentre) {
    const Branches crossing =
        wholeDiagram("g = (m - x^2 - y^2)*(x^2 + y^2 - 1)\nx' = g*x - y\ny' = g*y + x\nm = 0.7", {0.5, 1.6});
    EXPECT_THAT(pointsOfCycles(crossing), ElementsAre(occursAt("cycle-transcritical", 1)));
    // The second is listed as two halves, each from the branch point.
    ASSERT_THAT(crossing.cycles, SizeIs(3));
    EXPECT_THAT(endsOf(crossing.cycles[0]), ElementsAre("range", "range"));
    EXPECT_THAT(endsOf(crossing.cycles[1]), ElementsAre("cycle-transcritical", "range"));
    EXPECT_THAT(endsOf(crossing.cycles[2]), ElementsAre("cycle-transcritical", "range"));
    EXPECT_THAT(pointsOfCycles(wholeDiagram("x' = y\ny' = m*(1 - x^2)*y - x\nm = 1", {-1, 1.5})), IsEmpty());
}

} // namespace
} // namespace switchplane
