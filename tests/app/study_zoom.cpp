#include "app/document/plane_file.h"
#include "app/document/shared_edits.h"
#include "app/export/export_dialog.h"
#include "app/plot/study_view.h"
#include "tests/app/support.h"

#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace switchplane {
namespace {

Rect limitsIn(const std::string& pgfplotsFile) {
    const QString figure = QString::fromStdString(contentsOf(pgfplotsFile));
    const auto limit = [&](const QString& key) {
        return QRegularExpression(key + "=([-0-9.e]+)").match(figure).captured(1).toDouble();
    };
    return {{limit("xmin"), limit("xmax")}, {limit("ymin"), limit("ymax")}};
}

class ZoomedStudy : public Window {
protected:
    /// The fold of x' = a - x² is at a = 0, and with y' = (b - 1/3)y an equilibrium attracts for a > 0 and b < 1/3.
    void openFold(const QString& name) {
        open(folder.write("fold.eqs", "x' = a - x^2\ny' = (b - 1/3)*y\na = 1 in [-1, 3]\nb = 0.1 in [0, 1]\n"
                                      "view x in [-2, 2], y in [-1, 1]"));
        trigger("study " + name);
        study.redraw();
    }

    QPoint place(Vec2 at, std::size_t panel = 0) { return study.sketch(panel).frame.toDevice(at).toPoint(); }

    Rect seen(std::size_t panel = 0) {
        settle();
        study.redraw();
        return study.sketch(panel).frame.view;
    }

    void roll(QPoint position, int notches) {
        QWheelEvent wheel(position, study.mapToGlobal(position), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&study, &wheel);
        seen();
    }

    /// Draws the file on the command line, and returns the limits of the figure's axes.
    Rect drawn(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"figure", "-o", folder.path("drawn.tex")});
        const Outcome outcome = command(arguments);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return limitsIn(folder.path("drawn.tex"));
    }

    StudyView& study = find<StudyView>();
};

TEST_F(ZoomedStudy, TheWheelKeepsItsPointAndHomeReturns) {
    openFold("branch");
    const Rect home = seen();
    const Settings before = settings();
    const QPoint position = place({2, 1});
    roll(position, 4);
    EXPECT_LT(seen().x.width(), home.x.width() / 2);
    EXPECT_LT(QLineF(place({2, 1}), position).length(), 3);
    const Rect both = seen();
    roll({5, position.y()}, 2);
    EXPECT_EQ(seen().x, both.x);
    EXPECT_LT(seen().y.width(), both.y.width());
    QTest::keyClick(&study, Qt::Key_Right);
    EXPECT_GT(seen().x.lo, both.x.lo);
    QTest::keyClick(&study, Qt::Key_Home);
    EXPECT_EQ(seen(), home);
    EXPECT_EQ(settings(), before);
}

TEST_F(ZoomedStudy, ADragPansUnlessItGrabsTheLineAndAClickSets) {
    openFold("branch");
    drag(study, place({0, -1}), place({2, 1}), Qt::ControlModifier);
    EXPECT_NEAR(seen().x.lo, 0, 0.02);
    EXPECT_NEAR(seen().y.hi, 1, 0.03);
    drag(study, place({0.7, 0}), place({0.2, 0}));
    EXPECT_NEAR(seen().x.lo, 0.5, 0.02);
    EXPECT_EQ(settings().parameters[0], 1);
    const Rect panned = seen();
    drag(study, place({1, 0}), place({1.5, 0}));
    EXPECT_NEAR(settings().parameters[0], 1.5, 0.02);
    QTest::mouseClick(&study, Qt::LeftButton, {}, place({2.2, 0}));
    EXPECT_NEAR(settings().parameters[0], 2.2, 0.02);
    EXPECT_EQ(seen(), panned);
}

TEST_F(ZoomedStudy, ItSurvivesOtherValuesAndEditsButNotOtherAxes) {
    openFold("branch");
    roll(place({2, 1}), 3);
    const Rect zoomed = seen();
    setParameter(document, 1, 0.9);
    EXPECT_EQ(seen(), zoomed);
    paste(QString::fromStdString(document.model().source).replace("x^2", "2*x^2"));
    EXPECT_EQ(seen(), zoomed);
    type(find<QLineEdit>("high a"), "5");
    EXPECT_EQ(seen().x, (Interval{-1, 5}));
    roll(place({2, 1}), 3);
    document.edit("", [](Settings& settings) { settings.study.vary(0, 1); });
    EXPECT_EQ(seen().x, (Interval{0, 1}));
    roll(place({0.5, 0}), -3);
    EXPECT_EQ(seen().x.lo, 0);
    EXPECT_GT(seen().x.hi, 1.5);
}

TEST_F(ZoomedStudy, AMapIsComputedAnewOverWhatIsSeen) {
    openFold("map");
    for (int i = 0; i < 2; ++i) {
        const QPoint border = place({1, 1.0 / 3});
        drag(study, border - QPoint(30, 6), border + QPoint(30, 7), Qt::ControlModifier);
        study.redraw();
    }
    // The whole map has 200 rows, so this view lies within two of them.
    ASSERT_LT(seen().y.width(), 0.01);
    const Vec2 inside = seen().at({0.5, 0.1});
    const auto stable = std::ranges::find_if(study.scene().tints,
                                             [&](const Tint& tint) { return encloses(tint.loops.front(), inside); });
    ASSERT_NE(stable, study.scene().tints.end());
    EXPECT_NEAR(std::ranges::max(stable->loops.front(), {}, &Vec2::y).y, 1.0 / 3, 1e-4);
}

TEST_F(ZoomedStudy, RegimesKeepTheirColours) {
    const auto colours = [](const Scene& scene) {
        std::map<std::string, std::pair<std::size_t, std::size_t>> byName;
        for (const LegendEntry& entry : scene.legend) {
            if (const Fill* const fill = std::get_if<Fill>(&entry.key))
                byName[plainText(entry.text)] = {fill->index, fill->count};
        }
        return byName;
    };
    trigger("study map");
    study.redraw();
    const auto whole = colours(study.scene());
    drag(study, place({4, 7}), place({8, 11}), Qt::ControlModifier);
    EXPECT_LT(colours(study.scene()).size(), whole.size());
    EXPECT_THAT(colours(study.scene()), testing::IsSubsetOf(whole));
    EXPECT_EQ(colours(pictureOf(document.workspace(), Subject::Study, Quality::Print).scene), colours(study.scene()));
}

TEST_F(ZoomedStudy, PanelsShareTheParameterAndKeepTheirOwnHeights) {
    document.replace("", loadWorkspace("hbv-delay", "short"));
    trigger("study stability");
    const Rect roots = seen(0);
    const Rect curves = seen(1);
    roll(place({2.4, 0}, 1), 5);
    EXPECT_LT(seen(1).x.width(), curves.x.width() / 2);
    EXPECT_LT(seen(1).y.width(), curves.y.width() / 2);
    EXPECT_EQ(seen(0), (Rect{seen(1).x, roots.y}));
    find<QToolButton>("studyHome").click();
    EXPECT_EQ(seen(1), curves);
}

TEST_F(ZoomedStudy, ASpectrumPansWithAnyDrag) {
    openFold("spectrum");
    const Rect home = seen();
    drag(study, place({0, 0}), place({-1, 0}));
    EXPECT_NEAR(seen().x.lo, home.x.lo + 1, 0.05);
}

TEST_F(ZoomedStudy, TheFigureShowsWhatIsSeenAndTheRangeCanBeKept) {
    openFold("branch");
    drag(study, place({1.5, 1}), place({2.5, 1.8}), Qt::ControlModifier);
    const Rect zoomed = seen();
    find<QToolButton>("studyFigure").click();
    auto& dialog = find<ExportDialog>();
    dialog.findChild<QComboBox*>("format")->setCurrentIndex(3);
    willChoose(folder.path("zoomed.tex"));
    dialog.findChild<QPushButton*>("save")->click();
    settle();
    EXPECT_NEAR(limitsIn(folder.path("zoomed.tex")).x.lo, 1.5, 0.02);
    EXPECT_NEAR(limitsIn(folder.path("zoomed.tex")).y.hi, 1.8, 0.03);
    QContextMenuEvent click(QContextMenuEvent::Mouse, {}, {});
    QApplication::sendEvent(&study, &click);
    trigger("keepRange");
    study.findChild<QMenu*>()->close();
    EXPECT_EQ(settings().ranges[0], zoomed.x);
}

TEST_F(ZoomedStudy, ABurstOrADragIsOneStepAndLeavesThePortraitAlone) {
    openFold("branch");
    const Rect home = seen();
    const PortraitPtr portrait = document.portrait();
    const int steps = document.history().count();
    for (int notch = 0; notch < 4; ++notch)
        study.zoomBy(0.8);
    const Rect zoomed = seen();
    drag(study, place({0.7, 0}), place({0.4, 0}));
    const Rect panned = seen();
    EXPECT_GT(panned.x.lo, zoomed.x.lo);
    EXPECT_EQ(document.history().count(), steps + 2);
    document.history().undo();
    EXPECT_EQ(seen(), zoomed);
    document.history().undo();
    EXPECT_EQ(seen(), home);
    document.history().setIndex(steps + 2);
    EXPECT_EQ(seen(), panned);
    EXPECT_EQ(document.portrait(), portrait);
    trigger("study map");
    EXPECT_EQ(seen().x, (Interval{-1, 3}));
    document.history().undo();
    EXPECT_EQ(seen(), panned);
}

TEST_F(ZoomedStudy, ItIsSavedAndDrawnFromAWorkspaceOrAFigure) {
    openFold("branch");
    drag(study, place({1.5, 1}), place({2.5, 1.8}), Qt::ControlModifier);
    const Rect zoomed = seen();
    const std::string plane = folder.write("zoomed.plane", writePlane(document.workspace()));
    for (const std::string& figure : {folder.path("zoomed.svg"), folder.path("zoomed.png")}) {
        ASSERT_EQ(command({"figure", plane, "--study", "branch", "--dpi", "50", "-o", figure}).status, 0);
        EXPECT_EQ(loadWorkspace(figure).settings.studyZoom, StudyZoom{zoomed});
    }
    EXPECT_NEAR(drawn({plane, "--study", "branch"}).x.lo, 1.5, 0.02);
    EXPECT_NEAR(drawn({plane, "--study", "branch"}).y.hi, 1.8, 0.03);
    EXPECT_EQ(drawn({plane, "--study", "branch", "--vary", "a=-1:3"}).x, (Interval{-1, 3}));
    EXPECT_EQ(drawn({plane, "--study", "branch", "--plot", "x"}).x, (Interval{-1, 3}));
    EXPECT_EQ(drawn({plane, "--study", "map"}).x, (Interval{-1, 3}));
    document.replace("", loadWorkspace("threshold"));
    open(plane);
    EXPECT_EQ(seen(), zoomed);
}

} // namespace
} // namespace switchplane
