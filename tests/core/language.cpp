#include "core/model/commentary.h"
#include "core/model/formula_sheet.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

TEST(Language, StatementsMayComeInAnyOrder) {
    const Case model("y' = f(k)\nf(u) = u*R\nR = 2*k\ndx/dt = -x\nk = 3 in [0, 5] \"rate\"");
    EXPECT_THAT(model.model->variables, ElementsAre("y", "x"));
    EXPECT_THAT(model.orbit({0, 1}, 1).endState, isNear({18, std::exp(-1)}));
    EXPECT_THAT(commentOn(*model.model, model.parameters).readouts, ElementsAre(6));
    EXPECT_EQ(model.model->parameters[0].range, (Interval{0, 5}));
}

TEST(Language, AUsersNameHidesABuiltIn) {
    EXPECT_THAT(Case("x' = exp + e + η₁\nexp = 2\ne = 3\nη₁ = 4").orbit({0}, 1).endState, isNear({9}));
}

TEST(Language, OneSurfaceWrittenManyWaysIsOne) {
    EXPECT_EQ(Case("x' = if(x < y, 1, 0) + sign(y - x)\ny' = step(2*x - 2*y) + if(x >= y, 1, 2)").system.surfaceCount(),
              1);
    EXPECT_EQ(Case("x' = abs(x) + min(x, 1) + if(a > 0, 1, 2)\na = 1").system.surfaceCount(), 0);
}

TEST(Language, MistakesNameThePlaceAndTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"x' = -bta*x\nbeta = 1", "test.eqs:1:7: unknown name 'bta'; did you mean 'beta'?"},
        {"β = 1\nx' = β*(x", "test.eqs:2:10: expected an operator, or a ')' to close the '(' in column 8"},
        {"x' = a\na = b\nb = a", "circular definition: 'a' uses 'b' uses 'a'"},
        {"x' = 1\nx' = 2", "test.eqs:2:1: 'x' is also defined on line 1"},
        {"x' = sin(x, 1)", "'sin' takes 1 argument, but has 2"},
        {"x' = if(x, 1, 2)", "expected a condition"},
        {"x' = 1\nview x in [2, 1]", "test.eqs:2:12: a range must rise"},
        {"x' = 1\ny' = 1\nstart x = 1", "no value is given for 'y'"},
        {"x' = 1\nveiw x in [0, 1]", "did you mean 'view'?"},
        {"x' = 1\nt = 2", "'t' is reserved"},
        {"# nothing", "there is no equation"}};
    for (const auto& [text, message] : cases)
        EXPECT_THAT(refusalOf(text), HasSubstr(message));
}

TEST(Language, DefinitionsThatUseEachOtherTwiceStaySmall) {
    std::string text = "x' = -a60\na0 = x\n";
    for (int i = 1; i <= 60; ++i)
        text += "a" + std::to_string(i) + " = (a" + std::to_string(i - 1) + " + a" + std::to_string(i - 1) + ")/2\n";
    const Case model(text);
    EXPECT_LT(model.model->graph.size(), 200);
    EXPECT_THAT(model.orbit({1}, 1).endState, isNear({std::exp(-1)}));
}

TEST(Language, APresetOverridesOnlyWhatItNames) {
    const ModelPtr model =
        Case("x' = a + b\na = 1\nb = 2\nstart x = 1\npreset p: b = 5\nstart x = b for p\ntime 7 for p").model;
    const switchplane::Setup& setup = model->setupFor("p");
    EXPECT_THAT(setup.parameters, ElementsAre(1, 5));
    EXPECT_THAT(setup.starts, ElementsAre(Vector{5}));
    EXPECT_EQ(setup.duration, 7);
    EXPECT_THROW(static_cast<void>(model->setupFor("q")), InputError);
}

TEST(Language, EquationsReadAsInAPaper) {
    EXPECT_THAT(plainText(formulaSheetOf(*loadModel("threshold"))),
                testing::StartsWith("dS/dt = A − β·S·I − η1·S + γ·p·S\n"));
}

TEST(Language, ABrokenAssumptionWithdrawsTheRegime) {
    const Case model("threshold", {{"p", 0.35}});
    const Commentary commentary = commentOn(*model.model, model.parameters);
    ASSERT_THAT(commentary.brokenAssumptions, SizeIs(1));
    EXPECT_THAT(plainText(warningFor(*commentary.brokenAssumptions[0])), HasSubstr("p < η1"));
    EXPECT_EQ(commentary.regime, nullptr);
}

} // namespace
} // namespace switchplane
