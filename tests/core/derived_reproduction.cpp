#include "tests/core/derived.h"

namespace switchplane {
namespace {

const std::string virusModel = "T' = s - d*T - k*T*V\nI' = k*T*V - delta*I\nV' = p*I - c*V\n"
                               "s = 1e4\nd = 0.01\nk = 2.4e-8\ndelta = 1\np = 3000\nc = 23";

double reproductionOf(const Derived& derived, const NamedValues& values = {}) {
    return derived.at(derived.result.reproduction.at(0).value, values);
}

TEST(DerivedReproduction, MakingVirusIsATransitionUnlessChosenOtherwise) {
    const double number = 1e4 * 2.4e-8 * 3000 / (0.01 * 23);
    const Derived guessed(virusModel);
    EXPECT_THAT(guessed.result.infected, ElementsAre(1, 2));
    EXPECT_NEAR(reproductionOf(guessed), number, 1e-12);
    EXPECT_EQ(guessed.point("Estar").regime.named, "R0 > 1");
    EXPECT_NEAR(reproductionOf(Derived(virusModel, {.newInfections = {1, 2}})), std::sqrt(number), 1e-12);
}

TEST(DerivedReproduction, AVectorGivesASquareRoot) {
    const Derived derived(
        "x' = m*a*b*y*(1 - x) - r*x\ny' = a*c*x*(1 - y) - mu*y\nm = 10\na = 0.3\nb = 0.5\nc = 0.4\nr = 0.05\nmu = 0.1");
    EXPECT_NEAR(reproductionOf(derived, {{"m", 2}}), std::sqrt(2 * 0.09 * 0.5 * 0.4 / (0.05 * 0.1)), 1e-12);
    EXPECT_EQ(derived.point("E0").regime.named, "R0 < 1");
}

TEST(DerivedReproduction, TwoStrainsGiveTheLargerNumberAndExcludeEachOther) {
    const Derived derived("S' = A - b*S*I - c*S*J - mu*S\nI' = b*S*I - g*I\nJ' = c*S*J - h*J\nA = 10\nb = 0.01\nc = "
                          "0.02\nmu = 0.1\ng = 0.3\nh = 0.7");
    EXPECT_NEAR(reproductionOf(derived), 1 / 0.3, 1e-12);
    EXPECT_NEAR(reproductionOf(derived, {{"h", 0.5}}), 4, 1e-12);
    EXPECT_EQ(derived.regimeAt({}), "EI is locally stable.");
    EXPECT_EQ(derived.regimeAt({{"h", 0.5}}), "EJ is locally stable.");
}

TEST(DerivedReproduction, AShareIsAssumedBelowOneAndTheTableSaysWhenItIsNot) {
    const Derived derived(
        "S' = A - beta*S*(I + q*C) - mu*S\nI' = p*beta*S*(I + q*C) - g*I\nC' = (1 - p)*beta*S*(I + q*C) - h*C\n"
        "A = 400\nbeta = 3e-8\nq = 0.5\nmu = 4e-5\np = 0.6\ng = 0.1\nh = 0.14");
    EXPECT_NEAR(reproductionOf(derived), 0.3 * (0.6 / 0.1 + 0.4 * 0.5 / 0.14), 1e-12);
    EXPECT_EQ(derived.result.hypotheses.named, "p < 1");
    EXPECT_EQ(derived.point("E0").regime.named, "R0 < 1");
    EXPECT_EQ(derived.regimeAt({{"p", 1.2}}), "An assumption is broken, and the other rows do not apply.");
}

TEST(DerivedReproduction, AClosedPopulationStartsAllSusceptible) {
    const Derived derived(
        "S' = -beta*S*I\nI' = beta*S*I - g*I\nR' = g*I\nbeta = 3e-7\ng = 0.1\nstart S = 999990, I = 10, R = 0");
    EXPECT_NEAR(derived.at(derived.result.reproduction.at(0).value, {}, {999990, 10, 0}), 3, 1e-9);
    EXPECT_THAT(derived.point("E_SR").location.free, SizeIs(1));
    EXPECT_THAT(plainText(derived.article().regimeCaveat), HasSubstr("not isolated"));
}

TEST(DerivedReproduction, AConservedTotalAddsNoNeutralDirection) {
    const Derived derived(
        "N = S + I + R\nS' = mu*N - beta*S*I/N - mu*S\nI' = beta*S*I/N - (g + mu)*I\nR' = g*I - mu*R\n"
        "beta = 0.3\ng = 0.1\nmu = 0.01\nstart S = 999990, I = 10, R = 0");
    EXPECT_EQ(derived.result.reproduction.at(0).value.named, "beta/(g + mu)");
    EXPECT_EQ(derived.point("Estar").regime.named, "R0 > 1");
}

TEST(DerivedReproduction, IncidenceNeedNotBeRational) {
    const Derived derived("S' = A - beta*exp(-m*I)*S*I - mu*S\nI' = beta*exp(-m*I)*S*I - g*I\nA = 10\nbeta = 0.01\nm = "
                          "0.05\nmu = 0.1\ng = 0.3");
    EXPECT_NEAR(reproductionOf(derived), 1 / 0.3, 1e-12);
    EXPECT_FALSE(derived.point("Estar").location.hasClosedForm());
    EXPECT_THAT(derived.regimeAt({}), HasSubstr("E*"));
    EXPECT_EQ(derived.regimeAt({{"A", 2}}), "E0 is locally stable.");
}

TEST(DerivedReproduction, APredatorIsNoInfectionUnlessItIsNamedAsOne) {
    const std::string model =
        "x' = r*x*(1 - x/K) - a*x*y\ny' = e*a*x*y - d*y\nr = 1\nK = 6000\na = 0.001\ne = 0.5\nd = 0.3";
    EXPECT_THAT(Derived(model).result.reproduction, IsEmpty());
    EXPECT_NEAR(reproductionOf(Derived(model, {.infected = {1}})), 10, 1e-12);
}

TEST(DerivedReproduction, VariablesThatCannotDieOutHaveNone) {
    const Derived derived(virusModel, {.infected = {2}});
    EXPECT_THAT(derived.result.reproduction, IsEmpty());
    EXPECT_THAT(derived.result.gaps, ElementsAre(HasSubstr("do not stay at zero")));
}

TEST(DerivedReproduction, TreatmentAtItsCapacityHasNoPartInIt) {
    // Wang's model of 2006.
    for (const char* treatment : {"k*min(I, c)", "if(I > c, k*c, k*I)"}) {
        const Derived derived(std::string("S' = A - d*S - b*S*I\nI' = b*S*I - (d + g)*I - ") + treatment +
                              "\nA = 10\nd = 0.1\nb = 0.01\ng = 0.2\nk = 0.8\nc = 5");
        ASSERT_THAT(derived.result.reproduction, SizeIs(1));
        EXPECT_NEAR(reproductionOf(derived), 10 * 0.01 / (0.1 * 1.1), 1e-12);
    }
}

TEST(DerivedReproduction, TwoGroupsGiveTheLargerRootOfTheirMatrix) {
    const Derived derived("I' = (a*I + b*J)*(M - I) - g*I\nJ' = (c*I + d*J)*(N - J) - h*J\nM = 100\nN = 200\na = "
                          "0.004\nb = 0.001\nc = 0.002\nd = 0.0005\ng = 0.2\nh = 0.1",
                          {.infected = {0, 1}});
    // FV⁻¹ has the rows (2, 1) and (2, 1).
    EXPECT_NEAR(reproductionOf(derived), 3, 1e-12);
    EXPECT_THAT(derived.result.reproduction.at(0).value.named, HasSubstr("4*K12*K21"));
}

} // namespace
} // namespace switchplane
