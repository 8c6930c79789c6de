#include "app/panels/marked_slider.h"
#include "app/plot/study_view.h"
#include "tests/app/support.h"

#include <QLabel>
#include <QToolButton>

namespace switchplane {
namespace {

TEST_F(Window, TheDelaySliderIsMarkedAndTheSpectrumFollowsIt) {
    document.replace("Open", loadWorkspace("hbv-delay", "short"));
    trigger("study spectrum");
    const auto& slider = find<MarkedSlider>("slider tau");
    ASSERT_TRUE(QTest::qWaitFor([&] { return slider.marks().showsStability; }, 60'000));
    ASSERT_EQ(slider.marks().stable.size(), 2);
    EXPECT_NEAR(slider.marks().stable[0].hi, 1.690725, 1e-5);
    EXPECT_NEAR(slider.marks().stable[1].lo, 3.055681, 1e-5);
    auto& study = find<StudyView>();
    const auto legend = [&] { return plainText(study.scene().legend.at(1).text); };
    EXPECT_EQ(legend(), "E* stable focus");
    type(find<QLineEdit>("value tau"), "2.5");
    EXPECT_EQ(legend(), "E* unstable focus");
    EXPECT_FALSE(find<QAction>("layer field").isEnabled());
}

TEST_F(Window, ADragInTheDiagramSetsItsParameterAndItExports) {
    trigger("study branch");
    auto& study = find<StudyView>();
    study.redraw();
    drag(study, study.sketch().frame.toDevice({5, 7}).toPoint(), study.sketch().frame.toDevice({8, 7}).toPoint());
    EXPECT_NEAR(settings().parameters[5], 8, 0.05);
    willChoose(folder.path("branch.csv"));
    find<QToolButton>("studyTable").click();
    settle();
    EXPECT_THAT(contentsOf(folder.path("branch.csv")), HasSubstr(",E_p,pseudo-focus,"));
}

TEST(Delays, TheCommandLineRefusesTheFutureAndTheWayBack) {
    EXPECT_THAT(command({"orbit", "hutchinson", "--set", "tau=-1"}).err,
                HasSubstr("hutchinson:4:15: this delay is negative"));
    EXPECT_EQ(command({"orbit", "hutchinson", "--time", "-1"}).status, 2);
    EXPECT_EQ(command({"branch", "hutchinson", "--vary", "tau=-1:1"}).status, 2);
}

TEST_F(Window, AClickInTheMapSetsBothParameters) {
    trigger("study map");
    auto& study = find<StudyView>();
    study.redraw();
    const auto isRegime = [](const LegendEntry& entry) { return std::holds_alternative<Fill>(entry.key); };
    EXPECT_EQ(std::ranges::count_if(study.scene().legend, isRegime), 4);
    QTest::mouseClick(&study, Qt::LeftButton, {}, study.sketch().frame.toDevice({3, 16}).toPoint());
    settle();
    EXPECT_NEAR(settings().parameters[0], 16, 0.2);
    EXPECT_THAT(find<QLabel>("regime").text().toStdString(), HasSubstr("Theorem 4.3"));
}

TEST_F(Window, ACandidateFailsAndItsWitnessStartsAnOrbit) {
    trigger("study lyapunov");
    auto& verdicts = find<QLabel>("verdicts");
    EXPECT_THAT(verdicts.text().toStdString(), Not(HasSubstr("Fails")));
    type(find<QLineEdit>("lyapunov"), "S^2 + J");
    EXPECT_THAT(verdicts.text().toStdString(), HasSubstr("Column 7"));
    type(find<QLineEdit>("lyapunov"), "(S - 16)^2 + (I - 5)^2");
    EXPECT_THAT(verdicts.text().toStdString(), HasSubstr("Fails"));
    EXPECT_EQ(view.scene().tints.back().fill.kind, Fill::Kind::Rising);
    emit verdicts.linkActivated("0");
    EXPECT_EQ(settings().seeds.size(), 6);
}

TEST_F(Window, BasinsComeCoarseFirst) {
    document.replace("Open", loadWorkspace("eco-epidemic", "bistable"));
    settle();
    std::vector<std::size_t> sizes;
    QObject::connect(&document, &Document::portraitChanged, &view,
                     [&] { sizes.push_back(document.portrait()->basins.value_or(Basins{}).grid.columns); });
    trigger("layer basins");
    EXPECT_THAT(sizes, testing::ElementsAre(40, 256));
    EXPECT_EQ(view.scene().tints.size(), 2);
}

} // namespace
} // namespace switchplane
