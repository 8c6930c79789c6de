#include "core/scene/level_curves.h"
#include "tests/core/support.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

std::vector<std::string> descriptions(const std::string& text, const std::map<std::string, double>& values = {}) {
    std::vector<std::string> result;
    for (const Equilibrium& point : Case(text, values).equilibria())
        result.push_back(describe(point));
    return result;
}

const Section plane{{0, 1}, Vector(3)};

TEST(Equilibria, HaveTheTypesOfTheirLinearParts) {
    EXPECT_THAT(descriptions("x' = -x\ny' = -2*y"), ElementsAre("stable node"));
    EXPECT_THAT(descriptions("x' = -x + y\ny' = -y"), ElementsAre("stable node"));
    EXPECT_THAT(descriptions("x' = x - y\ny' = x + y"), ElementsAre("unstable focus"));
    EXPECT_THAT(descriptions("x' = y\ny' = x"), ElementsAre("saddle"));
    EXPECT_THAT(descriptions("x' = x*(1 - y)\ny' = y*(x - 3)"), ElementsAre("saddle", "centre (to first order)"));
    EXPECT_THAT(descriptions("x' = x^2\ny' = -y"), ElementsAre("degenerate point, stability undecided"));
    EXPECT_THAT(descriptions("x' = -1e-6*x\ny' = -1e6*y"), ElementsAre("stable node"));
}

RC_GTEST_PROP(Equilibria, NoneIsMissedAndNoneInvented, ()) {
    const auto tenths = *rc::gen::container<std::set<int>>(4, rc::gen::resize(100, rc::gen::inRange(-100, 101)));
    std::string rate = "1/(x - 0.123)";
    for (const int tenth : tenths)
        rate += fmt::format("*(x - {})^{}", tenth / 10.0, *rc::gen::inRange(1, 4));
    const Survey found = Case("x' = " + rate + "\ny' = x/2 - y").points();
    RC_ASSERT(found.equilibria.complete);
    RC_ASSERT(found.equilibria.list.size() == tenths.size());
    auto tenth = tenths.begin();
    for (const Equilibrium& point : found.equilibria.list)
        RC_ASSERT(std::abs(point.state[0] - *tenth++ / 10.0) < 1e-7);
}

TEST(Equilibria, AMultipleRootWrittenOutIsListedOnce) {
    EXPECT_THAT(Case("x' = x^3 - 3*x^2 + 3*x - 1\ny' = -y").equilibria(), SizeIs(1));
    EXPECT_THAT(Case("x' = x^2 - 2*x + 1\ny' = -y").equilibria(), SizeIs(1));
    EXPECT_THAT(Case("x' = x^2 - 2*x + 1 + 1e-10\ny' = -y").equilibria(), IsEmpty());
    EXPECT_THAT(Case("x' = x^2 - 2*x + 1 - 1e-10\ny' = -y").equilibria(), SizeIs(2));
}

TEST(Equilibria, ASearchThatIsCutShortSaysSo) {
    const Case many("x' = sin(20*x)\ny' = sin(20*y)");
    EXPECT_FALSE(findEquilibria(many.system, {many.view, 500}).complete);
}

TEST(Equilibria, AContinuumIsOneSet) {
    const auto friction = Case("x' = v\nv' = -x - 0.3*sign(v)").equilibria();
    ASSERT_THAT(friction, SizeIs(1));
    ASSERT_EQ(friction[0].type, Equilibrium::Type::Continuum);
    EXPECT_THAT(friction[0].extent.front(), isNear({-0.3, 0}));
    EXPECT_THAT(friction[0].extent.back(), isNear({0.3, 0}));
    EXPECT_THAT(descriptions("x' = x*(4 - x^2 - y^2)\ny' = y*(4 - x^2 - y^2)"),
                testing::UnorderedElementsAre("continuum of equilibria", "unstable node"));
}

TEST(PseudoEquilibria, HaveTheTypesOfTheirSlidingMotion) {
    EXPECT_THAT(descriptions("x' = -x\ny' = -sign(y)"), ElementsAre("stable pseudo-node"));
    EXPECT_THAT(descriptions("x' = x\ny' = -sign(y)"), ElementsAre("pseudo-saddle"));
    EXPECT_THAT(descriptions("x' = -x\ny' = sign(y)"), ElementsAre("pseudo-saddle"));
    EXPECT_THAT(descriptions("x' = x\ny' = sign(y)"), ElementsAre("unstable pseudo-node"));
}

TEST(PseudoEquilibria, AFocusFollowsTheEnergy) {
    // The energy |x| + y²/2 changes at the rate c·y².
    const std::string relay = "x' = y\ny' = -sign(x) + c*y\nc = 0";
    EXPECT_THAT(descriptions(relay, {{"c", -0.1}}), ElementsAre("stable pseudo-focus"));
    EXPECT_THAT(descriptions(relay, {{"c", 0.1}}), ElementsAre("unstable pseudo-focus"));
    EXPECT_THAT(descriptions(relay), ElementsAre("pseudo-focus, stability undecided"));
}

TEST(BoundaryEquilibria, AppearWhereTheThresholdMeetsOne) {
    EXPECT_THAT(descriptions("threshold", {{"sigma", 6}}), testing::Contains("stable boundary focus (by test orbits)"));
    EXPECT_THAT(descriptions("threshold", {{"sigma", 4}}), testing::Contains("stable boundary focus (by test orbits)"));
}

TEST(SwitchingLine, IsCutAtTheTangencies) {
    // a = 1 − x² below and b = x − 3 above: attracting on (−1, 1), repelling past 3.
    const Case model("x' = 1\ny' = if(y > 0, x - 3, 1 - x^2)");
    const auto tangencies = model.points().tangencies;
    ASSERT_THAT(tangencies, SizeIs(3));
    EXPECT_EQ(describe(tangencies[0]), "invisible tangency");
    EXPECT_EQ(describe(tangencies[1]), "visible tangency");
    EXPECT_EQ(describe(tangencies[2]), "visible tangency");
    std::vector<std::string> parts;
    for (const Stretch& stretch :
         findStretches(model.system, plane, {{model.view[0], model.view[1]}, 50, 50}, tangencies)) {
        const auto [low, high] = std::minmax(stretch.line.front().x, stretch.line.back().x);
        parts.push_back(fmt::format("{} {:.9g} {:.9g}", nameOf(stretch.kind), low, high));
    }
    EXPECT_THAT(parts,
                testing::UnorderedElementsAre("crossing -10 -1", "attracting -1 1", "crossing 1 3", "repelling 3 10"));
}

TEST(SwitchingLine, HasNoSlidingWhereItCrossesItself) {
    // Both fields turn clockwise, so they cross both axes.
    const Case model("x' = if(x*y < 0, y, 2*y) - 0.1*x\ny' = if(x*y < 0, -2*x, -x) - 0.1*y");
    const auto stretches = findStretches(model.system, plane, {{{-2, 2}, {-2, 2}}, 512, 512}, {});
    EXPECT_THAT(stretches, testing::AllOf(testing::Not(IsEmpty()),
                                          testing::Each(testing::Field(&Stretch::kind, Stretch::Kind::Crossing))));
}

TEST(Nullclines, FollowNeitherPolesNorSwitches) {
    const Case model("x' = (y - 2)/(x - 1.03)\ny' = if(x > 0.37, 1, -1)");
    const Grid grid{{model.view[0], model.view[1]}, 40, 40};
    EXPECT_THAT(nullcline(model.system, 1, plane, grid), IsEmpty());
    const Lines lines = nullcline(model.system, 0, plane, grid);
    ASSERT_FALSE(lines.empty());
    for (const Polyline& line : lines) {
        for (const Vec2 point : line)
            EXPECT_NEAR(point.y, 2, 1e-6);
    }
}

TEST(Contours, SkipAPoleThatNoFactoringRemoves) {
    EXPECT_THAT(Contours([](Vec2 p) { return 1 / (p.x - 0.33); }, {{{0, 1}, {0, 1}}, 20, 20}).at(0), IsEmpty());
}

TEST(LevelSets, HaveSharpKinks) {
    const ModelPtr model = readModel("x' = abs(x - 0.13) + abs(y - 0.21)\ny' = 0", "test.eqs");
    const Lines lines = levelSets(model->graph, model->rates[0], {1}, plane, {{{-2, 2}, {-2, 2}}, 10, 10}).front();
    ASSERT_THAT(lines, SizeIs(4));
    for (const Polyline& line : lines)
        EXPECT_NEAR((line.front() - line.back()).length(), std::sqrt(2), 1e-6);
}

TEST(Equilibria, ADoubleZeroOnTheLineIsListedOnce) {
    const Case model("x' = x*(1 - x) - x*y\ny' = x*y - y - if(x > 1, y, 0)", {}, {{0, 3}, {-1.5, 0}});
    EXPECT_THAT(model.equilibria(), SizeIs(3));
}

} // namespace
} // namespace switchplane
