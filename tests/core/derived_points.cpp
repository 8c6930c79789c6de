#include "core/analysis/formulas/referee.h"
#include "tests/core/derived.h"

namespace switchplane {
namespace {

/// Every equilibrium that the search finds at these values has a formula that is real there, and as stable.
void requireAgreement(const Derived& derived, const std::string& text, const NamedValues& values) {
    std::size_t realCount = 0;
    const std::vector<Equilibrium> found = Case(text, values, Box(derived.model->dimension(), {0, 1e4})).equilibria();
    for (const DerivedPoint& point : derived.result.points) {
        if (derived.at(point.real, values) != 1)
            continue;
        ++realCount;
        const Vector state = derived.stateOf(point.location, values);
        const auto twin = std::ranges::find_if(found, [&](const Equilibrium& other) {
            return other.kind != Equilibrium::Kind::Virtual &&
                   scaledDistance(other.state, state, Vector(state.size(), 1)) < 1e-5;
        });
        RC_ASSERT(twin != found.end());
        RC_PRE(twin->stability != Stability::Undecided);
        RC_ASSERT((derived.at(point.stable.value(), values) == 1) == (twin->stability == Stability::Stable));
    }
    RC_ASSERT(realCount == found.size() - static_cast<std::size_t>(std::ranges::count(found, Equilibrium::Kind::Virtual,
                                                                                      &Equilibrium::kind)));
}

NamedValues anyValuesNear(const Model& model) {
    NamedValues values;
    for (std::size_t k = 0; k < model.parameters.size(); ++k)
        values[model.parameters[k].name] = model.setup.parameters[k] * std::exp(anyIn(-0.8, 0.8));
    return values;
}

RC_GTEST_PROP(DerivedPoints, AgreeWithTheSearchAtAnyValues, ()) {
    static const std::vector<std::string> texts{
        // Two roots of a quadratic; a pseudo-equilibrium that is one; a pseudo-focus in space; sliding in space.
        "S' = A - d*S - beta*S*I\nI' = beta*S*I - g*I - c*I/(b + I)\nA = 10\nd = 0.1\ng = 0.3\nc = 2\nb = 1\nbeta = "
        "0.015\ndomain S >= 0, I >= 0",
        "x' = r*x*(1 - x/K) - a*x*y/(1 + h*x)\ny' = e*x*y/(1 + h*x) - d*y - if(y > T, q*y, 0)\n"
        "r = 1\nK = 6\na = 1\nh = 0.8\ne = 0.5\nd = 0.3\nq = 0.2\nT = 1.5\ndomain x >= 0, y >= 0",
        "b = if(I > T, c, beta)\nS' = A - b*S*I - mu*S\nE' = b*S*I - k*E\nI' = k*E - g*I\n"
        "A = 10\nbeta = 0.02\nc = 0.004\nmu = 0.1\nk = 0.3\ng = 0.3\nT = 12\ndomain S >= 0, E >= 0, I >= 0",
        "u = if(I > T, v*I, 0)\nS' = A - beta*S*I - mu*S + w*R\nI' = beta*S*I - (mu + g)*I - u\nR' = g*I + u - (mu + "
        "w)*R\n"
        "A = 10\nbeta = 0.01\nmu = 0.1\ng = 0.2\nv = 0.4\nw = 0.05\nT = 15\ndomain S >= 0, I >= 0, R >= 0"};
    static const std::vector<Derived> all(texts.begin(), texts.end());
    const auto k = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, texts.size()));
    RC_ASSERT(all[k].result.gaps.empty());
    requireAgreement(all[k], texts[k], anyValuesNear(*all[k].model));
}

TEST(DerivedPoints, AFusedFocusIsStableByTheSignOfItsDamping) {
    // The energy y²/2 + |x| changes at the rate −c·y², on either side.
    for (const double damping : {0.3, -0.3}) {
        const Derived derived("x' = y\ny' = -sign(x) - c*y\nc = " + std::to_string(damping));
        EXPECT_EQ(derived.point("E_p").kind, DerivedPoint::Kind::PseudoFocus);
        EXPECT_EQ(derived.point("E_p").stable, damping > 0 ? alwaysTrue : neverTrue);
    }
}

TEST(DerivedPoints, ACentreIsCalledNeutralAndNotUnstable) {
    const Derived derived("lotka-volterra");
    EXPECT_TRUE(derived.point("Estar").isNeutral);
    EXPECT_THAT(derived.text(), HasSubstr("at best it is neutral"));
}

TEST(DerivedPoints, ACubicIsGivenAsItsPolynomialAndReadAtItsRoots) {
    const Derived derived("x' = h + r*x - x^3\nh = 6\nr = 7");
    const DerivedPoint& point = derived.result.points.at(0);
    EXPECT_EQ(point.location.equations.at(0).named, "x^3 - r*x - h");
    EXPECT_THAT(derived.text(), HasSubstr("[−2; −1; 3]"));
    EXPECT_EQ(derived.at(point.stable.value(), {}, {-1}), 0);
    EXPECT_EQ(derived.at(point.stable.value(), {}, {3}), 1);
}

TEST(DerivedPoints, AKinkHasModesAndNoSliding) {
    const Derived derived("x' = a - b*min(x, c) - d*x\na = 3\nb = 1\nc = 1\nd = 1");
    EXPECT_THAT(derived.result.sliding, IsEmpty());
    Vector real;
    for (const double a : {3.0, 1.0}) {
        for (const DerivedPoint& point : derived.result.points) {
            if (derived.at(point.real, {{"a", a}}) == 1)
                real.push_back(derived.stateOf(point.location, {{"a", a}}).front());
        }
    }
    EXPECT_THAT(real, ElementsAre(2, 0.5));
}

TEST(DerivedPoints, ASignIsKeptAndAZeroHasNone) {
    EXPECT_EQ(Derived("x' = a*x\na = -2").result.points.at(0).stable, alwaysTrue);
    EXPECT_EQ(Derived("x' = a*x\na = 0").result.points.at(0).stable.value().named, "a < 0");
}

TEST(DerivedPoints, ARootIsReadAsItsLimitWhenItsLeadingCoefficientIsOff) {
    EXPECT_THAT(Derived("x' = a - b*x - m*x^2\na = 6\nb = 2\nm = 0\ndomain x >= 0").text(), HasSubstr("[3]"));
}

TEST(DerivedPoints, SlidingFormulasAreReadWithNumbersForTheParameters) {
    EXPECT_THAT(Derived("roguing").text({{"v", 0.6}}), HasSubstr("[8 < S < 20]"));
}

TEST(DerivedPoints, NamesOfTheModelAreNotTakenForOurs) {
    const Derived derived("S' = lambda - R0*gamma*S*I - Delta*S\nI' = R0*gamma*S*I - gamma*I - if(I > H, u*I, 0)\n"
                          "lambda = 0.2\nR0 = 3\ngamma = 0.5\nDelta = 0.1\nH = 0.2\nu = 0.4");
    EXPECT_THAT(derived.result.gaps, IsEmpty());
    EXPECT_NEAR(derived.at(derived.result.reproduction.at(0).value), 6, 1e-12);
}

TEST(DerivedPoints, WhatIsCutShortSaysSo) {
    std::stop_source source;
    source.request_stop();
    const Derived cancelled("ratio", {.stop = source.get_token()});
    EXPECT_FALSE(cancelled.result.isComplete);
    EXPECT_THAT(cancelled.text(), HasSubstr("was cancelled"));
    EXPECT_THAT(Derived("ratio", {.timeLimit = std::chrono::seconds(0)}).result.gaps,
                ElementsAre(HasSubstr("stopped after 0 s")));
}

TEST(DerivedPoints, ForcingIsRefusedWithAdvice) {
    EXPECT_THAT([] { Derived("x' = sin(t) - x"); }, testing::ThrowsMessage<InputError>(HasSubstr("Freeze t")));
    EXPECT_THAT(Derived("x' = sin(t) - x\nfreeze t = 1").result.points.at(0).location.coordinates.at(0).value.named,
                "sin(t)");
}

TEST(DerivedPoints, TheRefereeRejectsAWrongFormula) {
    const ModelPtr model = readModel("x' = a - b*x\na = 2\nb = 3", "test.eqs");
    ModelAlgebra algebra(*model, model->setup.parameters, {});
    Derivation derivation{.reader = DerivedReader(*model), .inputs = {1, 0, 2, 3}, .scale = {1}};
    const Referee referee(algebra, derivation);
    const auto confirm = [&](const Stated& formula) {
        referee.confirmed(formula, referee.truthOf(model->rates[0]), referee.probes());
    };
    EXPECT_NO_THROW(confirm({"b*(a/b - x)", "a - x*b"}));
    // Both are right at the present values.
    EXPECT_THROW(confirm({"a - (a + 1)*x", "a - b*x"}), Unconfirmed);
    EXPECT_THROW(confirm({"a - b*x", "2 - b*x"}), Unconfirmed);
}

TEST(DerivedPoints, TheTableSaysWhenItLeavesOutANegativeAttractor) {
    EXPECT_THAT(plainText(Derived("x' = r*x - x^3\nr = 2").article().regimeCaveat), HasSubstr("negative coordinate"));
    EXPECT_THAT(Derived("x' = r*x - x^2\nr = 2").article().regimeCaveat, IsEmpty());
}

TEST(DerivedPoints, AThresholdMayBeAQuotient) {
    const Derived derived(
        "x' = r*x*(1 - x) - x*y - if(y/x < k, q*x, 0)\ny' = c*x*y - d*y\nr = 1\nc = 2\nd = 0.4\nq = 0.3\nk = 3");
    EXPECT_EQ(derived.result.modes.at(0).region.named, "y < k*x");
    EXPECT_THAT(derived.stateOf(derived.point("E_p").location), isNear({0.2, 0.6}));
    EXPECT_THAT(derived.result.gaps, IsEmpty());
    const Derived inverted(
        "x' = r*x*(1 - x) - x*y - if(x/y > k, q*x, 0)\ny' = c*x*y - d*y\nr = 1\nc = 0.2\nd = 0.4\nq = 0.3\nk = 3");
    EXPECT_THAT(inverted.result.gaps, IsEmpty());
    EXPECT_THAT(inverted.text(), HasSubstr("[(0.7, 0)]"));
    EXPECT_THAT(inverted.regimeAt({}), HasSubstr("is real and locally stable"));
}

TEST(DerivedPoints, APointThatRunsOffAtAZeroIsNotThere) {
    const Derived derived("x' = a - d*x\na = 10\nd = 0\ndomain x >= 0");
    EXPECT_EQ(derived.regimeAt({}), "");
    EXPECT_EQ(derived.regimeAt({{"d", 0.1}}), "E* is locally stable.");
}

TEST(DerivedPoints, TheStickingSegmentAttractsAndItsEndsAreNotCalledStable) {
    const Derived derived("x' = v\nv' = -k*x - c*v - F*sign(v)\nk = 1\nc = 0.1\nF = 0.5");
    EXPECT_THAT(plainText(derived.article().regimeCaveat), HasSubstr("The continuum Ep attracts"));
    EXPECT_THAT(derived.text(), testing::Not(HasSubstr("It is locally stable")));
}

} // namespace
} // namespace switchplane
