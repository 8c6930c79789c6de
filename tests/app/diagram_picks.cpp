// Clicks in the bifurcation diagram, its period, and the choices that go with it.
#include "app/document/plane_file.h"
#include "app/panels/marked_slider.h"
#include "app/plot/study_view.h"
#include "tests/app/support.h"

#include <QComboBox>
#include <QToolTip>

#include <numbers>

namespace switchplane {
namespace {

/// r' = r(b + r² − r⁴), so a circle of radius r is a cycle at b = r⁴ − r², and is unstable for r² < 1/2.
const std::string bautinText =
    "x' = (b + x^2 + y^2 - (x^2 + y^2)^2)*x - y\ny' = (b + x^2 + y^2 - (x^2 + y^2)^2)*y + x\n"
    "b = 0.3 in [-0.5, 0.47]\nview x in [-2, 2], y in [-2, 2]\n";

class PickedDiagram : public Window {
protected:
    void openDiagram(const std::string& text = bautinText) {
        open(folder.write("model.eqs", text));
        trigger("study branch");
        study.redraw();
    }

    QPoint place(Vec2 at) { return study.sketch().frame.toDevice(at).toPoint(); }

    void clickAt(Vec2 at) {
        QTest::mouseClick(&study, Qt::LeftButton, {}, place(at));
        settle();
    }

    void chooseItem(const QString& chooser, const QString& text) {
        auto& box = find<QComboBox>(chooser);
        ASSERT_TRUE(box.isVisible());
        emit box.activated(box.findText(text));
        settle();
        study.redraw();
    }

    static std::string tipOf(QWidget& widget, QPoint position) {
        QHelpEvent help(QEvent::ToolTip, position, widget.mapToGlobal(position));
        QApplication::sendEvent(&widget, &help);
        return QToolTip::text().toStdString();
    }

    /// In the portrait, or in its first panel. Empty if there is none.
    Polyline drawnCycle(Ink ink) {
        const Scene& scene = view.scene().panels.empty() ? view.scene() : view.scene().panels.front();
        const auto found = std::ranges::find(scene.strokes, ink, &Stroke::ink);
        return found == scene.strokes.end() ? Polyline{} : found->lines.front();
    }

    StudyView& study = find<StudyView>();
};

TEST_F(PickedDiagram, AClickShowsAnUnstableCycleInOneStep) {
    openDiagram();
    EXPECT_THAT(tipOf(study, place({-0.1344, -0.4})), HasSubstr("unstable smooth cycle, period 6.28319"));
    clickAt({-0.1344, -0.4});
    const double value = settings().parameters[0];
    EXPECT_NEAR(value, -0.1344, 0.03);
    const Polyline cycle = drawnCycle(Ink::UnstableCycleExtent);
    ASSERT_GT(cycle.size(), 20);
    for (const Vec2 point : cycle)
        EXPECT_NEAR(std::hypot(point.x, point.y), std::sqrt(0.5 - std::sqrt(0.25 + value)), 1e-4);
    document.history().undo();
    settle();
    EXPECT_EQ(settings().parameters[0], 0.3);
    EXPECT_THAT(drawnCycle(Ink::UnstableCycleExtent), testing::IsEmpty());
}

TEST_F(PickedDiagram, ABifurcationGivesItsExactValueAndADragElsewhereDropsIt) {
    openDiagram();
    clickAt({-0.246, std::sqrt(0.5)});
    EXPECT_NEAR(settings().parameters[0], -0.25, 1e-8);
    EXPECT_EQ(plainText(view.scene().legend.back().text), "fold of cycles");
    clickAt({0.003, 0});
    EXPECT_NEAR(settings().parameters[0], 0, 1e-8);
    EXPECT_EQ(plainText(view.scene().legend.back().text), "Hopf");
    drag(study, place({-0.4, 1}), place({0, 1}));
    EXPECT_NEAR(settings().parameters[0], 0, 0.005);
    EXPECT_FALSE(settings().highlight);
}

TEST_F(PickedDiagram, APickShowsInEveryLayoutUntilTheEquationsChange) {
    const std::string text = bautinText + "z' = x - z\n";
    openDiagram(text);
    clickAt({0, 1});
    for (const Layout layout : {Layout::Space, Layout::Pairs, Layout::Plane}) {
        document.edit("layout", [&](Settings& edited) { edited.layout = layout; });
        settle();
        EXPECT_GT(drawnCycle(Ink::CycleExtent).size(), 20);
    }
    paste(QString::fromStdString(text).replace("x - z", "y - z"));
    EXPECT_FALSE(settings().highlight);
}

TEST_F(PickedDiagram, WorkspacesAndFiguresKeepThePickAndRefuseADamagedOne) {
    openDiagram();
    clickAt({-0.1344, 0.4});
    ASSERT_TRUE(settings().highlight);
    const std::string saved = writePlane(document.workspace());
    EXPECT_EQ(readPlane(saved, "a.plane").settings.highlight, settings().highlight);
    const std::string plane = folder.write("a.plane", saved);
    const std::string figure = folder.path("a.svg");
    ASSERT_EQ(command({"figure", plane, "-o", figure}).status, 0);
    EXPECT_THAT(contentsOf(figure), HasSubstr("selected unstable cycle"));
    ASSERT_EQ(command({"figure", plane, "--set", "b=0.1", "-o", figure}).status, 0);
    EXPECT_THAT(contentsOf(figure), Not(HasSubstr("selected")));
    for (const auto& [pointer, value] :
         std::map<std::string, nlohmann::json>{{"/selection/kind", "spiral"},
                                               {"/selection/parameters/b", "1"},
                                               {"/selection/states/x", nlohmann::json::array()},
                                               {"/selection/states/y", {1, 2}}}) {
        nlohmann::json damaged = nlohmann::json::parse(saved);
        damaged[nlohmann::json::json_pointer(pointer)] = value;
        const Outcome outcome = command({"analyze", folder.write("b.plane", damaged.dump())});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr("'selection."));
    }
}

TEST_F(PickedDiagram, ThePeriodIsChosenLikeAVariable) {
    openDiagram();
    chooseItem("studyVariable", "Period");
    EXPECT_NEAR(study.scene().view.y.middle(), 2 * std::numbers::pi, 1e-3);
    EXPECT_TRUE(readPlane(writePlane(document.workspace()), "a.plane").settings.study.showsPeriod);
    chooseItem("studyVariable", "y");
    EXPECT_FALSE(settings().study.showsPeriod);
    const std::string figure = folder.path("period.svg");
    ASSERT_EQ(
        command({"branch", folder.path("model.eqs"), "--vary", "b=-0.5:0.47", "--plot", "period", "-o", figure}).status,
        0);
    EXPECT_THAT(contentsOf(figure), HasSubstr(">period<"));
    EXPECT_TRUE(loadWorkspace(figure).settings.study.showsPeriod);
}

TEST_F(PickedDiagram, ATickOfTheSliderNamesItsFoldOfCycles) {
    open(folder.write("model.eqs", bautinText));
    auto& slider = find<MarkedSlider>("slider b");
    ASSERT_TRUE(QTest::qWaitFor([&] { return slider.marks().includesCycles; }, 60'000));
    std::set<std::pair<bool, bool>> named;
    for (int x = 0; x < slider.width(); x += 3) {
        const std::string tip = tipOf(slider, {x, slider.height() - 2});
        named.emplace(tip.find("-0.25: fold of cycles") != std::string::npos ||
                          tip.find("−0.25: fold of cycles") != std::string::npos,
                      tip.find("Hopf") != std::string::npos);
    }
    EXPECT_THAT(named, testing::ElementsAre(std::pair(false, true), std::pair(true, false), std::pair(true, true)));
}

TEST_F(PickedDiagram, TheColouringOfAMapIsChosenAndSaved) {
    const std::string model = folder.write("fold.eqs", "x' = a - x^2\ny' = b*y\na = 1 in [-1, 3]\nb = -1 in [-2, 1]\n");
    open(model);
    // The map itself is not waited for.
    find<QAction>("study map").trigger();
    auto& chooser = find<QComboBox>("studyColouring");
    ASSERT_TRUE(chooser.isVisible());
    emit chooser.activated(chooser.findText("Real and virtual equilibria"));
    EXPECT_TRUE(readPlane(writePlane(document.workspace()), "a.plane").settings.study.coloursByEquilibria);
    const std::string figure = folder.path("map.svg");
    EXPECT_THAT(command({"figure", model, "--colour", "equilibria", "-o", figure}).err, HasSubstr("--study map"));
    EXPECT_THAT(command({"figure", model, "--study", "map", "--colour", "red", "-o", figure}).err,
                HasSubstr("'attractors'"));
}

} // namespace
} // namespace switchplane
