#include "core/analysis/basins/basins.h"
#include "core/analysis/basins/separatrices.h"
#include "core/analysis/cycle_branches/cycle_branches.h"
#include "core/analysis/regimes/regime_map.h"
#include "tests/core/support.h"

#include <numbers>

namespace switchplane {
namespace {

std::vector<Cycle> cyclesOf(const Case& model) {
    return findCycles(model.system, model.equilibria(), {model.view, model.model->setup.duration}).list;
}

Basins basinsOf(const Case& model, std::size_t cells, const Vector& base = Vector(3)) {
    const double duration = model.model->setup.duration;
    return findBasins(model.system, attractorsAmong(model.system, model.equilibria(), cyclesOf(model), duration),
                      {{{0, 1}, base}, {{model.view[0], model.view[1]}, cells, cells}, duration});
}

/// In polar form r' = −r(r² − 1)(r² − 4)/20 and θ' = r², so the periods are 2π and π/2.
const std::string twoRings =
    "q = x^2 + y^2\ng = -(q - 1)*(q - 4)/20\nx' = g*x - q*y\ny' = g*y + q*x\nview x in [-3, 3], y in [-3, 3]";

TEST(Cycles, StableAndUnstableOnesHaveTheirMultipliers) {
    const std::vector<Cycle> cycles = cyclesOf(Case(twoRings));
    ASSERT_THAT(cycles, SizeIs(2));
    EXPECT_NEAR(cycles[0].period, std::numbers::pi / 2, 1e-7);
    EXPECT_NEAR(cycles[0].multipliers.at(0).real(), std::exp(-1.2 * std::numbers::pi / 2), 1e-7);
    EXPECT_NEAR(cycles[1].multipliers.at(0).real(), std::exp(0.3 * 2 * std::numbers::pi), 1e-5);
    EXPECT_TRUE(cycles[0].stable && !cycles[1].stable);
}

TEST(Cycles, ACrossingCycleNeedsItsSaltation) {
    // Each half turn takes the amplitude a to 1 + q(a + 1), with q = exp(−0.1π). A third variable decays by itself.
    const std::string text = "x' = v\nv' = -1.01*(x - sign(v)) - 0.2*v\nview x in [-9, 9], v in [-9, 9]";
    for (const std::string more : {"", "\nz' = -z"}) {
        const std::vector<Cycle> cycles = cyclesOf(Case(text + more));
        ASSERT_THAT(cycles, SizeIs(1));
        EXPECT_EQ(describe(cycles[0]), "stable crossing cycle");
        EXPECT_NEAR(cycles[0].period, 2 * std::numbers::pi, 1e-7);
        EXPECT_NEAR(cycles[0].multipliers.at(0).real(), std::exp(-0.2 * std::numbers::pi), 1e-6);
    }
}

TEST(Cycles, ACentreAndASlowSpiralAreNone) {
    for (const char* name : {"lotka-volterra", "roguing-proportional", "threshold", "dry-friction",
                             "x' = -y - x*(x^2 + y^2)\ny' = x - y*(x^2 + y^2)", "x' = -1e-4*x - y\ny' = x"})
        EXPECT_THAT(cyclesOf(Case(name)), IsEmpty()) << name;
}

TEST(Cycles, ADelayedRelayRepeatsAfterFourDelays) {
    const std::vector<Cycle> cycles = cyclesOf(Case("x' = -sign(x(t - 0.5))\nview x in [-1, 1]"));
    ASSERT_THAT(cycles, SizeIs(1));
    EXPECT_NEAR(cycles[0].period, 2, 1e-4);
}

TEST(Cycles, GrazeWhereTheirRadiusMeetsTheLine) {
    const Case model(
        "g = p - x^2 - y^2\nx' = g*x - y - if(x > 1, 3, 0)\ny' = g*y + x\np = 1\nview x in [-2, 2], y in [-2, 2]");
    const BranchOptions options{model.parameters, 0, {-0.5, 1.6}, model.view};
    Branches branches = followBranches(*model.model, options);
    addCycleBranches(*model.model, options, 50, branches);
    // On x = 1 the inner field's rate is p − 1 − y² − y, which has a double root at p = ¾.
    ASSERT_THAT(branches.bifurcations, SizeIs(3));
    EXPECT_EQ(nameOf(branches.bifurcations[1].kind), "double-tangency");
    EXPECT_NEAR(branches.bifurcations[1].value, 0.75, 1e-6);
    EXPECT_EQ(nameOf(branches.bifurcations[2].kind), "grazing");
    EXPECT_NEAR(branches.bifurcations[2].value, 1, 1e-6);
    ASSERT_THAT(branches.cycles, SizeIs(1));
    for (const CyclePoint& point : branches.cycles[0].points)
        EXPECT_NEAR(point.cycle.extent[0].hi, std::sqrt(std::clamp(point.value, 0.0, 1.0)), 1e-3);
}

TEST(Separatrices, OfASaddleKeepItsEnergy) {
    const Case model("x' = y\ny' = x - x^3\nview x in [-2, 2], y in [-2, 2]");
    const auto curves = findSeparatrices(model.system, model.points(), {.time = 3, .sampling = {1e-3}});
    ASSERT_THAT(curves, SizeIs(4));
    for (const Separatrix& curve : curves) {
        double reach = 0;
        for (std::size_t i = 0; i < curve.orbit.path.size(); ++i) {
            const auto point = curve.orbit.path.row(i);
            EXPECT_NEAR(point[1] * point[1] - point[0] * point[0] + std::pow(point[0], 4) / 2, 0, 1e-6);
            reach = std::max(reach, std::abs(point[0]));
        }
        EXPECT_NEAR(reach, std::sqrt(2), 1e-2);
    }
}

TEST(Separatrices, OfAPseudoSaddleRunAlongAndAcrossTheLine) {
    const Case model("x' = x\ny' = -sign(y)");
    const auto curves = findSeparatrices(model.system, model.points(), {.time = 3});
    ASSERT_THAT(curves, SizeIs(4));
    for (const Separatrix& curve : curves)
        EXPECT_NEAR(curve.orbit.endState[curve.kind == Separatrix::Kind::Stable ? 0 : 1], 0, 1e-9);
}

TEST(Basins, AnUnstableCycleBoundsThem) {
    const Basins basins = basinsOf(Case(twoRings), 60);
    ASSERT_THAT(basins.attractors, SizeIs(2));
    for (std::size_t cell = 0; cell < basins.cells.size(); ++cell)
        ASSERT_EQ(basins.cells[cell], cellCentre(basins.grid, cell).length() < 1 ? 0 : 1);
}

TEST(Basins, EscapedUndecidedAndBeyondTheViewAreToldApart) {
    const Basins basins = basinsOf(Case("x' = x^2 - 1\ny' = -y\nview x in [0, 4], y in [-1, 1]"), 16);
    ASSERT_THAT(basins.attractors, SizeIs(1));
    EXPECT_THAT(basins.attractors[0].state(), isNear({-1, 0}));
    EXPECT_EQ(basins.shareOf(0), 0.25);
    EXPECT_EQ(basins.shareOf(Basins::escaped), 0.75);
    EXPECT_EQ(basinsOf(Case("x' = y\ny' = -x"), 8).shareOf(Basins::undecided), 1);
}

TEST(Map, RediscoversTheThresholdModelsRegimes) {
    const Case model("threshold");
    const MapOptions options{model.parameters, {{{0, {1.01, 16}, 50}, {5, {0.52, 13}, 50}}}, model.view, 80};
    const RegimeMap map = mapRegimes(*model.model, options);
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        const double planting = map.axes[0].at(i % 50);
        const double sigma = map.axes[1].at(i / 50);
        const double level = std::max(0.0, std::min(planting / 0.8 - 4, std::max(planting / 0.8 - 6, sigma)));
        const Regime regime = map.cells[i].value_or(Regime{});
        ASSERT_THAT(regime, SizeIs(1)) << planting << " " << sigma;
        ASSERT_THAT(regime[0].state, isNear({level > 0 ? 16 : planting / 0.2, level}));
        ASSERT_EQ(plainText(regime[0].words), level == 0 ? "E01" : level == sigma ? "Ep" : level < sigma ? "E1" : "E2");
    }
}

TEST(Map, KeepsTheCycleAroundAStableEquilibrium) {
    // r' = r (m + b r² − r⁴): the origin attracts for m < 0, and a cycle for m > −b²/4.
    const Case model("g = m + b*(x^2 + y^2) - (x^2 + y^2)^2\nx' = g*x - y\ny' = g*y + x\nm = 0\nb = 1\n"
                     "view x in [-4, 4], y in [-4, 4]");
    const RegimeMap map =
        mapRegimes(*model.model, {model.parameters, {{{0, {-0.93, 0.27}, 9}, {1, {1, 1.8}, 5}}}, model.view, 40});
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        const double m = map.axes[0].at(i % 9);
        const double b = map.axes[1].at(i / 9);
        const Regime regime = map.cells[i].value_or(Regime{});
        const auto cycles = std::ranges::count(regime, "cycle", &RegimePart::kind);
        EXPECT_EQ(cycles, m > -b * b / 4 ? 1 : 0) << m << " " << b;
        EXPECT_EQ(std::ssize(regime) - cycles, m < 0 ? 1 : 0) << m << " " << b;
    }
}

RC_GTEST_PROP(Map, FindsTheSameRegimesInLanesAsOneByOne, ()) {
    const Case model(*rc::gen::elementOf(std::vector<std::string>{"threshold", "ratio", "harvesting", "eco-epidemic"}));
    const std::size_t first = *rc::gen::inRange<std::size_t>(0, model.parameters.size());
    const RegimeSearch search{
        {first, (first + 1) % model.parameters.size()}, model.view, widths(model.view), model.model->setup.duration};
    std::vector<Vector> sets(4, model.parameters);
    for (Vector& set : sets) {
        for (const std::size_t i : search.varied)
            set[i] *= anyIn(0.4, 1.6);
    }
    const auto regimes = regimesAt(*model.model, sets, search);
    for (std::size_t i = 0; i < sets.size(); ++i)
        RC_ASSERT(plainText(wordsFor(regimes[i].value_or(Regime{}))) ==
                  plainText(wordsFor(regimeAt(*model.model, sets[i], search))));
}

TEST(Map, SeesCyclesAndCoexistingAttractors) {
    const auto wordsAt = [](const Case& model) {
        return plainText(wordsFor(regimeAt(*model.model, model.parameters,
                                           {{}, model.view, widths(model.view), model.model->setup.duration})));
    };
    EXPECT_EQ(wordsAt(Case("brusselator")), "smooth cycle");
    EXPECT_EQ(wordsAt(Case("eco-epidemic")), "E2 and E3");
    EXPECT_EQ(wordsAt(Case("harvesting")), "sliding cycle");
}

} // namespace
} // namespace switchplane
