// The names of regions and points in bare models, and where their orbits are bound.
#include "core/analysis/basins/fate.h"
#include "core/analysis/cycles/cycle_search.h"
#include "core/scene/portrait.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

using Named = std::map<std::string, Vector>;

Named namesIn(const Survey& points) {
    Named named;
    for (const Equilibrium& point : points.everyEquilibrium())
        EXPECT_TRUE(named.try_emplace(point.name, point.state).second) << point.name;
    for (const Tangency& point : points.tangencies)
        EXPECT_TRUE(named.try_emplace(point.name, point.state).second) << point.name;
    return named;
}

std::string roguingAt(double threshold, const std::string& removal = "if(I > ET, I, 0)") {
    return fmt::format("S' = 12 - S*I - S\nI' = S*I - 2*I - {}\nET = {}", removal, threshold);
}

TEST(PointNames, AreThoseOfAPaper) {
    for (const char* removal : {"if(I > ET, I, 0)", "if(I < ET, 0, I)", "I*step(2*I - 2*ET)"}) {
        const Named named = namesIn(Bare(roguingAt(4, removal)).points());
        EXPECT_THAT(named, testing::UnorderedElementsAre(
                               testing::Pair("E0", isNear({12, 0})), testing::Pair("E1", isNear({2, 5})),
                               testing::Pair("E2", isNear({3, 3})), testing::Pair("E_p", isNear({2.4, 4})),
                               testing::Pair("T1", isNear({2, 4})), testing::Pair("T2", isNear({3, 4}))))
            << removal;
    }
    EXPECT_THAT(namesIn(Bare("x' = x*(3 - x - 2*y)\ny' = y*(2 - x - y)").points()),
                testing::UnorderedElementsAre(testing::Pair("E0", isNear({0, 0})), testing::Pair("E_x", isNear({3, 0})),
                                              testing::Pair("E_y", isNear({0, 2})),
                                              testing::Pair("Estar", isNear({1, 1}))));
}

RC_GTEST_PROP(PointNames, DoNotDependOnWhichPointIsReal, ()) {
    const Case model(roguingAt(anyIn(0.5, 9)), {}, {{0, 20}, {0, 20}});
    const Named named = namesIn(model.points());
    RC_ASSERT(scaledDistance(named.at("E1"), {2, 5}, {1, 1}) < 1e-8);
    RC_ASSERT(scaledDistance(named.at("E2"), {3, 3}, {1, 1}) < 1e-8);
}

TEST(PointNames, NumberTheBandsBetweenThresholdsFromBelow) {
    const Bare bare("x' = 6 - x - if(x > 4, 2*x, 0) - if(x < 2, 0, x)\ny' = 1 - y");
    const Named named = namesIn(bare.points());
    EXPECT_THAT(named.at("E1"), isNear({6, 1}));
    EXPECT_THAT(named.at("E2"), isNear({3, 1}));
    EXPECT_THAT(named.at("E3"), isNear({1.5, 1}));
    const PortraitPtr portrait = computePortrait(bare.model, bare.settings, Quality::Screen);
    std::map<std::string, double> labels;
    for (const RegionLabel& label : portrait->scene.regionLabels)
        labels[plainText(label.text)] = label.places.front().x;
    EXPECT_THAT(labels, ElementsAre(testing::Pair("G1", testing::Lt(2)), testing::Pair("G2", DoubleNear(3, 1)),
                                    testing::Pair("G3", testing::Gt(4))));
}

TEST(PointNames, LeaveTheFilesOwnAlone) {
    const Named named =
        namesIn(Bare(roguingAt(4) + "\nregion G2: I < ET\nregion G1: I > ET\nequilibrium E_p: S = 12, I = 0").points());
    EXPECT_THAT(named.at("E_p"), isNear({12, 0}));
    EXPECT_THAT(named.at("E2"), isNear({2, 5}));
    EXPECT_THAT(named.at("E_p2"), isNear({2.4, 4}));
}

TEST(PointNames, StayOnTheirBranchesThroughBothFoldsOfAnSCurve) {
    // The folds are at a = ±2. The lower branch has x < −1, and the upper one x > 1.
    Bare bare("x' = a + 3*x - x^3\na = -3");
    std::array<std::set<std::string>, 3> namesOfBranch;
    for (int step = 0; step <= 20; ++step) {
        bare.settings.parameters[0] = -3 + 0.3 * step;
        const PortraitPtr portrait = computePortrait(bare.model, bare.settings, Quality::Draft);
        for (const auto& [name, state] : namesIn(portrait->survey))
            namesOfBranch.at(state[0] < -1 ? 0 : state[0] < 1 ? 1 : 2).insert(name);
        bare.settings.names = portrait->survey.givenNames;
    }
    EXPECT_THAT(namesOfBranch, testing::Each(SizeIs(1)));
}

Fate fateIn(const std::string& text, const Vector& start, double duration = 20) {
    const Bare bare(text);
    return fateOf(bare.system(), bare.points().everyEquilibrium(), {pointAt(start), duration});
}

TEST(Fates, NameTheEquilibriumEvenIfTheDrawnOrbitIsStillFarFromIt) {
    EXPECT_EQ(fateIn("x' = y - 0.03*x\ny' = -x - 0.03*y", {1, 0}).name, "E0");
    EXPECT_EQ(fateIn(roguingAt(4), {10, 1}).name, "E_p");
    EXPECT_EQ(fateIn(roguingAt(7), {10, 1}).name, "E1");
    // Along the stable manifold of a saddle.
    EXPECT_EQ(fateIn(roguingAt(4), {3, 0}).name, "E0");
    EXPECT_EQ(fateIn("x' = x*(1 - x)", {0.5}, -20).name, "E0");
}

TEST(Fates, DoNotTakeALongWaitBesideASaddleForRest) {
    EXPECT_EQ(fateIn("x' = 1 - x\ny' = 0.1*y*(1 - y)", {2, 1e-200}).kind, Fate::Kind::KeepsMoving);
}

TEST(Fates, DoNotTakeMackeyAndGlassChaosForACycle) {
    const auto cyclesAt = [](double delay) {
        const Bare bare(fmt::format("x' = 0.2*x(t - {0})/(1 + x(t - {0})^10) - 0.1*x", delay));
        const CycleSearch search{.box = bare.settings.searchBox(), .duration = bare.settings.duration};
        return findCycles(bare.system(), bare.points().everyEquilibrium(), search).list;
    };
    // By Heun's method with a step of 0.05, the orbit repeats after two turns at 14, and not at 17.
    EXPECT_THAT(cyclesAt(14), ElementsAre(testing::Field(&Cycle::period, DoubleNear(83.3485, 0.01))));
    EXPECT_THAT(cyclesAt(17), IsEmpty());
}

TEST(Fates, TellCyclesFromClosedOrbitsAndFromWhatNeverRepeats) {
    const Fate cycle = fateIn("x' = x - 2*y - x*(x^2 + y^2)\ny' = 2*x + y - y*(x^2 + y^2)", {0.1, 0});
    EXPECT_EQ(cycle.kind, Fate::Kind::Cycle);
    EXPECT_NEAR(cycle.period, std::numbers::pi, 1e-6);
    EXPECT_EQ(fateIn("x' = x - x*y\ny' = x*y - y", {2, 1}).kind, Fate::Kind::ClosedOrbit);
    for (const double predators : {8, 10, 12, 15})
        EXPECT_NE(fateIn("x' = x - x*y\ny' = x*y - y", {1, predators}, 60).kind, Fate::Kind::Cycle);
    EXPECT_EQ(fateIn("x' = y - 1e-4*x\ny' = -x", {1, 0}).kind, Fate::Kind::KeepsMoving);
    EXPECT_EQ(fateIn("x' = 10*(y - x)\ny' = x*(28 - z) - y\nz' = x*y - 8*z/3", {1, 1, 1}).kind,
              Fate::Kind::KeepsMoving);
    EXPECT_EQ(fateIn("S' = -S*I\nI' = S*I - I", {3, 0.1}).kind, Fate::Kind::Rest);
    EXPECT_EQ(fateIn("x' = x^2", {1}).ending, Ending::Escaped);
}

} // namespace
} // namespace switchplane
