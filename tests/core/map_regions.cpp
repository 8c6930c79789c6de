// The regions of a map: they fill its rectangle, and each place has the regime that a closed form gives.
#include "core/study/map/map_regions.h"

#include "core/study/common/scope.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

bool fillsAt(const Lines& loops, Vec2 place) {
    return std::ranges::count_if(loops, [&](const Polyline& loop) { return encloses(loop, place); }) % 2 == 1;
}

/// Of every region that covers the place.
std::string regimesPaintedAt(const MapRegions& regions, Vec2 place) {
    std::string words;
    for (const MapRegions::Region& region : regions.regions)
        words += fillsAt(region.loops, place) ? plainText(wordsForCell(region.regime)) : "";
    return words;
}

/// With these curves, and cells whose regime is a function's word.
MapRegions regionsFrom(const Lines& lines, std::size_t count, const std::function<std::string(Vec2)>& wordAt) {
    const auto regimeAt = [&](Vec2 place) { return std::optional(Regime{{"real", prose(wordAt(place)), {}}}); };
    RegimeMap map{{{{0, {0, 1}, count}, {1, {0, 1}, count}}}, 0, {}};
    for (std::size_t i = 0; i < count * count; ++i)
        map.cells.push_back(regimeAt({map.axes[0].at(i % count), map.axes[1].at(i / count)}));
    PlaneCurves curves;
    for (const Polyline& line : lines)
        curves.curves.push_back({Bifurcation::Kind::Fold, line});
    const auto probe = [&](const Polyline& places) {
        std::vector<std::optional<Regime>> regimes;
        std::ranges::transform(places, std::back_inserter(regimes), regimeAt);
        return regimes;
    };
    return regionsOf(curves, map, {{0, 1}, {0, 1}}, probe, true);
}

TEST(MapRegions, PaintEachPlaceOnceWithItsOwnRegime) {
    checkOnCases(30, [] {
        // Triangles that cross each other or lie within each other, and that no cell need meet.
        Lines triangles(3);
        for (Polyline& triangle : triangles) {
            triangle = {{anyIn(0, 1), anyIn(0, 1)}, {anyIn(0, 1), anyIn(0, 1)}, {anyIn(0, 1), anyIn(0, 1)}};
            triangle.push_back(triangle.front());
        }
        const auto wordAt = [&](Vec2 place) {
            std::string word;
            for (const Polyline& triangle : triangles)
                word += encloses(triangle, place) ? '+' : '-';
            return word;
        };
        const MapRegions regions = regionsFrom(triangles, *rc::gen::element<std::size_t>(2, 9), wordAt);
        for (int i = 0; i < 20; ++i) {
            const Vec2 place{anyIn(0.001, 0.999), anyIn(0.001, 0.999)};
            const auto isAtEdge = [&](const Polyline& line) {
                const auto isNear = [&](Vec2 a, Vec2 b) { return distanceToSegment(place, a, b) < 3e-3; };
                return std::ranges::adjacent_find(line, isNear) != line.end();
            };
            RC_ASSERT(std::ranges::any_of(triangles, isAtEdge) || regimesPaintedAt(regions, place) == wordAt(place));
        }
        RC_ASSERT(regions.estimated.empty());
    });
}

TEST(MapRegions, FallBackOnTheCellsWhereNoCurveIsKnown) {
    const auto wordAt = [](Vec2 place) {
        return place.x < 0.3 ? "a" : place.y > place.x ? "b" : place.y > 0.45 ? "c" : "d";
    };
    // The curve stops short of the edge.
    const MapRegions regions = regionsFrom({{{0.3, 0}, {0.3, 0.995}}, {{0.1, 0}, {0.1, 1}}}, 40, wordAt);
    for (int i = 0; i < 97 * 97; ++i) {
        const int row = i / 97;
        const Vec2 place{(i % 97 + 0.5) / 97, (row + 0.5) / 97};
        const bool isInDoubt = place.x > 0.3 && (std::abs(place.y - place.x) < 0.06 || std::abs(place.y - 0.45) < 0.03);
        ASSERT_THAT(regimesPaintedAt(regions, place), SizeIs(1));
        ASSERT_TRUE(isInDoubt || regimesPaintedAt(regions, place) == wordAt(place)) << place.x << " " << place.y;
    }
    EXPECT_THAT(regions.estimated, testing::Not(IsEmpty()));
    EXPECT_NEAR(regions.borders.at(Bifurcation::Kind::Fold).at(0).at(0).x, 0.3, 1e-6);
    EXPECT_NEAR(regions.quiet.at(Bifurcation::Kind::Fold).at(0).at(0).x, 0.1, 1e-6);
}

TEST(MapRegions, TellRealFromVirtualEquilibria) {
    // The two regions have I₁ = 1 − 1/β and I₂ = 1 − 2/β, of which the first is real below σ and the second above.
    Bare model("beta = 3 in [0.5, 4]\nsigma = 0.3 in [0.05, 0.9]\nI' = beta*(1 - I)*I - if(I > sigma, 2, 1)*I\n"
               "domain I >= 0");
    model.settings.study = {.name = "map", .parameters = {0, 1}, .coloursByEquilibria = true};
    MapOptions options = mapOptionsFor(*model.model, model.settings, {3, 3});
    options.listsEquilibria = true;
    const Rect view{options.axes[0].range, options.axes[1].range};
    const auto probe = [&](const Polyline& places) { return regimesAtPlaces(*model.model, options, places); };
    const MapRegions regions =
        regionsOf(mapCurves(*model.model, options, view), mapRegimes(*model.model, options), view, probe, false);
    EXPECT_EQ(regimesPaintedAt(regions, {0.999, 0.5}), "E0 real");
    EXPECT_EQ(regimesPaintedAt(regions, {1.999, 0.501}), "E0, E1 real");
    EXPECT_EQ(regimesPaintedAt(regions, {2.001, 0.502}), "E0, E1 real; E2 virtual");
    EXPECT_EQ(regimesPaintedAt(regions, {2.001, 0.499}), "E0 real; Ep on the surface; E1, E2 virtual");
    EXPECT_EQ(regimesPaintedAt(regions, {3, 0.333}), "E0, E2 real; E1 virtual");
    EXPECT_THAT(regions.estimated, IsEmpty());
}

std::string wordsOfCell(const std::string& text, Vec2 values) {
    Bare model(text);
    model.settings.study.parameters = {0, 1};
    const MapOptions options = mapOptionsFor(*model.model, model.settings, {2, 2});
    return plainText(wordsForCell(regimesAtPlaces(*model.model, options, {values}).front()));
}

TEST(MapCells, HoldACycleBetweenTwoStableEquilibria) {
    // Rinzel and Ermentrout's homoclinic case of the model of Morris and Lecar.
    EXPECT_EQ(wordsOfCell("I = 38 in [37, 39]\nphi = 0.23 in [0.23, 0.231]\n"
                          "V' = (I - 2*(V + 60) - 8*n*(V + 84) - 2*(1 + tanh((V + 1.2)/18))*(V - 120))/20\n"
                          "n' = phi*(0.5*(1 + tanh((V - 12)/17.4)) - n)*cosh((V - 12)/34.8)\n"
                          "view V in [-80, 60], n in [-0.1, 0.7]\ntime 1000",
                          {37, 0.23}),
              "2 equilibria and smooth cycle");
}

TEST(MapCells, HoldOneCycleJustBeyondASupercriticalHopfPoint) {
    for (const double excess : {0.002, 0.01, 0.03})
        EXPECT_EQ(wordsOfCell("r = 1 in [0.5, 2]\ntau = 1 in [0, 3]\nx' = r*x*(1 - x(t - tau))\ndomain x >= 0",
                              {1, std::acos(0.0) + excess}),
                  "smooth cycle")
            << excess;
}

TEST(MapCells, TakeNoSlowSpiralForASecondCycle) {
    // Just inside the Hopf curve, which passes τ = 3.06 at r = 1, and whose points are all supercritical.
    const ModelPtr model = loadModel("hbv-delay");
    Settings settings = settingsFor(*model);
    settings.study.parameters = {0, 1};
    const Polyline places{{2.833322, 0.895833}, {2.8333, 1.0208}, {2.8333, 1.0625}, {2.8333, 1.1042}};
    for (const auto& regime : regimesAtPlaces(*model, mapOptionsFor(*model, settings, {2, 2}), places))
        EXPECT_EQ(plainText(wordsForCell(regime)), "smooth cycle");
}

TEST(MapCells, HoldACycleThatLingersAtSaddles) {
    // Rosenzweig and MacArthur's model has one limit cycle if K > 1 + 2d/(1 − d).
    const std::string text = "K = 40 in [20, 80]\nd = 0.3 in [0.1, 0.5]\nx' = x*(1 - x/K) - x*y/(1 + x)\n"
                             "y' = x*y/(1 + x) - d*y";
    for (const Vec2 values : {Vec2{30, 0.1}, Vec2{70, 0.45}})
        EXPECT_EQ(wordsOfCell(text, values), "smooth cycle") << values.x << " " << values.y;
}

TEST(MapCells, CallNeitherChaosNorACentreACycle) {
    EXPECT_EQ(wordsOfCell("rho = 28 in [20, 30]\ns = 10 in [9, 11]\nx' = s*(y - x)\ny' = x*(rho - z) - y\n"
                          "z' = x*y - 8*z/3",
                          {28, 10}),
              "orbits do not settle");
    EXPECT_EQ(wordsOfCell("a = 1 in [0.5, 2]\nb = 1 in [0.5, 2]\nx' = x*(a - y)\ny' = y*(x - b)", {1, 1}),
              "orbits do not settle");
}

TEST(MapCells, LeaveOutNegativePopulationsOnly) {
    // Beyond the pole at I = −1 the first has a second stable equilibrium.
    EXPECT_EQ(wordsOfCell("b = 0.5 in [0.1, 2]\nc = 1 in [0.5, 3]\nS' = 1 - b*S*I - 0.1*S\n"
                          "I' = b*S*I - 2*I - c*I/(1 + I)",
                          {0.15, 1}),
              "equilibrium with I = 0");
    EXPECT_EQ(wordsOfCell("a = 1 in [0.5, 2]\nk = 1 in [0.5, 2]\nx' = a*x - x^3 + k*(y - x)\ny' = x - y", {1, 1}),
              "2 equilibria");
}

} // namespace
} // namespace switchplane
