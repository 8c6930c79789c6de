#include "core/model/edit.h"
#include "core/model/freeze.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

const std::string slowFast = "x' = z - x\nz' = -x(t - 1) + if(x > 1, g, 0)\ny' = x*z(t - 2) - y\ng = 2*x\n"
                             "start x = 1, z = 7, y = 3\nview z in [0, 9], y in [0, 4]\naxes x, y, z\nhistory z = t\n"
                             "domain z >= 0, x + z <= 20\nequilibrium E1: x = 2, y = 4, z = 0\n";

TEST(Freezing, AVariableBecomesAParameterAndItsItemsArePassedOver) {
    const Case frozen(slowFast + "freeze z = 2 in [-1, 3]\npreset high: z = 3");
    const Model& model = *frozen.model;
    EXPECT_THAT(model.variables, ElementsAre("x", "y"));
    EXPECT_THAT(model.parameterNames(), ElementsAre("z"));
    EXPECT_TRUE(model.parameters[0].isFrozen);
    EXPECT_EQ(model.parameters[0].range, (Interval{-1, 3}));
    EXPECT_THAT(model.setupFor("high").parameters, ElementsAre(3));
    EXPECT_THAT(model.setup.starts, ElementsAre(Vector{1, 3}));
    EXPECT_THAT(model.axes, ElementsAre(0, 1));
    EXPECT_THAT(model.domain, SizeIs(1));
    EXPECT_THAT(model.lags, IsEmpty());
    EXPECT_THAT(model.comparisons, IsEmpty());
    ASSERT_THAT(frozen.equilibria(), SizeIs(1));
    EXPECT_THAT(frozen.equilibria()[0].state, isNear({2, 4}));
    EXPECT_EQ(frozen.equilibria()[0].name, "E1");
}

TEST(Freezing, AnAxisThatIsLeftAloneKeepsItsPlace) {
    const std::string text = "a' = 1\nb' = 1\nc' = 1\nd' = 1\nfreeze d = 0\n";
    EXPECT_THAT(Case(text + "axes c, d").model->axes, ElementsAre(0, 2));
    EXPECT_THAT(Case(text + "axes t, a\nfreeze t = 0").model->axes, IsEmpty());
}

TEST(Freezing, AForcedModelGetsAnEquilibrium) {
    const Case frozen("x' = f(t) - x + if(t > 1, 1, 0)\nf(t) = sin(t)\nfreeze t = pi/2");
    ASSERT_THAT(frozen.equilibria(), SizeIs(1));
    EXPECT_THAT(frozen.equilibria()[0].state, isNear({2}));
    EXPECT_EQ(frozen.system.surfaceCount(), 0);
}

TEST(Freezing, TimeStillRunsInDelaysAndHistories) {
    // With x = s before the start and a delay of 1, x(1) = c·∫(s − 1) ds = −c/2.
    const auto endOf = [](const std::string& rate) {
        const Case frozen("x' = " + rate + "\nhistory x = t\nback = t - 1\nfreeze t = 3");
        return trace(frozen.system, {0}, {.time = 1, .relativeTolerance = 1e-10, .givenHistory = true}).endState;
    };
    EXPECT_THAT(endOf("t*x(t - 1)"), isNear({-1.5}));
    EXPECT_THAT(endOf("x(back)"), isNear({-0.5}));
    EXPECT_THAT(endOf("x(t - t^2/9)"), isNear({-0.5}));
}

TEST(Freezing, MistakesNameThePlaceAndTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"freeze a = 1", "4:8: only 't' or a variable can be frozen"},
        {"freeze Z = 1", "did you mean 'z'?"},
        {"freeze z = 1\nfreeze z = 2", "5:8: 'z' is also frozen on line 4"},
        {"freeze z = 1\nfreeze x = 2", "'x' is the last variable"},
        {"freeze z = a", "must be a number"},
        {"freeze z = 1 in [2, 1]", "a range must rise"},
        {"freeze z = 1\nz' = 2", "5:1: 'z' is also defined on line 2"},
        {"freeze w = 1\nw' = q", "5:6: unknown name 'q'"}};
    for (const auto& [text, message] : cases)
        EXPECT_THAT(refusalOf("x' = a\nz' = 1\na = 1\n" + text), HasSubstr(message));
    EXPECT_THAT(Case("x' = freeze\nfreeze = 2").parameters, ElementsAre(2));
}

TEST(Freezing, ClaimsAreWithdrawnUntilTheSameEquationsAreThawed) {
    const std::string text = "about All is well.\nregime a > 0 \"Stable.\"\na = 1\nx' = -a*x\nz' = -z\n";
    const ModelPtr frozen = parseModel(withFrozen(text, "z", 1, {0, 2}), "");
    EXPECT_THAT(frozen->outdated, SizeIs(2));
    EXPECT_THAT(parseEdit(frozen->source, parseModel(text, ""))->outdated, SizeIs(2));
    EXPECT_THAT(withClaimsRenewed(*frozen)->outdated, SizeIs(2));
    EXPECT_THAT(parseEdit(text, frozen)->outdated, IsEmpty());
    const ModelPtr edited = parseEdit(frozen->source + "w' = 1", frozen);
    EXPECT_THAT(parseEdit(withThawed(edited->source, "z"), edited)->outdated, SizeIs(2));
}

TEST(Freezing, ThawingTakesOutTheLineAndThePresetsValues) {
    const std::string text = "x' = a*z\r\nz' = 1\r\na = 1\r\n";
    const std::string frozen = withFrozen(withFrozen(text, "z", 1, {}), "z", -0.25, {-1, 1e-5});
    EXPECT_EQ(frozen, text + "freeze z = -0.25 in [-1, 1e-05]\r\n");
    EXPECT_EQ(withThawed(frozen, "z"), text);
    EXPECT_EQ(
        withThawed(frozen + "preset p \"图\": z = max(1, 2) # z\npreset q: z = 1, a = 2\npreset r: a = 2, z = 1;", "z"),
        text + "preset p \"图\" # z\npreset q: a = 2\npreset r: a = 2;");
}

RC_GTEST_PROP(Freezing, TheRatesThatAreLeftAreUnchanged, ()) {
    const ModelPtr whole =
        loadModel(shippedModels().at(*rc::gen::inRange<std::size_t>(0, shippedModels().size())).name);
    const std::size_t held = *rc::gen::inRange<std::size_t>(whole->dimension() == 1 ? 1 : 0, whole->dimension() + 1);
    Vector inputs(whole->firstParameterInput());
    std::ranges::generate(inputs, [] { return anyIn(0.1, 3); });
    const bool isTime = held == whole->dimension();
    const std::string name = isTime ? "t" : whole->variables[held];
    const ModelPtr frozen = parseModel(withFrozen(whole->source, name, inputs[held], {}), "");
    RC_ASSERT(withThawed(frozen->source, name) == whole->source);
    if (!whole->lags.empty())
        return;
    const auto ratesOf = [](const Model& model, Vector point) {
        point.insert(point.end(), model.setup.parameters.begin(), model.setup.parameters.end());
        return Tape(model.graph, model.rates).values(point);
    };
    Vector expected = ratesOf(*whole, inputs);
    if (isTime) {
        inputs.back() = -1;
    } else {
        expected.erase(expected.begin() + static_cast<std::ptrdiff_t>(held));
        inputs.erase(inputs.begin() + static_cast<std::ptrdiff_t>(held));
    }
    RC_ASSERT(testing::Value(ratesOf(*frozen, inputs), isNear(expected)));
}

} // namespace
} // namespace switchplane
