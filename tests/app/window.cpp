#include "app/document/shared_edits.h"
#include "app/export/export_dialog.h"
#include "app/plot/time_series.h"
#include "core/import/load.h"
#include "tests/app/support.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QTableView>
#include <QToolButton>

namespace switchplane {
namespace {

constexpr std::size_t sigma = 5;

TEST_F(Window, OpensOnThePseudoFocusWithOrbitsAndAHint) {
    EXPECT_THAT(find<QLabel>("regime").text().toStdString(), HasSubstr("Theorem 4.2"));
    EXPECT_THAT(find<QLabel>("equilibria").text().toStdString(), HasSubstr("stable pseudo-focus"));
    EXPECT_TRUE(find<QLabel>("hint").isVisible());
    EXPECT_GE(view.sketch().tracks.size(), 3);
    std::string names;
    for (const Series& series : find<TimeSeries>().series())
        names += plainText(series.name);
    EXPECT_EQ(names, "SIγVσ");
}

TEST_F(Window, AClickStartsAnOrbitAndShiftRunsItBothWays) {
    press(Qt::Key_L, Qt::ControlModifier);
    QTest::mouseClick(&view, Qt::LeftButton, {}, at({30, 12}));
    QTest::mouseClick(&view, Qt::LeftButton, Qt::ShiftModifier, at({40, 3}));
    settle();
    ASSERT_EQ(settings().seeds.size(), 2);
    EXPECT_NEAR(settings().seeds[0].point[0], 30, 0.1);
    EXPECT_NEAR(settings().seeds[0].point[1], 12, 0.05);
    EXPECT_EQ(document.portrait()->solutions[0].parts().size(), 1);
    EXPECT_EQ(document.portrait()->solutions[1].parts().size(), 2);
    EXPECT_FALSE(find<QLabel>("hint").isVisible());
}

TEST_F(Window, AStartIsDraggedSelectedTypedAndDeleted) {
    drag(view, at({32, 7}), at({40, 8}));
    EXPECT_NEAR(view.scene().tracks[1].start.x, 40, 0.1);
    EXPECT_EQ(document.history().count(), 1);
    auto& table = find<QTableView>("orbits");
    table.edit(table.model()->index(1, 1));
    auto* const editor = table.findChild<QLineEdit*>();
    QTest::keyClicks(editor, "7.123456789");
    QTest::keyClick(editor, Qt::Key_Return);
    QTest::qWait(10);
    EXPECT_EQ(settings().seeds[1].point[1], 7.123456789);
    QTest::mouseClick(&view, Qt::LeftButton, {}, at({38, 1}));
    EXPECT_EQ(document.selected(), 2);
    press(Qt::Key_Delete);
    EXPECT_EQ(settings().seeds.size(), 4);
    EXPECT_EQ(settings().seeds[2].point[0], 4);
}

TEST_F(Window, DraggingTheLineChangesTheRegimeAndIsOneStepToUndo) {
    drag(view, at({42, 5}), at({42, 8}));
    EXPECT_NEAR(settings().parameters[sigma], 8, 0.05);
    EXPECT_THAT(find<QLabel>("regime").text().toStdString(), HasSubstr("Theorem 4.1"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(settings().parameters[sigma], 5);
    press(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_NEAR(settings().parameters[sigma], 8, 0.05);
}

TEST_F(Window, ASliderRedrawsDuringItsDrag) {
    auto& slider = find<QSlider>("slider sigma");
    const auto handleAt = [&](double share) {
        return QPoint(qRound(8 + share * (slider.width() - 16)), slider.height() / 2);
    };
    int drafts = 0;
    QObject::connect(&document, &Document::portraitChanged, &slider, [&] { drafts += slider.isSliderDown() ? 1 : 0; });
    QTest::mousePress(&slider, Qt::LeftButton, {}, handleAt(5.0 / 14));
    for (const double value : {4.2, 3.6, 3.0}) {
        QTest::mouseMove(&slider, handleAt(value / 14));
        settle();
    }
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, handleAt(3.0 / 14));
    settle();
    EXPECT_GE(drafts, 3);
    EXPECT_THAT(find<QLabel>("regime").text().toStdString(), HasSubstr("Theorem 4.3"));
    EXPECT_EQ(document.history().count(), 1);
    EXPECT_EQ(document.portrait()->quality, Quality::Screen);
    QTest::mouseClick(&find<QToolButton>("reset sigma"), Qt::LeftButton);
    EXPECT_EQ(settings().parameters[sigma], 5);
}

TEST_F(Window, FieldsTakeExactValuesAndExplainBadOnes) {
    auto& field = find<QLineEdit>("value sigma");
    type(field, "20.25");
    EXPECT_EQ(settings().ranges[sigma].hi, 20.25);
    type(field, "3,5");
    EXPECT_EQ(settings().parameters[sigma], 20.25);
    EXPECT_THAT(field.accessibleDescription().toStdString(), HasSubstr("write decimals with a point"));
    type(find<QLineEdit>("low sigma"), "30");
    EXPECT_EQ(settings().ranges[sigma].lo, 0);
    type(find<QLineEdit>("low sigma"), "2");
    EXPECT_EQ(settings().ranges[sigma].lo, 2);
    type(find<QLineEdit>("value p"), "0.4");
    EXPECT_TRUE(find<QLabel>("warnings").isVisible());
}

TEST_F(Window, ZoomKeepsThePointUnderTheWheelAndHomeReturns) {
    const QPoint position = at({16, 5});
    QWheelEvent wheel(position, view.mapToGlobal(position), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&view, &wheel);
    settle();
    EXPECT_LT(settings().view[0].width(), 30);
    EXPECT_LT(QLineF(at({16, 5}), position).length(), 25);
    const double left = settings().view[0].lo;
    drag(view, at({28, 9.5}), at({23, 9.5}));
    EXPECT_NEAR(settings().view[0].lo, left + 5, 0.1);
    press(Qt::Key_Home);
    EXPECT_EQ(settings().view, settings().home);
}

TEST_F(Window, LayersToggleAndFillAddsOrbits) {
    const auto hasLevels = [&] { return std::ranges::count(view.scene().strokes, Ink::Level, &Stroke::ink) > 0; };
    EXPECT_FALSE(hasLevels());
    press(Qt::Key_6, Qt::ControlModifier);
    EXPECT_TRUE(hasLevels());
    press(Qt::Key_F, Qt::ControlModifier);
    EXPECT_TRUE(QTest::qWaitFor([&] { return settings().seeds.size() == 17; }));
}

TEST_F(Window, LabelsCoverNeitherEachOtherNorMarkersInAnyPreset) {
    for (const std::string name : {"threshold", "ratio"}) {
        for (const ModelPtr model = loadModel(name); const Preset& preset : model->presets) {
            document.replace("", loadWorkspace(name, preset.name));
            settle();
            std::vector<QRectF> boxes;
            for (const PlacedLabel& label : view.labels())
                boxes.push_back(label.box);
            EXPECT_EQ(boxes.size(),
                      2 + std::ranges::count_if(view.scene().markers,
                                                [](const Marker& marker) { return !marker.label.empty(); }))
                << preset.name;
            for (const QRectF& box : boxes) {
                EXPECT_EQ(std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }), 1);
                EXPECT_TRUE(std::ranges::none_of(view.scene().markers,
                                                 [&](const Marker& marker) { return box.contains(at(marker.at)); }));
            }
        }
    }
}

TEST_F(Window, TheNewestRequestWinsAndLongWorkCanBeCancelled) {
    std::string slow = "x' = y\ny' = -x\ntime 1e9\nz' = 0";
    for (int i = 1; i < 2000; ++i)
        slow += " + sin(" + std::to_string(i) + " + x)/1e9";
    const ModelPtr model = readModel(slow, "slow.eqs");
    document.replace("", {model, settingsFor(*model)});
    auto& cancel = find<QPushButton>("cancel");
    ASSERT_TRUE(QTest::qWaitFor([&] { return cancel.isVisible(); }));
    EXPECT_TRUE(QTest::qWaitFor([&] { return find<QLabel>("warnings").text().contains("previous equations"); }));
    QTest::mouseClick(&cancel, Qt::LeftButton);
    settle();
    EXPECT_THAT(find<QLabel>("warnings").text().toStdString(), HasSubstr("cancelled"));
    document.edit("", [](Settings& settings) { settings.setDuration(2e9); });
    document.replace("", loadWorkspace("ratio"));
    settle();
    EXPECT_EQ(document.portrait()->settings, settings());
}

TEST_F(Window, ExportsOnWhiteFromTheDarkTheme) {
    press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_LT(view.grab().toImage().pixelColor(2, 2).lightness(), 60);
    press(Qt::Key_E, Qt::ControlModifier);
    auto& dialog = find<ExportDialog>();
    EXPECT_TRUE(QTest::qWaitFor([&] { return !dialog.findChild<QLabel*>("preview")->pixmap().isNull(); }, 60'000));
    QTest::keyClick(dialog.findChild<QComboBox*>("size"), Qt::Key_Down);
    QTest::keyClicks(dialog.findChild<QComboBox*>("format"), "PN");
    willChoose(folder.path("figure"));
    QTest::mouseClick(dialog.findChild<QPushButton*>("save"), Qt::LeftButton);
    settle();
    const QImage image(QString::fromStdString(folder.path("figure.png")));
    EXPECT_EQ(image.width(), qRound(174 / 25.4 * 600));
    EXPECT_EQ(image.pixelColor(2, 2), Qt::white);
    find<QAction>("dark").trigger();
}

TEST_F(Window, CopiesTheFigureAndExportsTables) {
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->image().width(), qRound(85 / 25.4 * 600));
    for (const std::string name : {"orbits", "events"}) {
        willChoose(folder.path(name + ".csv"));
        find<QAction>(QString::fromStdString(name + "Csv")).trigger();
        settle();
    }
    EXPECT_THAT(contentsOf(folder.path("orbits.csv")),
                testing::StartsWith("orbit,t,S,I,control,phase\n1,0,5,2,1,free\n"));
    EXPECT_THAT(contentsOf(folder.path("events.csv")), HasSubstr("\n5,capture,"));
}

TEST_F(Window, AFailedExportSaysWhy) {
    window.exporter().saveFigure(document.workspace(), Subject::Portrait,
                                 QString::fromStdString(folder.path("missing/a.pdf")));
    settle();
    EXPECT_THAT(find<QMessageBox>().text().toStdString(), HasSubstr("No such file or directory"));
}

} // namespace
} // namespace switchplane
