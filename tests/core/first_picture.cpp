// The view, starts, span and slider ranges of bare equations, against closed forms.
#include "core/flow/system/orthant.h"
#include "core/scene/portrait.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

const std::string barePest = "x' = r*x*(1 - x/K) - a*x*y/(1 + w*x) - if(x > ET, q*x, 0)\ny' = c*x*y/(1 + w*x) - d*y\n"
                             "r = 1\nK = 100\na = 0.1\nw = 0.05\nc = 0.03\nd = 0.3\nq = 0.5\nET = 40";

auto isWithin(double low, double high) {
    return testing::AllOf(testing::Ge(low), testing::Le(high));
}

VariableSet provedIn(const std::string& text) {
    const Case model(text);
    return provedNonNegative(*model.model, model.parameters);
}

TEST(Orthant, IsProvedInvariantFromTheSignsOnItsFaces) {
    EXPECT_THAT(provedIn(barePest), ElementsAre(1, 1));
    EXPECT_THAT(provedIn("S' = 2 - S*I/(S + I) - S\nI' = (1 + 0.3*cos(t))*S(t - 1)*I(t - 1)/(S + I) - I"),
                ElementsAre(1, 1));
    EXPECT_THAT(provedIn("x' = -y - z\ny' = x + 0.2*y\nz' = 0.2 + z*(x - 5.7)"), ElementsAre(0, 0, 1));
    EXPECT_THAT(provedIn("x' = x*(1 - x) - if(x > 0.5, 0.3, 0)"), ElementsAre(1));
}

TEST(Orthant, IsNotClaimedWhereAnOrbitLeavesIt) {
    for (const char* text : {"x' = x*(1 - x) - 0.1", "x' = -x(t - 1)", "x' = cos(t)", "x' = -sin(x)/x",
                             "x' = -sign(x)^2", "x' = -1e-30", "x' = y\ny' = -x"})
        EXPECT_THAT(provedIn(text), testing::Each(0)) << text;
    // y could take x along.
    EXPECT_THAT(provedIn("x' = y\ny' = -1"), ElementsAre(0, 0));
}

RC_GTEST_PROP(Orthant, OfALinearSystemIsInvariantExactlyIfItsMatrixIsMetzler, ()) {
    const double b = anyIn(-1, 1);
    const double c = anyIn(-1, 1);
    const VariableSet set =
        provedIn(fmt::format("x' = {}*x + {}*y\ny' = {}*x + {}*y", anyIn(-2, 2), b, c, anyIn(-2, 2)));
    RC_ASSERT((set == VariableSet{1, 1}) == (b >= 0 && c >= 0));
}

TEST(FirstPicture, ShowsPopulationsFromZeroAndNeedsNoWarning) {
    const Bare pest(barePest);
    EXPECT_EQ(pest.settings.home[0].lo, 0);
    EXPECT_EQ(pest.settings.home[1].lo, 0);
    // The carrying capacity, and the tangency at y = 18.
    EXPECT_THAT(pest.settings.home[0].hi, isWithin(100, 200));
    EXPECT_THAT(pest.settings.home[1].hi, isWithin(18, 54));
    EXPECT_THAT(computePortrait(pest.model, pest.settings, Quality::Screen)->warnings, IsEmpty());
}

TEST(FirstPicture, HoldsTheWholeSlidingSegmentAndTheVirtualEquilibrium) {
    // The focus is at y = 0.4, its virtual twin at 1.4, and the segment ends at 1.6.
    const Bare bare("x' = x*(1 - x/10) - x*y/2 - if(x > 2, x/2, 0)\ny' = 0.2*x*y - 0.6*y");
    EXPECT_THAT(bare.settings.home[1].hi, isWithin(1.6, 4));
}

TEST(FirstPicture, HoldsAWholeOutbreakAndLetsItEnd) {
    const Bare outbreak(
        "S' = -0.35*S*I/1e8\nI' = 0.35*S*I/1e8 - 0.2*I\nR' = 0.2*I\nstart S = 99999900, I = 100, R = 0");
    const double peak = 1e8 * (1 - (1 + std::log(1.75)) / 1.75);
    EXPECT_THAT(outbreak.settings.home[1].hi, isWithin(peak, 1.5 * peak));
    // From 100 cases, growth at the rate 0.15 takes this long to come near the peak.
    const double rise = std::log(peak / 100) / 0.15;
    EXPECT_THAT(outbreak.settings.duration, isWithin(1.3 * rise, 4 * rise));
}

TEST(FirstPicture, BeginsAnEpidemicInAClosedPopulationOfItsOwnSize) {
    for (const double size : {1.0, 6.7e7}) {
        const Bare sir(fmt::format("S' = -0.3*S*I/N\nI' = 0.3*S*I/N - 0.1*I\nR' = 0.1*I\nN = {}", size));
        for (const Seed& seed : sir.settings.seeds)
            EXPECT_NEAR(seed.point[0] + seed.point[1] + seed.point[2], size, 1e-8 * size);
        const double peak = size * (1 - (1 + std::log(3)) / 3);
        EXPECT_THAT(sir.settings.home[1].hi, isWithin(peak, 1.5 * peak));
    }
}

TEST(FirstPicture, ShowsBothSignsWhereBothAreMeant) {
    for (const char* text :
         {"x' = x + 2*y\ny' = 3*x - y", "x' = 0.1 + x - x^3\ny' = -y", "x' = v\nv' = x - x^3 - v/4"}) {
        const Bare bare(text);
        EXPECT_LT(bare.settings.home[0].lo, -0.9) << text;
        EXPECT_GT(bare.settings.home[0].hi, 0.9) << text;
    }
    EXPECT_EQ(Bare("x' = 0.2*x(t - 17)/(1 + x(t - 17)^10) - 0.1*x").settings.home[0].lo, 0);
    EXPECT_EQ(Bare("x' = x*(1 - x)*(3*y - 1)\ny' = y*(1 - y)*(1 - 2*x)").settings.home[0], (Interval{0, 1}));
}

TEST(FirstPicture, HoldsACycleAndAFewOfItsTurns) {
    const Bare hopf("x' = 4*x - 10*y - x*(x^2 + y^2)\ny' = 10*x + 4*y - y*(x^2 + y^2)");
    const double period = 2 * std::numbers::pi / 10;
    EXPECT_THAT(hopf.settings.home[0].hi, isWithin(2, 5));
    EXPECT_THAT(hopf.settings.home[1].lo, isWithin(-5, -2));
    EXPECT_THAT(hopf.settings.duration, isWithin(3 * period, 15 * period));
    EXPECT_TRUE(hopf.settings.shows(Layer::Nullclines));
    EXPECT_FALSE(Bare(barePest).settings.shows(Layer::Nullclines));
}

TEST(FirstPicture, HasAnOrbitInEachBasin) {
    const Bare toggle("u' = 10/(1 + v^2) - u\nv' = 10/(1 + u^2) - v");
    // The diagonal is the separatrix.
    const auto isAbove = [](const Seed& seed) { return seed.point[1] > seed.point[0]; };
    EXPECT_TRUE(std::ranges::any_of(toggle.settings.seeds, isAbove));
    EXPECT_FALSE(std::ranges::all_of(toggle.settings.seeds, isAbove));
    const Bare allee("N' = N*(1 - N/100)*(N - 1)");
    EXPECT_TRUE(std::ranges::any_of(allee.settings.seeds,
                                    [](const Seed& seed) { return seed.point[0] > 0 && seed.point[0] < 1; }));
}

TEST(FirstPicture, TakesItsTimeFromTheEigenvaluesOfAReactor) {
    const Bare reactor("c' = 1 - c - k*c\nT' = 350 - T + 209*k*c + 2.09*(300 - T)\nk = 7.2e10*exp(-8750/T)");
    // The residence time is 1.
    EXPECT_THAT(reactor.settings.duration, isWithin(2, 30));
    EXPECT_GT(reactor.settings.home[1].lo, 200);
}

TEST(FirstPicture, FollowsTheUnits) {
    checkOnCases(15, [] {
        const double size = std::pow(10, anyIn(-6, 9));
        const double rate = std::pow(10, anyIn(-6, 6));
        const Bare sir(fmt::format("S' = k*(N - 3*S*I/N - S)\nI' = k*(3*S*I/N - 2*I)\nN = {}\nk = {}", size, rate));
        RC_ASSERT(sir.settings.home[0].lo == 0 && sir.settings.home[1].lo == 0);
        RC_ASSERT(sir.settings.home[0].hi > size && sir.settings.home[0].hi < 2.5 * size);
        // The endemic state is (2N/3, N/6), and orbits close in on it at the rate 0.75k.
        const PortraitPtr portrait = computePortrait(sir.model, sir.settings, Quality::Screen);
        RC_ASSERT(portrait->solutions.size() >= 4U);
        for (const Solution& solution : portrait->solutions)
            RC_ASSERT(scaledDistance(solution.forward->endState, {2 * size / 3, size / 6}, {size, size}) < 0.01);
        RC_ASSERT(sir.settings.duration * rate < 30);
    });
}

TEST(FirstPicture, EndsBeforeAShrinkingDelayTurnsNegative) {
    EXPECT_LE(Bare("x' = -0.001*x(t - 3 + t/20)\nstart x = 1").settings.duration, 60);
}

TEST(FirstPicture, CanBeDrawnWhateverTheEquations) {
    checkOnCases(40, [] {
        const auto rate = [] {
            static const std::vector<std::string> terms{"1",           "x",        "y",         "x*y",     "x^3",
                                                        "1/x",         "exp(y)",   "ln(x)",     "sqrt(y)", "sin(t)",
                                                        "sign(x - y)", "x(t - 1)", "y/(x + y)", "0",       "t"};
            std::string text = "0";
            for (int i = 0; i < 2; ++i)
                text += fmt::format(" {} {}*{}", *rc::gen::element('+', '-'),
                                    *rc::gen::element("1", "1", "1e-9", "1e12", "1e200"), *rc::gen::elementOf(terms));
            return text;
        };
        const std::string text = "x' = " + rate() + "\ny' = " + rate() + *rc::gen::element("", "\nstart x = 1, y = 0");
        RC_LOG() << text;
        const Bare bare(text);
        for (const Interval side : bare.settings.home)
            RC_ASSERT(side.bounded() && side.width() > 0);
        for (const Seed& seed : bare.settings.seeds)
            RC_ASSERT(std::ranges::equal(bare.settings.home, seed.point, &Interval::contains));
    });
}

TEST(FirstPicture, GivesEachSliderTheRangeOfItsRole) {
    const Bare bare(
        "x' = (1 - p)*x*(1 - x/K) - m*x - if(x > ET, h*x, 0)\np = 0.6\nK = 100\nm = 0\nET = 10\nh = 0.1 in [0, 7]");
    const Box& ranges = bare.settings.ranges;
    EXPECT_EQ(ranges[0], (Interval{0, 1}));
    EXPECT_EQ(ranges[1], (Interval{10, 300}));
    EXPECT_EQ(ranges[2].lo, 0);
    EXPECT_EQ(ranges[3], bare.settings.home[0]);
    EXPECT_EQ(ranges[4], (Interval{0, 7}));
    EXPECT_EQ(Bare("x' = (1 - f*if(x > 1, 1, 0))*2 - x\nf = 0.8").settings.ranges[0], (Interval{0, 1}));
    EXPECT_LT(Bare("x' = x*(mu - x^2) - y\ny' = x\nmu = 0.5").settings.ranges[0].lo, 0);
}

} // namespace
} // namespace switchplane
