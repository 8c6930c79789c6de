#include "core/scene/layouts.h"
#include "core/scene/carry_over.h"
#include "core/scene/series.h"
#include "tests/core/support.h"

#include <filesystem>

namespace switchplane {
namespace {

TEST(FittedView, HoldsTheOrbitsAndEquilibriaAtAnyScale) {
    for (const double capacity : {3e-9, 40.0, 5e6}) {
        const ModelPtr model = Case("x' = x*(1 - x/K)\ny' = x - y\nK = 1\nstart x = K/100, y = 0").model;
        Model scaled = *model;
        scaled.setup.parameters = {capacity};
        scaled.setup.starts = {{capacity / 100, 0}};
        for (const Interval side : settingsFor(scaled).searchBox()) {
            EXPECT_EQ(side.lo, 0);
            EXPECT_THAT(side.hi / capacity, DoubleNear(1.5, 0.5)) << capacity;
        }
    }
    // Van der Pol's cycle reaches x = ±2.009.
    const Interval side = settingsFor(*Case("x' = y\ny' = (1 - x^2)*y - x").model).home[0];
    EXPECT_TRUE(side.contains(-2.01) && side.contains(2.01) && side.width() < 10);
}

TEST(CarryOver, KeepsWhatTheEditLeftAlone) {
    const ModelPtr before = Case("x' = a - b*x\ny' = -y\na = 1\nb = 1").model;
    Settings settings = settingsFor(*before);
    settings.parameters = {1.5, 2.5};
    settings.seeds = {{{7, 8, 0}}};
    const auto editedTo = [&](const std::string& text) {
        return carriedOver({before, ""}, settings, {Case(text).model, ""});
    };
    const Settings after = editedTo("c = 9\nx' = a - b*x\ny' = -c*y\na = 1\nb = 4");
    EXPECT_THAT(after.parameters, ElementsAre(9, 1.5, 4));
    EXPECT_EQ(after.seeds, settings.seeds);
    EXPECT_THAT(editedTo("x' = -x").seeds.back().point, ElementsAre(7, 0));
    EXPECT_THAT(editedTo("x' = -x\nw' = -w").seeds.back().point, ElementsAre(7, 8, 0));
    EXPECT_THAT(editedTo("z' = 0\ny' = -y\nx' = -x\nstart x = 1, y = 1, z = 5").seeds.back().point,
                ElementsAre(5, 8, 7, 0));
    EXPECT_THAT(editedTo("x' = -x\ny' = -y\nstart x = 1, y = 2").seeds, ElementsAre(Seed{{1, 2, 0}}, Seed{{7, 8, 0}}));
    EXPECT_THAT(editedTo("u' = -u\nw' = -w\nstart u = 1, w = 2").seeds, ElementsAre(Seed{{1, 2, 0}}));
}

TEST(Layouts, SayWhatIsAProjectionAndWhatASlice) {
    const ModelPtr model = loadModel("eco-epidemic");
    Settings settings = settingsFor(*model);
    const auto sceneOf = [&] { return computePortrait(model, settings, Quality::Draft)->scene; };
    EXPECT_EQ(plainText(sceneOf().caption), "Orbits and markers are projected onto this plane.");
    settings.layers.insert(Layer::Field);
    EXPECT_THAT(plainText(sceneOf().caption), HasSubstr("slice Sx = 0.4, Iy = 0.05"));
    settings.layout = Layout::Pairs;
    const Scene pairs = sceneOf();
    ASSERT_THAT(pairs.panels, SizeIs(6));
    EXPECT_EQ(pairs.panels.back().tracks.front().start, (Vec2{0.2, 0.05}));
    EXPECT_EQ(pairs.panels.back().cell, (std::array{2, 2}));
}

TEST(Layouts, SpaceSeenFromAboveIsThePlane) {
    const ModelPtr model = Case("x' = 0\ny' = 0\nz' = 1\nview x in [0, 4], y in [0, 2], z in [0, 1]\nstart x = 3, y = "
                                "2, z = 0\naxes x, y, z")
                               .model;
    Settings settings = settingsFor(*model);
    settings.camera = {2, -90, 90};
    const Vec2 start = computePortrait(model, settings, Quality::Draft)->scene.tracks.front().start;
    EXPECT_THAT((Vector{start.x, start.y}), isNear({0.25, 0.5}));
}

TEST(Layouts, OneVariableGetsASlopeFieldOverTime) {
    const ModelPtr model = Case("x' = t - x\noutput twice = 2*x\nstart x = 1").model;
    const PortraitPtr portrait = computePortrait(model, settingsFor(*model), Quality::Draft);
    ASSERT_THAT(portrait->scene.field, testing::Not(IsEmpty()));
    for (const Arrow& arrow : portrait->scene.field)
        EXPECT_DOUBLE_EQ(arrow.velocity.y / arrow.velocity.x, arrow.at.x - arrow.at.y);
    EXPECT_EQ(seriesOf(*portrait, 0).back().points.front().y, 2);
}

TEST(Gallery, EveryModelIsShippedAndEveryPresetDrawsWithoutAWarning) {
    const auto isModel = [](const auto& file) { return file.path().extension() == ".eqs"; };
    EXPECT_EQ(std::count_if(std::filesystem::directory_iterator(SOURCE_DIR "/resources/models"), {}, isModel),
              shippedModels().size());
    for (const ShippedModel& shipped : shippedModels()) {
        const ModelPtr model = loadModel(shipped.name);
        for (std::size_t i = 0; i <= model->presets.size(); ++i) {
            const std::string preset = i == 0 ? "" : model->presets[i - 1].name;
            for (const RichText& warning :
                 computePortrait(model, settingsFor(*model, preset), Quality::Screen)->warnings)
                ADD_FAILURE() << shipped.name << " " << preset << ": " << plainText(warning);
        }
    }
}

TEST(Gallery, ThePredatorPreyPresetsHaveTheAttractorsThatThePaperPredicts) {
    const ModelPtr model = loadModel("eco-epidemic");
    for (const auto& [preset, names] : std::map<std::string, std::string>{
             {"bistable", "E2E3"}, {"prey", "E1"}, {"disease", "E2"}, {"predators", "E3"}}) {
        const PortraitPtr portrait = computePortrait(model, settingsFor(*model, preset), Quality::Screen);
        std::string stable;
        for (const Equilibrium& point : portrait->survey.equilibria.list) {
            EXPECT_NE(point.name, "");
            stable += point.stability == Stability::Stable ? point.name : "";
        }
        EXPECT_EQ(stable, names);
        EXPECT_NE(portrait->commentary.regime, nullptr);
        EXPECT_EQ(portrait->commentary.lyapunov != nullptr, preset != "bistable");
    }
}

} // namespace
} // namespace switchplane
