#include "core/study/choice.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

// The branch of coexistence goes on at I = 1 − m < 0, where it is unstable.
TEST(PopulationDiagram, DrawsNoNegativePopulationAndKeepsItInTheTable) {
    Bare bare("S' = 1 - S - S*I\nI' = S*I - I/(2 - m)\nm = 0.5");
    bare.settings.study = {"branch", {0, 0}, 1};
    bare.settings.ranges[0] = {0, 1.9};
    const StudyResult result = computeStudy(bare.model, bare.settings, {}, nullptr);
    double lowest = HUGE_VAL;
    for (const Stroke& stroke : result.scene.strokes) {
        for (const Polyline& line : stroke.lines)
            lowest = std::min(lowest, std::ranges::min(line, {}, &Vec2::y).y);
    }
    EXPECT_NEAR(lowest, 0, 1e-7);
    EXPECT_THAT(result.note, HasSubstr("non-negative"));
    EXPECT_THAT(result.wholeCsv(), testing::ContainsRegex("1\\.9,[0-9.]+,-0\\.(9|8999)"));
}

// Above m = 1 the one equilibrium that is not negative repels, and orbits run off.
TEST(PopulationDiagram, SaysWhereNothingAttracts) {
    Bare bare("x' = x*(m - 1 + y)\ny' = x - y\nm = 0.5");
    bare.settings.study = {"branch", {0, 0}, 0};
    bare.settings.ranges[0] = {0, 2};
    const StudyResult result = computeStudy(bare.model, bare.settings, {}, nullptr);
    EXPECT_THAT(result.note, testing::ContainsRegex("from 1[.0-9]* to 1.99 no stable"));
    EXPECT_THAT(result.report(), testing::ContainsRegex("stable from +to\n0 +1\n"));
}

// At I = 0 a pair of roots of λ + 1 = m·exp(−λ) crosses near m = 5, and its cycles swing about zero.
TEST(PopulationDiagram, HasNoCycleAroundAnAbsentPopulation) {
    Bare bare("S' = 1 - S - S*I\nI' = m*S*I(t - 1) - I\nm = 5");
    bare.settings.study = {"branch", {0, 0}, 1};
    bare.settings.ranges[0] = {4, 6};
    const std::string csv = computeStudy(bare.model, bare.settings, {}, nullptr).wholeCsv();
    EXPECT_THAT(csv, HasSubstr("hopf"));
    EXPECT_THAT(csv, testing::Not(HasSubstr("cycle-min")));
}

} // namespace
} // namespace switchplane
