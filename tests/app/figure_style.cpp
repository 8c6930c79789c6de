#include "app/document/plane_file.h"
#include "core/model/reader.h"
#include "tests/app/figure_support.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>

namespace switchplane {
namespace {

using testing::ElementsAre;

/// As the Web Content Accessibility Guidelines define it.
double contrastOf(const QColor& one, const QColor& other) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF()) +
               0.05;
    };
    return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

TEST(Looks, QuietThingsStayVisibleInBothThemes) {
    for (const bool dark : {false, true}) {
        const Look look{.dark = dark, .isShaded = true};
        const QColor region = look.tint({Fill::Kind::Region, 0});
        EXPECT_GT(contrastOf(look.faint(), region), 4.5) << dark;
        EXPECT_GT(contrastOf(look.pen(Ink::Level).color(), region), 2) << dark;
        EXPECT_GT(std::abs(look.pen(Ink::Level).color().hue() - look.pen(Ink::NullclineX).color().hue()), 90);
        for (std::size_t basin = 0; basin < 5; ++basin)
            EXPECT_GT(contrastOf(look.pen(Ink::Field).color(), look.tint({Fill::Kind::Basin, basin, 5})), 2)
                << dark << basin;
    }
}

TEST_F(Window, DimTextFollowsTheTheme) {
    for (int turn = 0; turn < 2; ++turn) {
        trigger("dark");
        const QString colour = QRegularExpression("color: (#\\w+)").match(find<QLabel>("regime").text()).captured(1);
        EXPECT_GT(contrastOf(QColor(colour), window.palette().window().color()), 4.5) << turn;
        EXPECT_THAT(find<QLabel>("equilibria").text().toStdString(), HasSubstr(colour.toStdString()));
        EXPECT_THAT(find<QLineEdit>("low A").styleSheet().toStdString(), HasSubstr(colour.toStdString()));
    }
}

TEST(Legend, TakesAtMostAFifthOfTheFigureWhereverItStands) {
    for (const char* request :
         {"competition --show basins,separatrices,nullclines",
          "ratio --preset fig5 --show levels,curves,nullclines,separatrices", "eco-epidemic --show basins"}) {
        Drawn drawn(request);
        EXPECT_LE(drawn.page.top(), 0.2 * drawn.page.size().height() + 3 * drawn.page.look().unit) << request;
        EXPECT_THAT(drawn.page.legend().warnings(), testing::IsEmpty()) << request;
        for (std::size_t place = 0; place < legendPlaceNames.size(); ++place) {
            for (const int columns : {0, 1, 3}) {
                drawn.picture.scene.appearance = {.legendPlace = static_cast<LegendPlace>(place),
                                                  .legendColumns = columns};
                const Page page = pageFor(drawn.picture.scene, {});
                const QRectF box = page.legend().box();
                const QRectF area = page.plots().front().sketch().frame.area;
                SCOPED_TRACE(fmt::format("{} {} {}", request, legendPlaceNames.at(place), columns));
                EXPECT_LE(box.width() * box.height(), 0.2 * page.size().width() * page.size().height());
                EXPECT_TRUE(QRectF({}, page.size()).contains(box));
                EXPECT_TRUE(page.legend().isInside() ? area.contains(box) : !area.intersects(box));
            }
        }
    }
}

TEST(Legend, SaysWhatItLeavesOutAndKeepsTheFills) {
    Scene scene;
    for (std::size_t i = 0; i < 30; ++i)
        scene.legend.push_back({Ink::Orbit, prose(fmt::format("a kind of curve {}", i))});
    scene.legend.push_back({Fill{Fill::Kind::Basin}, prose("the basin")});
    const Workspace workspace = loadWorkspace("ratio");
    const Page page = pageFor(scene, {});
    EXPECT_THAT(page.warnings(), ElementsAre(testing::AllOf(HasSubstr("curve 29"), Not(HasSubstr("basin")))));
    EXPECT_THAT(figureFile(page, workspace, FigureFormat::Svg),
                testing::AllOf(HasSubstr(">the basin<"), testing::ContainsRegex(">and [0-9]+ more<")));
}

TEST(Looks, WidthsAndFontReachTheFile) {
    const Folder folder;
    const auto orbitWidth = [&](const std::string& options) {
        EXPECT_EQ(figure("ratio " + options, folder.path("a.svg")).status, 0);
        const QString svg = QString::fromStdString(contentsOf(folder.path("a.svg")));
        return QRegularExpression(R"re(stroke="#0072b2"[^>]*stroke-width="([\d.]+)")re")
            .match(svg)
            .captured(1)
            .toDouble();
    };
    const double usual = orbitWidth("");
    EXPECT_NEAR(orbitWidth("--line-width 2 --orbit-width 1.5 --font 'DejaVu Serif'") / usual, 3, 1e-4);
    EXPECT_THAT(contentsOf(folder.path("a.svg")),
                testing::AllOf(HasSubstr("DejaVu Serif"), Not(HasSubstr("Liberation"))));
    EXPECT_THAT(Drawn("lorenz --log y").warnings(), HasSubstr("logarithmic"));
    EXPECT_THAT(Drawn("ratio --font Nonesuch").warnings(), HasSubstr("'Nonesuch' is not installed"));
    EXPECT_THAT(Drawn("ratio --title '中 \U0010FFF0'").warnings(), testing::EndsWith("characters: \U0010FFF0"));
    EXPECT_THAT(Drawn(R"(ratio --x-label '$\oiint$')").warnings(), HasSubstr(R"('\oiint' is not known)"));
}

TEST(Looks, TheBoxInSpaceFillsThePage) {
    for (const char* options : {"", "--size 174x125", "--camera 10,80", "--camera 90,0"}) {
        const Drawn drawn(std::string("lorenz --hide legend ") + options);
        const Frame& frame = drawn.plot().sketch().frame;
        QRectF box;
        for (const QPolygonF& line : drawn.plot().sketch().strokes.front().lines)
            box |= line.boundingRect();
        EXPECT_GT(box.width(), 0.72 * drawn.page.size().width()) << options;
        EXPECT_GT(box.height(), 0.72 * drawn.page.size().height()) << options;
        for (const PlacedLabel& note : placeNotes(drawn.picture.scene, frame, drawn.page.look()))
            EXPECT_TRUE(QRectF({}, drawn.page.size()).contains(note.box)) << options << note.text;
    }
}

TEST(FigureCommand, AllAreSavedAndDrawTheSameFigureAgain) {
    const Folder folder;
    const std::string options =
        "threshold --levels 5,50 --no-level-values --line-width 1.5 --orbit-width 0.5 --font serif --legend below "
        "--legend-columns 4 "
        "--panel 'fig1b --inset 15:17,4.5:5.5 --inset-at 0.8,0.8 --text 5,1:a --arrow 30,2:20,4:b' "
        "--panel 'fig1a --series S;V --orbit 2 --log y --x-limits 0:20 --x-label days' --panel '--study branch "
        "--y-label infected --text 3,9:c'";
    ASSERT_EQ(figure(options, folder.path("a.svg")).status, 0);
    const Drawn direct(options);
    const Workspace reopened = loadWorkspace(folder.path("a.svg"));
    EXPECT_EQ(writePlane(reopened), writePlane(direct.workspace));
    EXPECT_EQ(reopened.panels[0].settings.styling, direct.workspace.panels[0].settings.styling);
    EXPECT_EQ(reopened.panels[1].settings.series, direct.workspace.panels[1].settings.series);
    ASSERT_EQ(figure(folder.path("a.svg"), folder.path("b.svg")).status, 0);
    EXPECT_TRUE(contentsOf(folder.path("b.svg")) == contentsOf(folder.path("a.svg")));
    EXPECT_THAT(contentsOf(folder.path("b.svg")),
                testing::AllOf(HasSubstr(">days<"), HasSubstr(">infected<"), HasSubstr(">c<")));
}

TEST(FigureCommand, ABadValueIsNamed) {
    const Folder folder;
    const std::vector<std::pair<std::string, std::string>> examples{
        {"--text hello", "--text: expected X,Y:TEXT"},
        {"--arrow 1,2:3", "--arrow"},
        {"--inset 1:2", "XLO:XHI,YLO:YHI"},
        {"--inset 2:1,0:1", "must rise"},
        {"--levels 1,x", "--levels: 'x'"},
        {"--legend abve", "did you mean 'above'"},
        {"--line-width 0", "--line-width"},
        {"--series W", "the time series 'W'"},
        {"--series S --orbit 9", "there is no orbit 9"},
        {"--orbit 2", "needs --series"},
        {"--panel 'fig3 --dpi 3'", "--panel: in 'fig3 --dpi 3'"},
        {"--panel fig3 --panel '--series W'", "(b) the time series"}};
    for (const auto& [options, message] : examples) {
        const Outcome outcome = figure("ratio " + options, folder.path("a.pdf"));
        EXPECT_EQ(outcome.status, 2) << options;
        EXPECT_THAT(outcome.err, HasSubstr(message));
    }
}

TEST_F(Window, TheStyleDialogSetsLevelsWidthsAndTheLegend) {
    trigger("style");
    type(find<QLineEdit>("levels"), "20, x");
    EXPECT_THAT(settings().styling.levels, testing::IsEmpty());
    type(find<QLineEdit>("levels"), "20, 1/2");
    EXPECT_THAT(settings().styling.levels, ElementsAre(0.5, 20));
    find<QDoubleSpinBox>("orbitWidth").setValue(2);
    QTest::keyClicks(&find<QComboBox>("legendPlace"), "B");
    settle();
    EXPECT_EQ(std::ranges::count(view.scene().strokes, Ink::Level, &Stroke::ink), 2);
    EXPECT_EQ(view.scene().appearance, (Appearance{.orbitWeight = 2, .legendPlace = LegendPlace::Below}));
}

TEST(Looks, ValuesAreWrittenAsTheTicksAre) {
    const Folder folder;
    const std::string model = folder.write("a.eqs", "x' = N - k*x\ny' = -y\nk = 1e-8\nN = 1");
    const Drawn drawn(model + " --panel k=2.4e-8,N=12345 --panel k=1e-7,N=2e6");
    EXPECT_EQ(plainText(drawn.plot(0).scene().title), "(a) k = 2.4×10^−8, N = 12345");
    EXPECT_EQ(plainText(drawn.plot(1).scene().title), "(b) k = 10^−7, N = 2×10^6");
    ASSERT_EQ(figure(model + " --sweep k=2e-8:4e-8:2", folder.path("a.svg")).status, 0);
    EXPECT_THAT(contentsOf(folder.path("a-001.svg")),
                testing::AllOf(HasSubstr(">×<"), Not(HasSubstr("e−08")), Not(HasSubstr("$"))));
}

TEST(Looks, ATitleThatPanelsShareKeepsTheirValues) {
    const Drawn drawn("threshold --title Policy --panel fig1a --panel fig1b --panel 'fig1c --title Strict'");
    EXPECT_EQ(plainText(drawn.plot(1).scene().title), "(b) Policy, σ = 5");
    EXPECT_EQ(plainText(drawn.plot(2).scene().title), "(c) Strict");
}

TEST(AxisLabels, StayWithWhatTheyName) {
    const Folder folder;
    const std::string saved = folder.path("a.svg");
    ASSERT_EQ(figure("threshold --x-label Susceptible --y-label Infected", saved).status, 0);
    const auto labelsOf = [](const Scene& scene) {
        return plainText(scene.axisLabels[0] + prose("|") + scene.axisLabels[1]);
    };
    EXPECT_EQ(labelsOf(Drawn(saved + " --axes I,S").picture.scene), "Infected|Susceptible");
    EXPECT_EQ(labelsOf(Drawn(saved + " --axes t,S").picture.scene), "t|Susceptible");
    EXPECT_EQ(labelsOf(Drawn(saved + " --axes S,V").picture.scene), "Susceptible|V");
    const Workspace edited = withModel(loadWorkspace(saved), parseModel("I' = -I\nR' = I - R", ""));
    EXPECT_THAT(edited.settings.styling.axisLabels, ElementsAre("Infected", "", ""));
}

TEST(AxisLabels, ShowInEveryLayout) {
    const Folder folder;
    for (const char* layout : {"space", "pairs", "time"}) {
        ASSERT_EQ(
            figure(std::string(
                       "lorenz --x-label convection --y-label horizontal --z-label vertical --size 174x174 --layout ") +
                       layout,
                   folder.path("a.svg"))
                .status,
            0);
        EXPECT_THAT(contentsOf(folder.path("a.svg")),
                    testing::AllOf(HasSubstr(">convection<"), HasSubstr(">horizontal<"), HasSubstr(">vertical<")))
            << layout;
        EXPECT_EQ(loadWorkspace(folder.path("a.svg")).settings.styling.axisLabels[2], "vertical");
    }
}

} // namespace
} // namespace switchplane
