#include "app/document/shared_edits.h"
#include "app/export/figure.h"
#include "app/paint/typeset.h"
#include "app/plot/time_series.h"
#include "core/model/reader.h"
#include "tests/app/support.h"

#include <QComboBox>
#include <QMenu>

#include <future>

namespace switchplane {
namespace {

const Seed clickedSeed{{30, 12, 0}, Seed::Direction::Both};

TEST_F(Window, EveryWayToLeaveClickedOrbitsOrPanelsAsksFirst) {
    const QString other = QString::fromStdString(folder.write("other.eqs", "x' = -x"));
    const std::vector<std::function<void()>> ways{[&] { window.files().openShipped(1); },
                                                  [&] { window.files().openPath(other); },
                                                  [&] { window.files().beginFrom("smooth"); }, [&] { window.close(); }};
    const std::vector<std::function<void()>> works{[&] { addOrbit(document, clickedSeed); },
                                                   [&] { trigger("addPanel"); }};
    for (const auto& work : works) {
        work();
        const Workspace before = document.workspace();
        for (const auto& leave : ways) {
            leave();
            EXPECT_THAT(answer(QMessageBox::Cancel), HasSubstr("workspace"));
            EXPECT_TRUE(window.isVisible() && document.workspace() == before);
        }
        trigger("undo");
    }
    trigger("nextPreset");
    trigger("zoom-in");
    window.files().openShipped(1);
    settle();
    EXPECT_EQ(document.model().source, shippedModels()[1].text);
}

TEST_F(Window, ScatteredOrbitsAreNotUnsavedWork) {
    open(folder.write("bare.eqs", "x' = 1 - x\ny' = x - y"));
    paste("x' = 50 - x\ny' = x - y");
    trigger("save");
    EXPECT_FALSE(window.files().filing().hasUnsavedWork());
}

TEST_F(Window, APresetBringsItsOwnOrbitsAndKeepsTheClickedOnes) {
    document.replace("", loadWorkspace("ratio", "fig3"));
    addOrbit(document, clickedSeed);
    trigger("nextPreset");
    std::vector<Seed> expected = loadWorkspace("ratio", "fig4").settings.seeds;
    expected.push_back(clickedSeed);
    EXPECT_EQ(settings().preset, "fig4");
    EXPECT_EQ(settings().seeds, expected);
    EXPECT_TRUE(window.files().filing().hasUnsavedWork());
}

TEST_F(Window, AReloadedXppautFileKeepsOrbitsAndPanels) {
    open(folder.write("a.ode", "x'=-x\ny'=-y\ninit x=1\ndone\n"));
    addOrbit(document, clickedSeed);
    trigger("addPanel");
    static_cast<void>(folder.write("a.ode", "x'=-k*x\ny'=-y\npar k=2\ninit x=2\ndone\n"));
    ASSERT_TRUE(QTest::qWaitFor([&] { return settings().parameters == Vector{2}; }, 20'000));
    EXPECT_EQ(settings().seeds.back(), clickedSeed);
    ASSERT_EQ(document.workspace().panels.size(), 1);
    EXPECT_EQ(document.workspace().panels.front().settings.parameters, Vector{2});
}

TEST_F(Window, AFileThatIsDeletedBecomesUnsavedWork) {
    const std::string path = folder.write("a.eqs", "x' = -x");
    open(path);
    QFile::remove(QString::fromStdString(path));
    ASSERT_TRUE(QTest::qWaitFor([&] { return window.isWindowModified(); }, 20'000));
    trigger("save");
    EXPECT_EQ(contentsOf(path), "x' = -x");
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Window, ClosingDuringAnExportAsksFirst) {
    const std::string path = folder.path("a.svg");
    window.exporter().saveFigure(document.workspace(), Subject::Portrait, QString::fromStdString(path));
    window.close();
    EXPECT_THAT(answer(QMessageBox::No), HasSubstr("export"));
    EXPECT_TRUE(window.isVisible());
    EXPECT_THAT(contentsOf(path), HasSubstr("</svg>"));
}

TEST_F(Window, AFigureIsPaintedInTheBackgroundWhileTheWindowPaints) {
    // More labels than the typesetter keeps, so that both threads shape text all the time.
    Scene scene = view.scene();
    scene.tracks.clear();
    for (int i = 0; i < 5000; ++i)
        scene.notes.push_back({{20, 7}, prose(std::to_string(i))});
    const auto write = [&scene, workspace = document.workspace()] {
        return figureFile(pageFor(scene, workspace.figure), workspace, FigureFormat::Svg);
    };
    const std::string expected = write();
    std::future<bool> agrees = std::async(std::launch::async, [&] {
        return std::ranges::all_of(std::array<int, 6>{}, [&](int) { return write() == expected; });
    });
    for (int i = 0; agrees.wait_for(std::chrono::seconds(0)) != std::future_status::ready; ++i) {
        EXPECT_GT(Typeset(prose(std::to_string(i)), 9).size().width(), 0);
        if (i % 5000 == 0)
            view.redraw();
    }
    EXPECT_TRUE(agrees.get());
}

TEST_F(Window, ManyVariablesShareOneFieldAndAFewTimeSeries) {
    std::string text = "start x0 = 1";
    std::string equations = "\nview x0 in [0, 1]";
    for (int i = 1; i < 40; ++i)
        text += ", x" + std::to_string(i) + " = 1";
    for (int i = 0; i < 40; ++i)
        equations += "\nx" + std::to_string(i) + "' = -x" + std::to_string(i);
    paste(QString::fromStdString(text + equations + "\naxes x0, x39"));
    find<QComboBox>("sliceVariable").setCurrentIndex(30);
    type(find<QLineEdit>("slice value"), "0.25");
    EXPECT_EQ(settings().section.base[30], 0.25);
    const std::vector<Series>& series = find<TimeSeries>().series();
    ASSERT_EQ(series.size(), 12);
    EXPECT_EQ(plainText(series.back().name), "x39");
}

} // namespace
} // namespace switchplane
