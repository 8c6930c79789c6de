#include "app/document/shared_edits.h"
#include "app/export/export_dialog.h"
#include "app/panels/style_dialog.h"
#include "tests/app/support.h"

#include <QCheckBox>
#include <QComboBox>

namespace switchplane {
namespace {

using testing::AllOf;

constexpr std::size_t threshold = 5;

TEST(Figure, PanelsAreLetteredAndEachHasItsOwnValues) {
    const Folder folder;
    const std::string path = folder.path("fig1.svg");
    ASSERT_EQ(
        command({"figure", "threshold", "--panel", "fig1a", "--panel", "fig1b", "--panel", "sigma=3.25", "-o", path})
            .status,
        0);
    EXPECT_THAT(contentsOf(path), AllOf(HasSubstr("(a)"), HasSubstr("(c)"), Not(HasSubstr("(d)")),
                                        testing::ContainsRegex("svg width=\"(173\\.9|174)")));
    const Workspace reopened = loadWorkspace(path);
    ASSERT_EQ(reopened.panels.size(), 3);
    EXPECT_EQ(reopened.panels[1].settings.parameters[threshold], 5);
    EXPECT_EQ(reopened.panels[2].settings.parameters[threshold], 3.25);
    EXPECT_THAT(command({"figure", "threshold", "--panel", "fig9", "-o", path}).err,
                HasSubstr("unknown preset 'fig9'"));
}

TEST(Figure, GreyHasNoColour) {
    const Folder folder;
    const auto isGrey = [&](std::vector<std::string> arguments) {
        arguments.insert(arguments.end(), {"--dpi", "100", "--show", "basins,nullclines", "-o", folder.path("a.png")});
        EXPECT_EQ(command(arguments).status, 0);
        return QImage(QString::fromStdString(folder.path("a.png"))).allGray();
    };
    EXPECT_TRUE(isGrey({"figure", "ratio", "--grey"}));
    EXPECT_FALSE(isGrey({"figure", "ratio"}));
}

TEST(Figure, ASweepWritesNumberedFramesFromEndToEnd) {
    const Folder folder;
    ASSERT_EQ(
        command({"figure", "threshold", "--sweep", "sigma=2:8:3", "--dpi", "60", "-o", folder.path("s.png")}).status,
        0);
    for (const auto& [name, value] : {std::pair("s-001.png", 2), {"s-002.png", 5}, {"s-003.png", 8}})
        EXPECT_EQ(loadWorkspace(folder.path(name)).settings.parameters[threshold], value);
    EXPECT_EQ(contentsOf(folder.path("s-004.png")), "");
}

TEST_F(Window, AnExportedFigureBringsBackTheLivePicture) {
    setParameter(document, threshold, 7.5);
    addOrbit(document, {{20, 1, 0}, Seed::Direction::Both, false, 3, Dash::Dotted});
    const Settings exported = settings();
    for (const std::string name : {"图.svg", "图.png"}) {
        window.exporter().saveFigure(document.workspace(), Subject::Portrait,
                                     QString::fromStdString(folder.path(name)));
        settle();
        EXPECT_EQ(loadWorkspace(folder.path(name)).settings, exported) << name;
    }
    const Outcome foreign = command({"analyze", folder.write("other.svg", "<svg/>")});
    EXPECT_EQ(foreign.status, 2);
    EXPECT_THAT(foreign.err, HasSubstr("carries no workspace"));
}

TEST_F(Window, StyleIsEditedAndALabelIsDragged) {
    trigger("style");
    QTest::keyClicks(&find<QLineEdit>("title"), "At $sigma$ = 5");
    find<QCheckBox>("grey").click();
    settle();
    EXPECT_EQ(plainText(view.scene().title), "At σ = 5");
    EXPECT_TRUE(settings().styling.isGrey);
    find<StyleDialog>().close();

    const PlacedLabel label = *std::ranges::find(view.labels(), "Ep", &PlacedLabel::text);
    const QPoint from = label.box.center().toPoint();
    drag(view, from, from + QPoint(60, -45));
    const auto moved = std::ranges::find(view.labels(), label.text, &PlacedLabel::text);
    ASSERT_NE(moved, view.labels().end());
    EXPECT_LT(QLineF(moved->box.center(), from + QPoint(60, -45)).length(), 3);
}

TEST_F(Window, ThePapersFigureIsMadeFromTheKeyboard) {
    press(Qt::Key_BracketLeft, Qt::ControlModifier);
    for (int i = 0; i < 3; ++i) {
        press(Qt::Key_P, Qt::ControlModifier);
        press(Qt::Key_BracketRight, Qt::ControlModifier);
    }
    press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    QTest::keyClicks(find<ExportDialog>().findChild<QComboBox*>("format"), "S");
    willChoose(folder.path("fig1"));
    find<ExportDialog>().findChild<QPushButton*>("save")->click();
    settle();
    std::string presets;
    for (const Panel& panel : loadWorkspace(folder.path("fig1.svg")).panels)
        presets += panel.settings.preset;
    EXPECT_EQ(presets, "fig1afig1bfig1c");
}

TEST_F(Window, ASweepPlaysAndIsOneStepToUndo) {
    find<QAction>("play").trigger();
    EXPECT_TRUE(QTest::qWaitFor([&] { return std::abs(document.portrait()->settings.parameters[threshold] - 5) > 0.5; },
                                60'000));
    trigger("play");
    EXPECT_EQ(document.history().count(), 1);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(settings().parameters[threshold], 5);
}

} // namespace
} // namespace switchplane
