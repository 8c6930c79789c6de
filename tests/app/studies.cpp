#include "app/panels/marked_slider.h"
#include "app/plot/study_view.h"
#include "tests/app/support.h"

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

} // namespace
} // namespace switchplane
