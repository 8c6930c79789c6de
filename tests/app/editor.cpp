#include "app/document/plane_file.h"
#include "core/model/reader.h"
#include "tests/app/support.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace switchplane {
namespace {

TEST_F(Window, TheLastGoodPictureStaysWhileTheTextIsBroken) {
    trigger("edit");
    const PortraitPtr before = document.portrait();
    paste("x' = y\ny' = -x +* 2");
    EXPECT_EQ(document.portrait(), before);
    EXPECT_THAT(find<QLabel>("mistake").text().toStdString(), HasSubstr("Line 2"));
    EXPECT_EQ(find<QPlainTextEdit>("editor").extraSelections().value(0).cursor.selectedText(), "*");
    EXPECT_TRUE(find<QLabel>("warnings").isVisible());
    paste("x' = y\ny' = -x + 2");
    EXPECT_THAT(document.portrait()->survey.equilibria.list.at(0).state, testing::ElementsAre(2, 0));
    EXPECT_FALSE(find<QLabel>("warnings").isVisible());
    while (document.history().canUndo())
        trigger("undo");
    EXPECT_THAT(find<QPlainTextEdit>("editor").toPlainText().toStdString(), HasSubstr("economic threshold"));
}

TEST_F(Window, UnknownNamesBecomeProductsAndParameters) {
    trigger("new empty");
    paste("S′ = A − βSI\nI′ = β·S·I − μ·I");
    find<QPushButton>("defineOne").click();
    settle();
    ASSERT_TRUE(QTest::qWaitFor([&] { return find<QPushButton>("replaceName").isEnabled(); }));
    find<QPushButton>("replaceName").click();
    settle();
    ASSERT_TRUE(QTest::qWaitFor([&] { return find<QPushButton>("mendAll").isEnabled(); }));
    find<QPushButton>("mendAll").click();
    settle();
    EXPECT_THAT(document.model().parameterNames(), testing::ElementsAre("A", "β", "μ"));
    EXPECT_TRUE(find<QSlider>("slider μ").isEnabled());
    EXPECT_TRUE(settings().rect().contains({1, 1}));
}

TEST_F(Window, OneClickMendsAPastedModelAndOneUndoTakesItBack) {
    const QString pasted = "x' = rx(1-x/K) - axy/(1+wx)\ny' = cxy/(1+wx) - dy";
    trigger("new empty");
    paste(pasted);
    ASSERT_TRUE(QTest::qWaitFor([&] { return find<QPushButton>("mendAll").isEnabled(); }));
    EXPECT_EQ(find<QPushButton>("replaceName").text(), "Write r*x*(...)");
    EXPECT_THAT(find<QLabel>("mending").text().toStdString(), HasSubstr("r, K, a, w, c, d"));
    find<QPushButton>("mendAll").click();
    settle();
    EXPECT_THAT(document.model().source,
                testing::StartsWith("x' = r*x*(1-x/K) - a*x*y/(1+w*x)\ny' = c*x*y/(1+w*x) - d*y\nr = 1\n"));
    trigger("undo");
    EXPECT_EQ(find<QPlainTextEdit>("editor").toPlainText(), pasted);
}

TEST_F(Window, FrozenTimeHasASliderAndItsClaimsStayWithdrawnInAWorkspace) {
    const QString forced = "about It settles.\nx' = t - x\ny' = -y\n";
    trigger("new empty");
    paste(forced + "freeze t = 2");
    EXPECT_TRUE(find<QSlider>("slider t").isEnabled());
    EXPECT_NEAR(document.portrait()->survey.equilibria.list.at(0).state[0], 2, 1e-9);
    for (const Workspace& saved : {document.workspace(), workspaceFor(parseModel(document.model().source, ""))}) {
        const Workspace opened = readPlane(writePlane(saved), "frozen.plane");
        EXPECT_THAT(opened.settings.parameters, testing::ElementsAre(2));
        EXPECT_EQ(opened.model->outdated.size(), 1);
    }
    paste(forced);
    EXPECT_TRUE(document.model().outdated.empty());
}

TEST_F(Window, TabCompletesANameAndEnterDoesNot) {
    trigger("edit");
    paste("gamma12 = 1\nx' = ");
    auto& editor = find<QPlainTextEdit>("editor");
    const auto typeAndEnd = [&](const QString& text, Qt::Key key) {
        QTest::keyClicks(&editor, text);
        ASSERT_NE(QApplication::activePopupWidget(), nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), key);
    };
    typeAndEnd("gam", Qt::Key_Tab);
    typeAndEnd("*gamma1", Qt::Key_Return);
    EXPECT_EQ(editor.toPlainText().toStdString(), "gamma12 = 1\nx' = gamma12*gamma1\n");
}

TEST_F(Window, AGalleryModelIsRotatedAndOneOfItsPairsOpened) {
    trigger("gallery");
    auto& lorenz = find<QToolButton>("model lorenz");
    ASSERT_TRUE(QTest::qWaitForWindowActive(lorenz.window()));
    lorenz.setFocus();
    QTest::keyClick(&lorenz, Qt::Key_Return);
    settle();
    ASSERT_EQ(settings().layout, Layout::Space);
    const Vec2 before = view.scene().tracks.front().start;
    drag(view, {200, 200}, {300, 200});
    EXPECT_NEAR(settings().camera.azimuth, Camera{}.azimuth - 40, 1);
    EXPECT_NE(view.scene().tracks.front().start, before);
    find<QToolButton>("layout pairs").click();
    settle();
    QTest::mouseClick(&view, Qt::LeftButton, {}, QPoint(3 * view.width() / 4, 3 * view.height() / 4));
    settle();
    EXPECT_EQ(settings().section.axes, (std::array<std::size_t, 2>{1, 2}));
    type(find<QLineEdit>("slice x"), "-7.5");
    QTest::mouseClick(&view, Qt::LeftButton, {}, at({25, 3}));
    EXPECT_EQ(settings().seeds.back().point[0], -7.5);
    EXPECT_NEAR(settings().seeds.back().point[1], 25, 0.2);
}

} // namespace
} // namespace switchplane
