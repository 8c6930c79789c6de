#include "core/model/freeze.h"
#include "core/model/preset_text.h"
#include "core/scene/carry_over.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

const std::string decayModel = "x' = a - b*x\na = 1\nb = 2";

PresetEdit savedIn(const std::string& text, const std::string& words, const Vector& values,
                   const std::string& parent = "") {
    return withPresetSaved(*parseModel(text, ""), words, values, parent);
}

TEST(SavedPreset, IsOneLineWithEveryDigit) {
    EXPECT_EQ(savedIn(decayModel, "Fig. 2b", {1.0 / 3, -2e-9}).text,
              decayModel + "\npreset Fig_2b \"Fig. 2b\": a = 0.3333333333333333, b = -2e-09\n");
}

TEST(SavedPreset, IsNamedAfterItsWords) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"图 3：地方病", "图_3_地方病"}, {" β > 1 ", "β_1"}, {"2020", "preset2020"}, {"?!", "preset"}, {"for", "for"}};
    for (const auto& [words, name] : cases) {
        const PresetEdit edit = savedIn(decayModel, words, {3, 4});
        EXPECT_EQ(edit.name, name);
        EXPECT_EQ(parseModel(edit.text, "")->setupFor(name).parameters, (Vector{3, 4}));
    }
}

TEST(SavedPreset, OtherWordsNeverReplaceIt) {
    const PresetEdit second = savedIn(savedIn(decayModel, "R0 < 1", {3, 4}).text, "R0 > 1", {5, 6});
    const ModelPtr model = parseModel(second.text, "");
    EXPECT_EQ(model->setupFor("R0_1").parameters, (Vector{3, 4}));
    EXPECT_EQ(model->setupFor("R0_1_2").parameters, (Vector{5, 6}));
}

TEST(SavedPreset, ReplacesByCaptionOrNameAndKeepsTheRest) {
    const std::string before = "\uFEFFpreset low \"低 # 值\": a = 0.1  # why\r\nx' = a - x\r\na = 1\r\n";
    const std::string after = "\uFEFFpreset low \"低 # 值\": a = 7  # why\r\nx' = a - x\r\na = 1\r\n";
    EXPECT_EQ(savedIn(before, "low", {7}).text, after);
    EXPECT_EQ(savedIn(before, "低 # 值", {7}).text, after);
    EXPECT_THAT(savedIn(before, "high", {9}).text, testing::HasSubstr("# why\r\npreset high \"high\": a = 9\r\nx'"));
}

TEST(SavedPreset, SharesTheViewAndStartsOfItsParent) {
    const std::string text = decayModel + "\nview x in [0, 9] for p # far\npreset p: a = 5\nstart x = 8 for p\n"
                                          "preset q\ntime 7 for q";
    const ModelPtr model = parseModel(savedIn(text, "mine", {6, 2}, "p").text, "");
    const auto& setup = model->setupFor("mine");
    EXPECT_EQ(setup.view.front(), (Interval{0, 9}));
    EXPECT_EQ(setup.starts, std::vector<Vector>{{8}});
    EXPECT_FALSE(setup.hasDuration);
}

TEST(SavedPreset, HoldsFrozenTimeAndValuesThatWereMissing) {
    const PresetEdit edit = savedIn(withFrozen("x' = r*sin(t) - x\nr = ?", "t", 0, {0, 6}), "noon", {2, 3});
    EXPECT_EQ(parseModel(edit.text, "")->setupFor("noon").parameters, (Vector{2, 3}));
}

TEST(SavedPreset, YieldsToAnEditOfTheFilesOwnValue) {
    const auto opening = [](const std::string& own, const std::string& preset = "a = 3, b = 4") {
        return Opening(parseModel("x' = a - b*x\n" + own + "\npreset mine: " + preset, ""), "mine");
    };
    const Opening saved = opening("a = 1\nb = 2");
    const Opening edited = opening("b = 70\na = 1");
    const Settings settings = carriedOver(saved, saved.settings, edited);
    EXPECT_EQ(settings.preset, "mine");
    EXPECT_EQ(settings.parameters, (Vector{70, 3}));
    EXPECT_TRUE(settings.ranges[0].contains(70));
    EXPECT_EQ(carriedOver(edited, settings, opening("b = 70\na = 1 # note")).parameters, (Vector{70, 3}));

    const auto after = [&](const Opening& next) { return carriedOver(saved, saved.settings, next).parameters; };
    EXPECT_EQ(after(opening("a = 1\nb = 70", "a = 3, b = 5")), (Vector{3, 5}));
    const Opening unvalued = opening("a = 1\nb = ?");
    EXPECT_EQ(after(unvalued), (Vector{3, 4}));
    EXPECT_EQ(carriedOver(unvalued, unvalued.settings, opening("a = 1\nb = 1")).parameters, (Vector{3, 1}));
}

RC_GTEST_PROP(SavedPreset, AnyWordsAndValuesAreReadBack, (const std::string& words, double a, double b)) {
    RC_PRE(std::isfinite(a) && std::isfinite(b));
    const PresetEdit edit = savedIn(decayModel, "p" + words, {a, b});
    const ModelPtr model = parseModel(edit.text, "");
    RC_ASSERT(model->presets.size() == 1U);
    RC_ASSERT(model->setupFor(edit.name).parameters == (Vector{a, b}));
    RC_ASSERT(presetCalled(*model, "p" + words) == model->presets.data());
}

} // namespace
} // namespace switchplane
