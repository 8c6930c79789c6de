#include "core/scene/csv.h"
#include "core/scene/handle.h"
#include "core/scene/series.h"
#include "core/scene/spread.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

PortraitPtr portraitOf(
    const std::string& textOrName, const std::function<void(Settings&)>& change = [](Settings&) {}) {
    const ModelPtr model = Case(textOrName).model;
    Settings settings = settingsFor(*model);
    change(settings);
    return computePortrait(model, settings, Quality::Screen);
}

TEST(Scene, SlidingPartsOfOrbitsLieOnTheSlidingSegment) {
    const PortraitPtr portrait = portraitOf("ratio");
    std::size_t slidingPoints = 0;
    for (const Track& track : portrait->scene.tracks) {
        for (const Stroke& run : track.runs) {
            for (const Vec2 point : run.ink == Ink::SlidingOrbit ? run.lines.front() : Polyline{}) {
                EXPECT_NEAR(point.y, 0.6 * point.x, 1e-6);
                ++slidingPoints;
            }
        }
    }
    EXPECT_GT(slidingPoints, 20);
}

TEST(Scene, MarkersCarryThePapersNames) {
    const PortraitPtr portrait = portraitOf("threshold");
    std::vector<std::string> labels;
    for (const Marker& marker : portrait->scene.markers)
        labels.push_back(plainText(marker.label));
    EXPECT_THAT(labels, testing::UnorderedElementsAre("Ep", "E1^V", "E2^V", "E01^R", "E02^V"));
    EXPECT_EQ(portrait->scene.markers.back().symbol, (Symbol{Symbol::Shape::RingedDiamond, Stability::Stable}));
}

TEST(Scene, AnOrbitThatStopsEarlyIsMarkedAndExplained) {
    const PortraitPtr portrait = portraitOf("x' = 1\ny' = sign(y)\nstart x = 0, y = 0");
    ASSERT_THAT(portrait->warnings, SizeIs(1));
    EXPECT_THAT(plainText(portrait->warnings[0]), HasSubstr("not unique"));
    EXPECT_EQ(portrait->scene.markers.back().symbol.shape, Symbol::Shape::Cross);
}

TEST(Scene, AFieldThatChangesWithTimeIsNotDrawn) {
    EXPECT_THAT(portraitOf("x' = y\ny' = sin(t) - x")->scene.field, IsEmpty());
    EXPECT_THAT(portraitOf("x' = y\ny' = -x")->scene.field, testing::Not(IsEmpty()));
}

TEST(LineHandle, PutsTheLineThroughThePointer) {
    const auto drag = [](const std::string& model, Vec2 from, Vec2 to) {
        const PortraitPtr portrait = portraitOf(model);
        const LineHandle handle = LineHandle::nearest(*portrait, from).value();
        return std::pair(portrait->model->parameters[handle.parameter()].name, handle.valueThrough(to).value());
    };
    EXPECT_THAT(drag("threshold", {30, 5.05}, {31, 7}), testing::Pair("sigma", DoubleNear(7, 1e-9)));
    EXPECT_THAT(drag("ratio", {20, 12}, {20, 8}), testing::Pair("k", DoubleNear(0.4, 1e-9)));
    EXPECT_THAT(drag("x' = a\ny' = sign(a*c - y)\na = 2\nc = 1", {0, 2}, {0, 3}),
                testing::Pair("c", DoubleNear(1.5, 1e-9)));
}

TEST(Spread, LeavesNoWideGap) {
    const PortraitPtr empty = portraitOf("x' = y\ny' = -x\nview x in [-10, 10], y in [-10, 10]",
                                         [](Settings& settings) { settings.seeds.clear(); });
    Vector radii{0, 13};
    for (const Seed& seed : spreadSeeds(*empty, 12))
        radii.push_back(std::hypot(seed.point[0], seed.point[1]));
    std::ranges::sort(radii);
    for (std::size_t i = 1; i < radii.size(); ++i)
        EXPECT_LT(radii[i] - radii[i - 1], 2);
}

TEST(Csv, TextStaysText) {
    Csv csv;
    csv.text("=1+1").text("a,\"b\"").number(-0.1).endRow();
    EXPECT_EQ(csv.contents(), "'=1+1,\"a,\"\"b\"\"\",-0.1\n");
}

TEST(Portrait, RecomputesOnlyTheOrbitThatMoved) {
    const ModelPtr model = loadModel("ratio");
    Settings settings = settingsFor(*model);
    const PortraitPtr before = computePortrait(model, settings, Quality::Screen);
    settings.seeds[1].point[0] += 1;
    Progress progress;
    const PortraitPtr after = computePortrait(model, settings, Quality::Screen, {}, &progress, {}, before.get());
    EXPECT_EQ(progress.done, 1);
    EXPECT_EQ(orbitsCsv(*model, after->solutions),
              orbitsCsv(*model, computePortrait(model, settings, Quality::Screen)->solutions));
}

TEST(Series, AQuantityThatJumpsAcrossTheSurfaceHasNoValueWhileSliding) {
    const ModelPtr model = readModel("x' = 1 - if(x > 1, 3, 0)\nstart x = 0\ntime 2\nview x in [0, 2]\noutput jump = "
                                     "if(x > 1, 5, x)\noutput kink = if(x > 1, 2 - x, x)",
                                     "a.eqs");
    const std::vector<Series> series = seriesOf(*computePortrait(model, settingsFor(*model), Quality::Screen), 0);
    ASSERT_EQ(series.size(), 5);
    EXPECT_NEAR(series[2].points.front().y, 0, 1e-9);
    EXPECT_TRUE(std::isnan(series[2].points.back().y));
    EXPECT_NEAR(series[3].points.back().y, 1, 1e-9);
}

} // namespace
} // namespace switchplane
