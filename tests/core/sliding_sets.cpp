#include "core/analysis/equilibria/sliding_words.h"
#include "core/scene/portrait.h"
#include "core/study/common/sliding_output.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

using testing::Pair;
using testing::UnorderedElementsAre;

const std::string inUnitCube = "\nview x in [-2, 2], y in [-2, 2], z in [-2, 2]";

SlidingSets slidingSetsOf(const std::string& text) {
    return Bare(text).points().slidingSets;
}

auto isRegion(Stretch::Kind kind, const Vector& ends, double tolerance = 1e-9) {
    const auto summary = [](const SlidingRegion& region) {
        Vector all;
        for (const Interval side : region.extent)
            all.insert(all.end(), {side.lo, side.hi});
        return std::pair(region.kind, all);
    };
    return testing::ResultOf(summary, Pair(kind, isNear(ends, tolerance)));
}

/// `contacts` are those below and above.
auto isFoldLine(const std::string& contacts, const Vector& from, const Vector& to, double tolerance = 1e-9) {
    const auto summary = [](const FoldLine& line) {
        return std::tuple(fmt::format("{} {}", nameOf(line.contacts[0]), nameOf(line.contacts[1])), line.states.front(),
                          line.states.back());
    };
    return testing::ResultOf(summary, testing::FieldsAre(contacts, isNear(from, tolerance), isNear(to, tolerance)));
}

auto isFoldPoint(FoldPointType type, const Vector& state) {
    const auto summary = [](const Tangency& point) { return std::pair(typeOfFoldPoint(point), point.state); };
    return testing::ResultOf(summary, Pair(type, isNear(state)));
}

/// The rates of x are z below and −y above, and they change at the two given rates.
std::string twoFoldModel(double bendBelow, double bendAbove) {
    return fmt::format("x' = if(x > 0, -y, z)\ny' = if(x > 0, {}, -1.2)\nz' = if(x > 0, -1.1, {})", -bendAbove,
                       bendBelow) +
           inUnitCube;
}

TEST(SlidingSets, ARelayHasAStripWithTwoCusps) {
    // On x = 0 the rates are y ± 1, and where they vanish they change at the rates z ∓ 2.
    const SlidingSets sets = Case("relay").points().slidingSets;
    EXPECT_THAT(sets.regions, ElementsAre(isRegion(Stretch::Kind::Attracting, {0, 0, -1, 1, -3.5, 3.5})));
    EXPECT_THAT(sets.points, ElementsAre(isFoldPoint(FoldPointType::Cusp, {0, -1, 2}),
                                         isFoldPoint(FoldPointType::Cusp, {0, 1, -2})));
    EXPECT_THAT(sets.lines, UnorderedElementsAre(isFoldLine("visible none", {0, -1, -3.5}, {0, -1, 2}),
                                                 isFoldLine("invisible none", {0, -1, 2}, {0, -1, 3.5}),
                                                 isFoldLine("none invisible", {0, 1, -3.5}, {0, 1, -2}),
                                                 isFoldLine("none visible", {0, 1, -2}, {0, 1, 3.5})));
}

TEST(SlidingSets, TwoFoldsHaveTheirThreeTypes) {
    const SlidingSets teixeira = slidingSetsOf(twoFoldModel(1, -1));
    EXPECT_THAT(teixeira.points, ElementsAre(isFoldPoint(FoldPointType::Invisible, {0, 0, 0})));
    EXPECT_THAT(teixeira.regions, ElementsAre(isRegion(Stretch::Kind::Attracting, {0, 0, 0, 2, 0, 2}),
                                              isRegion(Stretch::Kind::Repelling, {0, 0, -2, 0, -2, 0})));
    EXPECT_THAT(slidingSetsOf(twoFoldModel(-1, 1)).points, ElementsAre(isFoldPoint(FoldPointType::Visible, {0, 0, 0})));
    EXPECT_THAT(slidingSetsOf(twoFoldModel(1, 1)).points, ElementsAre(isFoldPoint(FoldPointType::Mixed, {0, 0, 0})));
}

TEST(SlidingSets, OnASphereTheFoldLinesAreCircles) {
    // The rates of x² + y² + z² are 2x inside and 2z outside. A straight orbit leaves the ball.
    const SlidingSets sets =
        slidingSetsOf("u = if(x^2 + y^2 + z^2 > 1, 1, 0)\nx' = 1 - u\ny' = 0\nz' = u" + inUnitCube);
    EXPECT_THAT(sets.regions, ElementsAre(isRegion(Stretch::Kind::Attracting, {0, 1, -1, 1, -1, 0}, 5e-3),
                                          isRegion(Stretch::Kind::Repelling, {-1, 0, -1, 1, 0, 1}, 5e-3)));
    EXPECT_THAT(sets.points, UnorderedElementsAre(isFoldPoint(FoldPointType::Mixed, {0, -1, 0}),
                                                  isFoldPoint(FoldPointType::Mixed, {0, 1, 0})));
    ASSERT_THAT(sets.lines, SizeIs(2));
    for (std::size_t side = 0; side < 2; ++side) {
        const FoldLine& line = sets.lines[side];
        EXPECT_EQ(describe(line), side == 0 ? "invisible fold line" : "visible fold line");
        EXPECT_EQ(line.states.front(), line.states.back());
        for (const Vector& state : line.states)
            EXPECT_THAT((Vector{std::hypot(state[0], state[1], state[2]), state[2 * side]}), isNear({1, 0}, 1e-10));
    }
}

TEST(SlidingSets, EqualRatesMakeALineOfBothFieldsAndNoRegion) {
    const SlidingSets sets = slidingSetsOf("x' = y + if(x > 0, x, 2*x)\ny' = -sign(x)\nz' = 1 - z" + inUnitCube);
    EXPECT_THAT(sets.regions, IsEmpty());
    EXPECT_THAT(sets.points, IsEmpty());
    EXPECT_THAT(sets.lines, ElementsAre(isFoldLine("invisible invisible", {0, 0, -2}, {0, 0, 2})));
}

TEST(SlidingSets, ARatioThresholdHasTheSameSetsInEitherSpelling) {
    // On I = S/10 the rate of I − S/10 is 2.2e-6·S² − cS − 100, with c = 0.028 below and 0.068 above.
    const auto root = [](double c) { return (c + std::sqrt(c * c + 8.8e-4)) / 4.4e-6; };
    const double low = root(0.028);
    const double high = root(0.068);
    for (const std::string condition : {"I/S > 0.1", "I > 0.1*S"}) {
        const SlidingSets sets =
            slidingSetsOf("S' = 1000 - 2e-5*S*I - 0.02*S\nR' = 0.28*I - 0.02*R\n"
                          "I' = 2e-5*S*I - 0.3*I - if(" +
                          condition + ", 0.4*I, 0)\nview S in [0, 7e4], I in [0, 9e3], R in [0, 1]");
        EXPECT_THAT(sets.regions,
                    ElementsAre(isRegion(Stretch::Kind::Attracting, {low, high, 0, 1, low / 10, high / 10}, 1e-6)));
        EXPECT_THAT(sets.lines, SizeIs(2));
    }
}

TEST(SlidingSets, NeitherAPoleNorABoundaryEquilibriumIsAFold) {
    EXPECT_THAT(slidingSetsOf("x' = if(x > 0, -1, 1/y)\ny' = 1\nz' = 1" + inUnitCube).lines, IsEmpty());
    const SlidingSets sets = slidingSetsOf("x' = if(x > 0, -1, y)\ny' = z\nz' = x - z" + inUnitCube);
    EXPECT_THAT(sets.points, IsEmpty());
    EXPECT_THAT(sets.lines, SizeIs(2));
}

TEST(SlidingSets, AnotherSwitchAndTheDomainCutThem) {
    const SlidingSets sets =
        slidingSetsOf("x' = if(x > 0 and y > 1, -1, z + 0.5)\ny' = 1\nz' = 1\ndomain y + z <= 2" + inUnitCube);
    EXPECT_THAT(sets.regions, ElementsAre(isRegion(Stretch::Kind::Attracting, {0, 0, 1, 2, -0.5, 1})));
    EXPECT_THAT(sets.lines, testing::Contains(isFoldLine("invisible none", {0, 1, -0.5}, {0, 2, -0.5})));
}

TEST(SlidingSets, DoNotDependOnUnitsOrOrder) {
    checkOnCases(15, [] {
        // A two-fold at X = 0, Y = Z = 1/2, on a bent surface.
        const double bendBelow = anyIn(0.5, 2) * *rc::gen::element(-1, 1);
        const double bendAbove = anyIn(0.5, 2) * *rc::gen::element(-1, 1);
        const double bulge = anyIn(-0.2, 0.2);
        const std::array rates{fmt::format("if(H > 0, 0.5 - Y, Z - 0.5) + 2*({})*Y*G", bulge), std::string("G"),
                               fmt::format("if(H > 0, 1, {})", bendBelow)};
        std::string text = fmt::format("H = X - ({})*Y^2\nG = if(H > 0, {}, 1)\n", bulge, -bendAbove);
        const double speed = std::pow(10, anyIn(-5, 5));
        const std::size_t first = *rc::gen::inRange<std::size_t>(0, 3);
        Vector expected;
        for (std::size_t k = 0; k < 3; ++k) {
            const std::size_t i = (first + k) % 3;
            const double unit = std::pow(10, anyIn(-9, 9));
            text += fmt::format("{0}' = {1}*({2})\n{3} = {0}/{4}\nview {0} in [-{4}, {4}]\n", "xyz"[i], speed * unit,
                                rates.at(i), "XYZ"[i], unit);
            expected.push_back(unit * (i == 0 ? bulge / 4 : 0.5));
        }
        RC_LOG() << text;
        const SlidingSets sets = slidingSetsOf(text);
        const FoldPointType type = bendBelow * bendAbove > 0 ? FoldPointType::Mixed
                                   : bendAbove > 0           ? FoldPointType::Visible
                                                             : FoldPointType::Invisible;
        RC_ASSERT(sets.regions.size() == 2U && sets.lines.size() == 2U && sets.points.size() == 1U);
        RC_ASSERT(typeOfFoldPoint(sets.points[0]) == type);
        RC_ASSERT(scaledDistance(sets.points[0].state, expected, widths(sets.box)) < 1e-9);
    });
}

TEST(SlidingSets, AreListedAndNamedInTheLegend) {
    Bare model(twoFoldModel(1, -1) + "\naxes y, z, x\ntime 1\nstart x = 1, y = 0, z = 0");
    const PortraitPtr portrait = computePortrait(model.model, model.settings, Quality::Screen);
    std::vector<std::string> legend;
    for (const LegendEntry& entry : portrait->scene.legend)
        legend.push_back(plainText(entry.text));
    EXPECT_THAT(legend, UnorderedElementsAre("orbit", "switching surface", "sliding region", "repelling region",
                                             "invisible fold line", "invisible two-fold (Teixeira)"));
    const SlidingSets& sets = portrait->survey.slidingSets;
    const Json json = slidingSetsJson(*model.model, sets);
    EXPECT_EQ(json["two_folds"][0]["type"], "invisible");
    EXPECT_EQ(json["sliding_regions"][1]["kind"], "repelling");
    EXPECT_LT(json["sliding_regions"][1]["state"]["y"], 0);
    EXPECT_THAT(slidingSetsReport(*model.model, *portrait->system, sets),
                HasSubstr("of the field for x > 0  from (0, 0, −2) to (0, 0, 2)"));
}

} // namespace
} // namespace switchplane
