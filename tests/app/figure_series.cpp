#include "tests/app/figure_support.h"

#include <QComboBox>
#include <QLabel>
#include <numbers>

namespace switchplane {
namespace {

/// How far the middle of any chord lies from the function.
double largestError(const Stroke& stroke, double (*exact)(double)) {
    double largest = stroke.lines.empty() ? HUGE_VAL : 0;
    for (const Polyline& line : stroke.lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Vec2 middle = between(line[i - 1], line[i], 0.5);
            largest = std::max(largest, line[i].x == line[i - 1].x ? 0 : std::abs(middle.y - exact(middle.x)));
        }
    }
    return largest;
}

TEST(SeriesFigure, ShowsTheControlAndTheThreshold) {
    const Folder folder;
    // x = t until it reaches 1, where it slides with a third of the weight on x > 1.
    const Drawn drawn(folder.write("a.eqs", "x' = if(x > c, -2, 1)\nc = 1\nstart x = 0\ntime 3") +
                      " --series 'x; control; sin(20*x)'");
    ASSERT_EQ(drawn.page.plots().size(), 3);
    const std::vector<Stroke>& first = drawn.plot(0).scene().strokes;
    EXPECT_LT(largestError(first.at(0), [](double) { return 1.0; }), 1e-12);
    EXPECT_LT(largestError(first.at(1), [](double t) { return std::min(t, 1.0); }), 1e-8);
    EXPECT_EQ(drawn.plot(0).labels().at(0).text, "c");
    EXPECT_LT(largestError(drawn.plot(1).scene().strokes.at(0), [](double t) { return t < 1 ? 0 : 1.0 / 3; }), 1e-8);
    // The orbit is straight, and this function of it is not.
    EXPECT_LT(
        largestError(drawn.plot(2).scene().strokes.at(0), [](double t) { return std::sin(20 * std::min(t, 1.0)); }),
        1e-3);
}

TEST(SeriesFigure, ShowsVOfTheChosenOrbitOnALogarithmicAxis) {
    const Folder folder;
    const std::string model = folder.write("a.eqs", "x' = -x - y\ny' = x - y\nlyapunov x^2 + y^2\ntime 5");
    const Drawn drawn(model + " --from x=1,y=0 --from x=0,y=10 --series V --orbit 2 --log y");
    EXPECT_TRUE(drawn.picture.scene.logarithmic[1]);
    EXPECT_LT(largestError(drawn.picture.scene.strokes.at(0), [](double t) { return 2 - 2 * t / std::numbers::ln10; }),
              1e-4);
}

TEST(SeriesFigure, SaysWhenChatterIsReplacedByItsMean) {
    EXPECT_THAT(Drawn("threshold --preset fig1b --series control").warnings(), HasSubstr("too fast to draw"));
    EXPECT_EQ(Drawn("ratio --preset fig5 --series control").warnings(), "");
}

TEST(SeriesFigure, EachPlotTakesItsOwnLabelAndTexts) {
    const Drawn drawn(
        "threshold --series S;I --y-label 'healthy; ill' --x-label days --arrow 40,3@2:30,5:held --text 1,1@3:lost");
    EXPECT_EQ(plainText(drawn.plot(0).scene().axisLabels[1]), "healthy");
    EXPECT_EQ(plainText(drawn.plot(1).scene().axisLabels[1] + drawn.plot(1).scene().axisLabels[0]), "illdays");
    EXPECT_EQ(drawn.plot(1).callouts().size(), 1);
    EXPECT_THAT(drawn.warnings(), HasSubstr("for plot 3, and there are only 2"));
}

TEST(SeriesFigure, PanelsOfEveryKindAreOfOneWidthAndApart) {
    const Drawn drawn(
        "threshold --panel fig1b --panel 'fig1b --series I;V' --panel '--study branch' --panel 'fig1a --layout time'");
    ASSERT_EQ(drawn.page.plots().size(), 6);
    std::string titles;
    for (const Plot& plot : drawn.page.plots()) {
        const QRectF area = plot.sketch().frame.area;
        titles += plainText(plot.scene().title);
        EXPECT_NEAR(area.width(), drawn.plot().sketch().frame.area.width(), 1e-6);
        EXPECT_EQ(std::ranges::count_if(drawn.page.plots(),
                                        [&](const Plot& other) { return other.sketch().frame.area.intersects(area); }),
                  1);
    }
    EXPECT_EQ(titles, "(a) σ = 5(b) σ = 5(c) (d) σ = 8");
}

TEST_F(Window, TimeSeriesAndStudiesAreExportedAndSetAside) {
    document.select(2);
    trigger("exportSeries");
    auto& plots = find<QComboBox>("seriesPlots");
    auto& notes = find<QLabel>("exportNotes");
    plots.setEditText("W");
    ASSERT_TRUE(QTest::qWaitFor([&] { return notes.text().contains("'W'"); }, 60'000));
    EXPECT_FALSE(find<QPushButton>("save").isEnabled());
    plots.setEditText("V");
    ASSERT_TRUE(QTest::qWaitFor([&] { return find<QPushButton>("save").isEnabled(); }, 60'000));
    find<QPushButton>("setAside").click();
    EXPECT_FALSE(find<QAction>("addStudyPanel").isEnabled());
    trigger("study branch");
    trigger("addStudyPanel");
    trigger("addPanel");
    const std::vector<Panel>& panels = document.workspace().panels;
    ASSERT_EQ(panels.size(), 3);
    EXPECT_EQ(panels[0].settings.series, (SeriesChoice{"V", 2}));
    const Scene sheet = pictureOf(document.workspace(), Subject::Panels, Quality::Screen).scene;
    std::string axes;
    for (const Scene& panel : sheet.panels)
        axes += plainText(panel.axisLabels[0] + panel.axisLabels[1]);
    EXPECT_EQ(axes, "tVσISI");
}

} // namespace
} // namespace switchplane
