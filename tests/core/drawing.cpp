#include "core/scene/drawn_past.h"
#include "core/scene/many_switches.h"
#include "core/scene/series.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

bool legendShowsSliding(const std::string& name, Layout layout) {
    const ModelPtr model = loadModel(name);
    Settings settings = settingsFor(*model);
    settings.layout = layout;
    const PortraitPtr portrait = computePortrait(model, settings, Quality::Screen);
    return std::ranges::any_of(portrait->scene.legend,
                               [](const LegendEntry& entry) { return plainText(entry.text) == "orbit, sliding"; });
}

TEST(Drawing, OnlyAnOrbitThatSlidesIsDrawnSo) {
    for (const Layout layout : {Layout::Plane, Layout::Space, Layout::Time}) {
        EXPECT_FALSE(legendShowsSliding("threshold", layout));
        EXPECT_FALSE(legendShowsSliding("twisting", layout));
        EXPECT_TRUE(legendShowsSliding("ratio", layout));
    }
}

/// The share of its plot's height that the last series covers.
double heightOfLastSeries(const std::string& text, Quality quality) {
    const ModelPtr model = parseModel(text, "");
    const std::vector<Series> series = seriesOf(*computePortrait(model, settingsFor(*model), quality), 0);
    const auto [low, high] = std::ranges::minmax(series.back().points, {}, &Vec2::y);
    return (high.y - low.y) / shownRange(series, series.back().group).width();
}

TEST(Drawing, AConservedQuantityIsFlatAndASlowDecayIsNot) {
    for (const std::string size : {"1e-12", "1", "1e12"}) {
        const std::string spring =
            "A = " + size + "\nx' = v\nview x in [-2A, 2A], v in [-2A, 2A]\nstart x = A, v = 0\n";
        for (const Quality quality : {Quality::Draft, Quality::Screen}) {
            EXPECT_LT(heightOfLastSeries(spring + "v' = -x\noutput E = x^2 + v^2", quality), 0.01) << size;
            EXPECT_LT(heightOfLastSeries(spring + "v' = -x\noutput E = x^2 + v^2 - A^2", quality), 0.01) << size;
            EXPECT_LT(heightOfLastSeries(loadModel("lotka-volterra")->source, quality), 0.01);
        }
        EXPECT_GT(heightOfLastSeries(spring + "v' = -x - 1e-5*v\noutput E = x^2 + v^2", Quality::Screen), 0.8) << size;
    }
}

TEST(Drawing, APointAtATimeIsFoundOnBothHalvesOfAnOrbit) {
    const ModelPtr model = parseModel("x' = 2\nview x in [-9, 9]\ntime 3\nstart x = 1", "");
    Settings settings = settingsFor(*model);
    settings.seeds.front().direction = Seed::Direction::Both;
    const PortraitPtr portrait = computePortrait(model, settings, Quality::Screen);
    for (const double time : {-3.0, -1.25, 0.0, 2.5})
        EXPECT_THAT(sampleAtTime(portrait->solutions.front(), time), isNear({1 + 2 * time, time}));
}

TEST(Drawing, EachOfManySwitchingLinesHasItsSlidingSegment) {
    // Across x = k the rate y + 1 − 2·(number of lines passed) changes sign for 2k − 1 < y < 2k + 1.
    constexpr std::size_t count = 40;
    std::string text = "x' = y + 1";
    for (std::size_t k = 0; k < count; ++k)
        text += " - 2*step(x - " + std::to_string(k) + ")";
    const ModelPtr model = parseModel(text + "\ny' = 0\nview x in [-1, 40], y in [-4, 82]\nstart x = -1, y = -3", "");
    const System system(*model, {}, {41, 86});
    std::vector<Stretch> sliding =
        stretchesOn(*model, {}, system, {{0, 1}, Vector(3)}, {{{-1, 40}, {-4, 82}}, 160, 160}, {});
    EXPECT_THAT(sliding, SizeIs(3 * count));
    std::erase_if(sliding, [](const Stretch& stretch) { return stretch.kind != Stretch::Kind::Attracting; });
    ASSERT_THAT(sliding, SizeIs(count));
    for (const Stretch& stretch : sliding) {
        const auto [low, high] = std::ranges::minmax(stretch.line, {}, &Vec2::y);
        EXPECT_THAT((Vector{low.y, high.y}), isNear({2 * low.x - 1, 2 * low.x + 1}, 0.02));
    }
}

} // namespace
} // namespace switchplane
