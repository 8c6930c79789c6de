#include "app/document/plane_file.h"
#include "app/document/shared_edits.h"
#include "tests/app/support.h"

#include <QMenu>
#include <QMimeData>
#include <QStandardPaths>

namespace switchplane {
namespace {

const std::string firstVersion = SOURCE_DIR "/tests/data/workspaces/version-1.plane";

TEST(Workspaces, TheFirstFormatVersionOpensWhole) {
    const Workspace workspace = loadWorkspace(firstVersion);
    const Settings& settings = workspace.settings;
    EXPECT_EQ(workspace.model->title, "衰减");
    EXPECT_THAT(settings.parameters, testing::ElementsAre(0.25));
    EXPECT_EQ(settings.ranges[0], (Interval{0.1, 4}));
    EXPECT_THAT(settings.seeds,
                testing::ElementsAre(Seed{{1, 2, 3, 0.5}, Seed::Direction::Both, false, 2, Dash::Dotted}));
    EXPECT_EQ(settings.duration, 7);
    EXPECT_EQ(settings.rect(), (Rect{{-1, 4}, {0, 2}}));
    EXPECT_EQ(settings.home[2], (Interval{-5, 5}));
    EXPECT_EQ(settings.camera, (Camera{1, 30, 10}));
    EXPECT_EQ(settings.layout, Layout::Space);
    EXPECT_THAT(settings.layers, testing::ElementsAre(Layer::Nullclines, Layer::Legend));
    EXPECT_EQ(workspace.figure, (FigureOptions{120, 90, 300, 9, 2}));
    EXPECT_EQ(settings.study, (StudyChoice{"branch", {}, 1}));
    EXPECT_EQ(settings.styling, (Styling{"Decay", {"", "size"}, {{"orbit", "path"}}, {{"E", {1, -2}}}, true}));
    ASSERT_EQ(workspace.panels.size(), 1);
    EXPECT_THAT(workspace.panels[0].settings.parameters, testing::ElementsAre(3));
    EXPECT_EQ(workspace.panels[0].subject, Subject::Portrait);
    EXPECT_EQ(workspace.draft, "x' = (");
}

TEST(Workspaces, TheOptionalKeysOfAFinishedFigureOpenWholeAndAreWrittenBack) {
    const Workspace read = loadWorkspace(SOURCE_DIR "/tests/data/workspaces/version-1-finished.plane");
    for (const Workspace& workspace : {read, readPlane(writePlane(read), "")}) {
        const Styling& styling = workspace.settings.styling;
        EXPECT_EQ(workspace.figure, (FigureOptions{85, 80, 300, 8, 3, false, 96, 25}));
        EXPECT_EQ(workspace.settings.series, (SeriesChoice{"x, y; V", 0, true, {Interval{0, 20}, std::nullopt}}));
        EXPECT_EQ(styling.appearance, (Appearance{1.5, 0.5, "serif", LegendPlace::TopLeft, 2}));
        EXPECT_THAT(styling.levels, testing::ElementsAre(0.5, 2));
        EXPECT_FALSE(styling.showsLevelValues);
        EXPECT_THAT(styling.annotations, testing::ElementsAre(Annotation{"x, y", 0, "start", {1.5, -1}, Vec2{1, 0}}));
        EXPECT_EQ(styling.inset, (Inset{"x, y", {{-0.1, 0.1}, {-0.05, 0.05}}, Vec2{0.8, 0.8}}));
        EXPECT_EQ(styling.otherAxisLabels.at(workspace.settings.series.name())[0], "days");
        EXPECT_EQ(workspace.panels.at(0).subject, Subject::Series);
        const Scene scene = pictureOf(workspace, Subject::Portrait, Quality::Draft).scene;
        EXPECT_EQ(scene.callouts.size() + scene.insets.size(), 2);
    }
}

TEST(Workspaces, ADamagedOrNewerFileIsNamedAndLeftAlone) {
    const Folder folder;
    const std::string good = contentsOf(firstVersion);
    const auto edited = [&](const char* pointer, const nlohmann::json& value) {
        nlohmann::json json = nlohmann::json::parse(good);
        json[nlohmann::json::json_pointer(pointer)] = value;
        return json.dump();
    };
    const auto zoomed = [&](const char* zoom) {
        nlohmann::json json = nlohmann::json::parse(writePlane(loadWorkspace("threshold")));
        json["study"]["zoom"] = nlohmann::json::parse(zoom);
        return json.dump();
    };
    const std::vector<std::pair<std::string, std::string>> cases{
        {good.substr(0, 200), "ends too soon"},
        {"[1]", "must be an object"},
        {"{}", "not a Switchplane workspace"},
        {edited("/version", 99), "format version 99"},
        {edited("/orbits/0/start/y", "2"), "'orbits[0].start.y' must be a number"},
        {edited("/view/x", {2, 1}), "'view.x' must rise"},
        {zoomed(R"({"x": [2, 1], "y": [[0, 1]]})"), "'study.zoom.x' must rise"},
        {zoomed(R"({"x": [1, 2], "y": []})"), "'study.zoom.y'"},
        {zoomed(R"({"x": [1, 2], "y": [[0, 1e200]]})"), "'study.zoom.y[0]' is too narrow or too wide"},
        {edited("/model", "x' = y"), "in 'model':1:6: unknown name 'y'"}};
    for (const auto& [text, message] : cases) {
        const std::string path = folder.write("bad.plane", text);
        const Outcome outcome = command({"analyze", path});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("bad.plane"), HasSubstr(message)));
        EXPECT_EQ(contentsOf(path), text);
    }
}

TEST_F(Window, ASavedWorkspaceReopensToTheSamePicture) {
    setParameter(document, 5, 1.0 / 3 + 7);
    addOrbit(document, {{30, 1.0 / 7, 0}, Seed::Direction::Both});
    zoomView(document, {0.3, 0.4}, {0.7, 0.7});
    const Settings saved = settings();
    const std::string path = folder.path("工作.plane");
    willChoose(path);
    trigger("save");
    EXPECT_FALSE(window.files().filing().hasUnsavedWork());
    trigger("new smooth");
    auto& recent = find<QMenu>("recent");
    window.files().fillRecentMenu(recent);
    recent.actions().front()->trigger();
    settle();
    EXPECT_EQ(settings(), saved);
    EXPECT_EQ(command({"analyze", path, "--json"}).json()["regime"]["source"], "Theorem 4.1");
}

TEST_F(Window, ClosingAsksAboutUnsavedWork) {
    setParameter(document, 5, 7);
    window.close();
    EXPECT_THAT(answer(QMessageBox::Cancel), HasSubstr("workspace"));
    EXPECT_TRUE(window.isVisible());
    window.close();
    answer(QMessageBox::Discard);
    EXPECT_FALSE(window.isVisible());
}

TEST_F(Window, WorkIsRecoveredAfterACrash) {
    paste("x' = -x +");
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !copies.entryList({"*.plane"}).isEmpty(); }, 20'000));
    EXPECT_TRUE(Recovery::orphans().isEmpty());
    // A crash leaves the copy with no lock that a running program holds.
    ASSERT_TRUE(QFile::copy(copies.entryInfoList({"*.plane"}).front().filePath(), copies.filePath("crashed.plane")));
    trigger("undo");
    window.files().offerRecovery();
    answer(QMessageBox::Yes);
    EXPECT_EQ(document.workspace().text(), "x' = -x +");
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Window, ADroppedFileOpensAndIsFollowedOnDisk) {
    const std::string path = folder.write("a.eqs", "x' = k - x\r\nk = 1\r\n");
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(QString::fromStdString(path))});
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, {}, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &data, {}, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    settle();
    EXPECT_FALSE(window.isWindowModified());
    setParameter(document, 0, 2);
    static_cast<void>(folder.write("a.eqs", "x' = k - m*x\nk = 1\nm = 4\n"));
    ASSERT_TRUE(QTest::qWaitFor([&] { return settings().parameters == Vector{2, 4}; }, 20'000));
    paste("x' = 5");
    static_cast<void>(folder.write("a.eqs", "x' = 6"));
    EXPECT_THAT(answer(QMessageBox::No), HasSubstr("changed on disk"));
    trigger("save");
    EXPECT_EQ(contentsOf(path), "x' = 5");
}

TEST_F(Window, AFileWithAMistakeOpensInTheEditor) {
    open(folder.write("broken.eqs", "x' = (1"));
    EXPECT_TRUE(find<QPlainTextEdit>("editor").isVisible());
    EXPECT_EQ(document.workspace().text(), "x' = (1");
    open(folder.write("broken.plane", "{"));
    EXPECT_THAT(answer(QMessageBox::Ok), HasSubstr("damaged"));
    EXPECT_EQ(document.workspace().text(), "x' = (1");
}

TEST_F(Window, AnXppautFileIsSavedAsAModelAndNeverWritten) {
    const std::string text = "dx/dt=-A*x\npar a=2\nx(0)=3\ndone\n";
    open(folder.write("decay.ode", text));
    willChoose(folder.path("decay.eqs"));
    trigger("save");
    EXPECT_EQ(contentsOf(folder.path("decay.ode")), text);
    EXPECT_NEAR(
        command({"orbit", folder.path("decay.eqs"), "--time", "1", "--json"}).json()["end"]["state"]["x"].get<double>(),
        3 * std::exp(-2), 1e-7);
}

} // namespace
} // namespace switchplane
