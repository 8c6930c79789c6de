#include "app/paint/symbols.h"
#include "core/import/load.h"
#include "core/model/reader.h"
#include "tests/app/figure_support.h"

#include <random>

namespace switchplane {
namespace {

bool crosses(const QPolygonF& line, const QRectF& box) {
    const QPolygonF edge(box);
    for (qsizetype i = 1; i < line.size(); ++i) {
        if (box.contains(line[i]))
            return true;
        for (qsizetype k = 1; k < edge.size(); ++k) {
            if (QLineF(line[i - 1], line[i]).intersects({edge[k - 1], edge[k]}) == QLineF::BoundedIntersection)
                return true;
        }
    }
    return false;
}

/// From the scene's own points, and not from the grid on which the labels were placed.
bool liesOverAnOrbit(const QRectF& box, const Plot& plot, const Look& look) {
    std::vector<Stroke> strokes = plot.scene().strokes;
    for (const Track& track : plot.scene().tracks)
        std::ranges::copy(track.runs, std::back_inserter(strokes));
    return std::ranges::any_of(strokes, [&](const Stroke& stroke) {
        const QRectF inked = box + look.pen(stroke.ink).widthF() / 2 * QMarginsF(1, 1, 1, 1);
        return stroke.ink >= Ink::Orbit && stroke.ink != Ink::Guide &&
               std::ranges::any_of(stroke.lines, [&](const Polyline& line) {
                   QPolygonF points;
                   for (const Vec2 place : line)
                       points << plot.sketch().frame.toDevice(place);
                   return crosses(points, inked);
               });
    });
}

std::string faultsOf(const Page& page) {
    std::string faults;
    for (const Plot& plot : page.plots()) {
        const Frame& frame = plot.sketch().frame;
        for (const PlacedLabel& label : plot.labels()) {
            const auto fault = [&](bool isThere, const char* what) {
                faults += isThere ? fmt::format("{} {}. ", label.text, what) : "";
            };
            const auto distanceTo = [&](QPointF place) { return QLineF(place, nearestIn(label.box, place)).length(); };
            fault(!frame.area.contains(label.box), "leaves the axes");
            fault(liesOverAnOrbit(label.box, plot, page.look()), "lies over an orbit");
            fault(std::ranges::count_if(plot.labels(),
                                        [&](const PlacedLabel& other) { return other.box.intersects(label.box); }) > 1,
                  "lies over a label");
            const bool namesMarker = std::ranges::any_of(
                plot.scene().markers, [&](const Marker& marker) { return plainText(marker.label) == label.text; });
            for (const Marker& marker : plot.scene().markers) {
                const QPointF centre = frame.toDevice(marker.at);
                if (marker.symbol.shape == Symbol::Shape::None)
                    continue;
                fault(distanceTo(centre) < reachOf(marker.symbol, page.look()), "lies over a marker");
                fault(namesMarker && !label.leader &&
                          distanceTo(centre) < distanceTo(label.anchor) - 2 * page.look().unit,
                      "is nearer to another marker");
            }
        }
        const auto named = std::ranges::count_if(plot.scene().markers, [&](const Marker& marker) {
            return !marker.label.empty() && frame.shows(marker.at);
        });
        faults += plot.labels().size() == named + plot.scene().regionLabels.size() ? "" : "A label is missing. ";
    }
    return faults;
}

TEST(Labels, NoneLiesOverAMarkerALabelOrAnOrbitInAnyShippedPresetAtOneColumn) {
    int count = 0;
    for (const ShippedModel& shipped : shippedModels()) {
        std::vector<std::string> requests{std::string(shipped.name)};
        for (const ModelPtr model = loadModel(requests.front()); const Preset& preset : model->presets)
            requests.push_back(fmt::format("{} --preset {}", shipped.name, preset.name));
        for (const std::string& request : requests) {
            const Drawn drawn(request);
            ASSERT_EQ(drawn.workspace.figure.width, 85);
            EXPECT_EQ(faultsOf(drawn.page), "") << request;
            EXPECT_THAT(drawn.page.warnings(), testing::IsEmpty()) << request;
            count += static_cast<int>(drawn.plot().labels().size());
        }
    }
    EXPECT_GT(count, 200);
}

TEST(Labels, NoneCoversAnythingInTheTutorialsPanelsOrInStudies) {
    for (const char* request :
         {"threshold --panel fig1a --panel fig1b --panel fig1c --show levels",
          "ratio --preset fig4 --show separatrices,nullclines", "threshold --study branch --vary sigma=1:9",
          "harvesting --study branch --vary T=0.1:1", "hbv-delay --study stability", "hbv --series all"})
        EXPECT_EQ(faultsOf(Drawn(request).page), "") << request;
}

TEST(Labels, ThePseudoFocusIsNotNamedBesideAVirtualEquilibrium) {
    for (const char* options :
         {"--preset fig1b", "--preset fig1b --show levels", "--panel fig1b --panel fig1a --panel fig1c"}) {
        const Drawn drawn(std::string("threshold ") + options);
        const PlacedLabel& label = *std::ranges::find(drawn.plot().labels(), "Ep", &PlacedLabel::text);
        EXPECT_TRUE(label.leader) << options;
        for (const double infected : {4, 6}) {
            const QPointF other = drawn.plot().sketch().frame.toDevice({16, infected});
            EXPECT_GT(QLineF(other, nearestIn(label.box, other)).length(), 1.5 * drawn.page.look().textSize())
                << options;
        }
    }
}

TEST(Labels, NoneCoversAnythingAmongRandomCurvesAndMarkers) {
    std::mt19937 random(13);
    const auto share = [&] { return std::uniform_real_distribution(0.0, 1.0)(random); };
    for (int round = 0; round < 40; ++round) {
        Scene scene;
        scene.axisLabels = {typesetName("x"), typesetName("y")};
        for (int i = 0; i < 4; ++i)
            scene.tracks.push_back(
                {{NAN, NAN}, {{Ink::Orbit, {{{share(), share()}, {share(), share()}, {share(), share()}}}}}});
        for (int i = 0; i < 7; ++i)
            scene.markers.push_back({{share(), share()}, {}, typesetName(fmt::format("E{}", i)), ""});
        EXPECT_EQ(faultsOf(pageFor(scene, {})), "") << round;
    }
}

TEST(Labels, WithNoFreeSpaceTheyEraseNothingAndTheExportSaysSo) {
    Scene scene;
    for (int i = 0; i <= 60; ++i)
        scene.strokes.push_back({Ink::Orbit, {{{0, i / 60.0}, {1, i / 60.0}}}});
    const QImage bare = figureImage(pageFor(scene, {}), 200);
    scene.markers.push_back({{0.5, 0.5}, {Symbol::Shape::None}, typesetName("E1"), ""});
    const Page page = pageFor(scene, {});
    EXPECT_THAT(page.warnings(), testing::ElementsAre(HasSubstr("lie over curves: 'E1'")));
    const auto isInked = [](QRgb pixel) { return qRed(pixel) < 60; };
    const auto isNotWhite = [](QRgb pixel) { return qRed(pixel) < 128; };
    EXPECT_EQ(unmatchedPixels(bare, figureImage(page, 200), isInked, isNotWhite), 0);
}

TEST(Labels, ARegionsNameStaysInItsRegion) {
    for (const auto& [preset, threshold] : {std::pair("fig1a", 8), {"fig1b", 5}, {"fig1c", 3}}) {
        const Drawn drawn(std::string("threshold --preset ") + preset);
        const double line = drawn.plot().sketch().frame.toDevice({0, 1.0 * threshold}).y();
        const auto boxOf = [&](const char* name) {
            return std::ranges::find(drawn.plot().labels(), name, &PlacedLabel::text)->box;
        };
        EXPECT_GT(boxOf("G1").top(), line);
        EXPECT_LT(boxOf("G2").bottom(), line);
    }
}

TEST(Labels, EachValueStandsOnItsOwnLevelSet) {
    const Folder folder;
    const std::string model = folder.write(
        "a.eqs", "x' = -x\ny' = -y\nlyapunov x^2 + 4*y^2\nview x in [-3, 3], y in [-2, 2]\nstart x = 2, y = 1");
    const Drawn drawn(model + " --levels 1,2.5,8,1/2,900");
    Vector values;
    for (const LevelValue& value : drawn.plot().levelValues()) {
        const Vec2 place = drawn.plot().sketch().frame.toData(value.centre);
        values.push_back(place.x * place.x + 4 * place.y * place.y);
    }
    const auto near = [](double level) { return testing::DoubleNear(level, 0.07); };
    EXPECT_THAT(values, testing::ElementsAre(near(8), near(2.5), near(1), near(0.5)));
    EXPECT_THAT(drawn.warnings(), HasSubstr("V = 900"));
    ASSERT_EQ(figure(model + " --levels 2.5", folder.path("a.svg")).status, 0);
    EXPECT_THAT(contentsOf(folder.path("a.svg")), HasSubstr(">2.5</text>"));
    EXPECT_THAT(Drawn(model + " --levels 2.5 --no-level-values").plot().levelValues(), testing::IsEmpty());
}

TEST(Labels, LongNumbersInSpaceDoNotOverprint) {
    const Folder folder;
    const std::string model =
        folder.write("a.eqs", "x' = -x\ny' = -y\nz' = -z\nview x in [0, 1.4e6], y in [0, 3.5e-7], z in [0, 3e4]");
    for (const char* camera : {"-55,22", "60,30", "100,5"}) {
        const Drawn drawn(model + " --layout space --camera " + camera);
        const std::vector<PlacedLabel>& notes = drawn.plot().notes();
        EXPECT_GE(notes.size(), 8) << camera;
        for (const PlacedLabel& note : notes)
            EXPECT_EQ(
                std::ranges::count_if(notes, [&](const PlacedLabel& other) { return other.box.intersects(note.box); }),
                1)
                << note.text;
    }
}

TEST(Labels, ADraggedOneStaysWithinTheAxesAndIsNamedIfItCoversAnOrbit) {
    Scene scene;
    scene.markers.push_back({{0.5, 0.5}, {}, typesetName("E1"), ""});
    scene.labelOffsets["E1"] = {-40, -40};
    const Page free = pageFor(scene, {});
    EXPECT_TRUE(
        free.plots()[0].sketch().frame.area.adjusted(-1, -1, 1, 1).contains(free.plots()[0].labels().at(0).box));
    EXPECT_THAT(free.warnings(), testing::IsEmpty());
    scene.strokes.push_back({Ink::Orbit, {{{0, 1}, {1, 0}}}});
    EXPECT_THAT(pageFor(scene, {}).warnings(), testing::ElementsAre(HasSubstr("lie over curves: 'E1'")));
}

} // namespace
} // namespace switchplane
