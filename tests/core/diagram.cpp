// The picture and the texts of a bifurcation diagram, from families of cycles that are given in closed form.
#include "core/scene/highlight.h"
#include "core/study/common/branch_output.h"
#include "core/study/common/json.h"
#include "core/study/diagram/bifurcation_marks.h"
#include "core/study/diagram/cycle_curves.h"
#include "core/study/diagram/diagram_frame.h"
#include "core/study/diagram/diagram_scene.h"
#include "tests/core/support.h"

#include <numbers>

namespace switchplane {
namespace {

Cycle circleOfRadius(double radius, bool stable, double period = 2 * std::numbers::pi, int samples = 64) {
    Cycle cycle{.stable = stable, .period = period, .multipliers = {stable ? 0.5 : 2.0}};
    cycle.extent = {{-radius, radius}, {-radius, radius}};
    cycle.turn.path.pointSize = 3;
    for (int i = 0; i <= samples; ++i) {
        const double angle = 2 * std::numbers::pi * i / samples;
        cycle.turn.path.values.insert(cycle.turn.path.values.end(),
                                      {radius * std::cos(angle), radius * std::sin(angle), angle});
        cycle.turn.path.phases.push_back(Phase::Free);
    }
    return cycle;
}

Bifurcation bifurcationOfCycle(Bifurcation::Kind kind, double value, const Cycle& cycle) {
    return {.kind = kind, .value = value, .state = {cycle.extent[0].hi, 0}, .cycle = std::make_shared<Cycle>(cycle)};
}

/// The circles of r' = r(b + r² − r⁴): born unstable at b = 0, and stable beyond the fold at b = −1/4.
class GivenDiagram : public testing::Test {
protected:
    GivenDiagram() {
        CycleFamily& family = branches.cycles.emplace_back();
        for (const double square : {0.0, 0.25, 0.5})
            family.points.push_back({square * square - square, circleOfRadius(std::sqrt(square), false)});
        for (const double square : {0.5, 1.0, 1.5})
            family.points.push_back({square * square - square, circleOfRadius(std::sqrt(square), true)});
        family.ends = {{{FamilyEnd::Reason::Point, 0, Bifurcation::Kind::Hopf}, {FamilyEnd::Reason::Range, 0.75}}};
        branches.bifurcations = {bifurcationOfCycle(Bifurcation::Kind::CycleFold, -0.25, family.points[2].cycle),
                                 {Bifurcation::Kind::Hopf, 0, {0, 0}, 1, 1, "", Criticality::Subcritical, 2.0}};
    }

    [[nodiscard]] Scene scene() const { return bifurcationDiagram(*model, settings, branches); }
    [[nodiscard]] StudyResult result() const {
        return branchResult({model, settings}, branches, Followed::EquilibriaAndCycles);
    }

    static std::vector<std::string> wordsOfLegend(const Scene& scene) {
        std::vector<std::string> words;
        for (const LegendEntry& entry : scene.legend)
            words.push_back(plainText(entry.text));
        return words;
    }

    ModelPtr model =
        readModel("x' = (b + x^2 + y^2 - (x^2 + y^2)^2)*x - y\ny' = (b + x^2 + y^2 - (x^2 + y^2)^2)*y + x\n"
                  "b = 0.1 in [-0.5, 0.75]\nview x in [-1, 1], y in [-1, 1]",
                  "bautin.eqs");
    Settings settings = settingsFor(*model);
    Branches branches;
};

TEST_F(GivenDiagram, JsonKeepsStableAndUnstableCyclesApartAndSaysHowTheyJoin) {
    const Json json = Json::parse(result().json());
    ASSERT_THAT(json["cycles"], SizeIs(1));
    ASSERT_THAT(json["unstable_cycles"], SizeIs(1));
    EXPECT_EQ(json["cycles"][0].back()["value"], 0.75);
    EXPECT_EQ(json["unstable_cycles"][0].front()["value"], -0.25);
    EXPECT_EQ(json["unstable_cycles"][0][1]["extent"]["x"][1], 0.5);
    EXPECT_EQ(json["unstable_cycles"][0][1]["multipliers"], Json::parse("[[2.0, 0.0]]"));
    EXPECT_EQ(json["cycle_families"], Json::parse(R"([{
        "ends": [{"reason": "bifurcation", "value": 0.0, "kind": "hopf"}, {"reason": "range", "value": 0.75, "kind": null}],
        "parts": [{"list": "unstable_cycles", "index": 0}, {"list": "cycles", "index": 0}]}])"));
    EXPECT_EQ(json["bifurcations"][0]["period"], 2 * std::numbers::pi);
    EXPECT_EQ(json["bifurcations"][1]["criticality"], "subcritical");
    EXPECT_EQ(json["bifurcations"][1]["lyapunov_coefficient"], 2);
}

TEST_F(GivenDiagram, TheReportAndTheCsvTellStabilityAndEnds) {
    EXPECT_THAT(result().report(),
                testing::ContainsRegex("begins: Hopf +0\n +unstable smooth cycles +0 +-0.25 .*\n"
                                       " +stable smooth cycles +-0.25 +0.75 .*\n +ends: edge of the range +0.75"));
    const std::string csv = result().wholeCsv();
    EXPECT_THAT(csv, HasSubstr("1,,cycle-max,-0.1875,0.5,0.5,unstable,,,1,smooth,6.28"));
    EXPECT_THAT(csv, HasSubstr("2,,cycle-min,0,-1,-1,stable,,,1,smooth,6.28"));
    std::istringstream rows(csv);
    for (std::string row; std::getline(rows, row);)
        EXPECT_EQ(std::ranges::count(row, ','), 11) << row;
}

TEST_F(GivenDiagram, TheFrameHoldsTheCyclesAndTheirFoldIsMarkedOnBothCurves) {
    const Scene drawn = scene();
    EXPECT_GT(drawn.view.y.hi, std::sqrt(1.5));
    EXPECT_LT(drawn.view.y.lo, -std::sqrt(1.5));
    EXPECT_THAT(wordsOfLegend(drawn), ElementsAre("stable cycle", "unstable cycle", "bifurcation of cycles"));
    Vector heights;
    for (const Marker& marker : drawn.markers) {
        if (marker.symbol == cycleBifurcationSymbol)
            heights.push_back(marker.at.y);
    }
    EXPECT_THAT(heights, isNear({std::sqrt(0.5), -std::sqrt(0.5)}));
}

TEST_F(GivenDiagram, SlidingAndALostEndShow) {
    CycleFamily& family = branches.cycles.front();
    family.points[4].cycle.kind = family.points[5].cycle.kind = Cycle::Kind::Sliding;
    family.ends[1].reason = FamilyEnd::Reason::Lost;
    const Scene drawn = scene();
    EXPECT_THAT(wordsOfLegend(drawn), testing::IsSupersetOf({"cycle with sliding", "cycles lost"}));
    const auto band = std::ranges::find(drawn.strokes, slidingBand, &Stroke::ink);
    EXPECT_EQ(band->lines[0].front().x, 0);
    EXPECT_EQ(band->lines[0].back().x, 0.75);
    EXPECT_EQ(std::ranges::find(drawn.markers, lostSymbol, &Marker::symbol)->at.x, 0.75);
}

TEST_F(GivenDiagram, OneLabelSpeaksForTheEndOfACascade) {
    branches.bifurcations.clear();
    // The gaps shrink by Feigenbaum's constant.
    for (int i = 0; i < 6; ++i)
        branches.bifurcations.push_back(bifurcationOfCycle(Bifurcation::Kind::PeriodDoubling,
                                                           0.5 - 0.8 * std::pow(4.669, -i), circleOfRadius(1, true)));
    const Scene drawn = scene();
    std::vector<std::string> labels;
    for (const Marker& marker : drawn.markers) {
        EXPECT_THAT(marker.description, HasSubstr("period doubling"));
        if (!marker.label.empty())
            labels.push_back(plainText(marker.label));
    }
    EXPECT_THAT(drawn.markers, SizeIs(12));
    EXPECT_THAT(labels,
                ElementsAre(testing::EndsWith("0.3"), testing::EndsWith("0.3287"), testing::EndsWith("0.4633, …")));
}

TEST_F(GivenDiagram, APeriodThatRunsToInfinityLeavesTheFrame) {
    CycleFamily family;
    for (double gap = 0.5; gap > 1e-14; gap /= 2)
        family.points.push_back({gap, circleOfRadius(1, true, 1 / std::sqrt(gap))});
    family.ends = {{{FamilyEnd::Reason::Range, 0.5}, {FamilyEnd::Reason::Point, 0, Bifurcation::Kind::Homoclinic}}};
    branches.cycles = {family};
    branches.bifurcations = {bifurcationOfCycle(Bifurcation::Kind::Homoclinic, 0, family.points.back().cycle)};
    applyPlotted(*model, "period", settings.study);
    const Scene drawn = scene();
    EXPECT_LT(drawn.view.y.lo, std::sqrt(2));
    EXPECT_THAT(drawn.view.y.hi, testing::AllOf(testing::Gt(5), testing::Lt(30)));
    ASSERT_THAT(drawn.markers, SizeIs(1));
    EXPECT_EQ(drawn.markers[0].at.y, drawn.view.y.hi);
    EXPECT_FALSE(Json::parse(result().json())["bifurcations"][0].contains("period"));
}

TEST_F(GivenDiagram, AVariableNamedPeriodKeepsItsName) {
    applyPlotted(*readModel("x' = -x\nperiod' = -a*period\na = 1", "test.eqs"), "period", settings.study);
    EXPECT_FALSE(settings.study.showsPeriod);
    EXPECT_EQ(settings.study.variable, 1);
    EXPECT_THROW(applyPlotted(*model, "perod", settings.study), InputError);
}

TEST_F(GivenDiagram, APickShowsInThePortraitAtItsOwnValueAlone) {
    const auto drawnCycles = [&] {
        const PortraitPtr portrait = computePortrait(model, settings, Quality::Draft);
        return std::ranges::count(portrait->scene.strokes, Ink::UnstableCycleExtent, &Stroke::ink);
    };
    showHighlight(highlightOf(circleOfRadius(0.5, false), {-0.1875}), settings);
    EXPECT_THAT(settings.parameters, ElementsAre(-0.1875));
    EXPECT_EQ(settings.view, settings.home);
    EXPECT_EQ(drawnCycles(), 1);
    settings.parameters[0] = -0.18;
    EXPECT_EQ(drawnCycles(), 0);
}

TEST_F(GivenDiagram, TheViewHoldsAnyPickAndItsTurnStaysClosed) {
    EXPECT_TRUE(rc::check([&] {
        const double radius = *rc::gen::inRange(1, 4000) / 100.0;
        const int samples = *rc::gen::weightedElement<int>({{10, 8}, {10, 65}, {1, 5000}});
        const Highlight object = highlightOf(circleOfRadius(radius, true, 1, samples), {0.2});
        RC_ASSERT(object.states.size() <= mostHighlightStates);
        RC_ASSERT(scaledDistance(object.states.front(), object.states.back(), {radius, radius}) < 1e-12);
        Settings shown = settings;
        showHighlight(object, shown);
        const Rect view = shown.rect().grown(2e-3);
        RC_ASSERT(std::ranges::all_of(object.states, [&](const Vector& state) {
            return view.contains({state[0], state[1]});
        }));
    }));
}

} // namespace
} // namespace switchplane
