#include "tests/core/derived.h"

#include <boost/algorithm/string/replace.hpp>

namespace switchplane {
namespace {

const std::string thresholdEquations = "S' = A - beta*S*I - eta1*S + if(I < sigma, p*S, 0)\nI' = beta*S*I - eta2*I\n"
                                       "A = 8\nbeta = 0.05\neta1 = 0.3\neta2 = 0.8\np = 0.1\nsigma = 5";
const std::string ratioEquations =
    "S' = A - beta*S*I - eta1*S + if(I > k*S, v*I, 0)\nI' = beta*S*I - eta2*I - if(I > k*S, v*I, 0)\n"
    "A = 15\nbeta = 0.1\neta1 = 0.55\neta2 = 0.8\nv = 0.9\nk = 0.6";

TEST(DerivedPapers, TheThresholdModelHasTheTheoremsRegimes) {
    const Derived derived(thresholdEquations);
    EXPECT_THAT(derived.result.gaps, IsEmpty());
    EXPECT_EQ(derived.point("E1").regime.named, "0 < I1 < sigma");
    EXPECT_EQ(derived.point("E_p").regime.named, "I2 < sigma < I1");
    EXPECT_EQ(derived.point("E2").regime.named, "sigma < I2");
    EXPECT_EQ(derived.regimeAt({{"sigma", 8}}), "E1 is real and locally stable.");
    EXPECT_EQ(derived.regimeAt({{"sigma", 5}}), "The pseudo-focus Ep is locally stable.");
    EXPECT_EQ(derived.regimeAt({{"sigma", 3}}), "E2 is real and locally stable.");
    EXPECT_EQ(derived.regimeAt({{"A", 3}}), "E01 is real and locally stable.");
    EXPECT_EQ(derived.result.sliding.at(0).attracting, neverTrue);
    // γ = (βσS* + η₁S* − A)/(pS*)
    EXPECT_NEAR(derived.at(derived.point("E_p").location.coordinates.at(2).value, {{"sigma", 5.5}}),
                (4.4 + 4.8 - 8) / 1.6, 1e-12);
}

TEST(DerivedPapers, TheRatioModelSlidesBetweenItsTangencies) {
    const Derived derived(ratioEquations);
    EXPECT_THAT(derived.result.gaps, IsEmpty());
    const DerivedSliding& sliding = derived.result.sliding.at(0);
    EXPECT_EQ(sliding.attracting.named, "S_T1 < S < S_T2");
    EXPECT_EQ(sliding.field.at(0).named, "(A - (eta1 + eta2*k)*S)/(1 + k)");
    EXPECT_EQ(sliding.tangencies.at(0).location.quadratic.value().named, "beta*(1 + k)*S^2 + (eta1 - eta2)*S - A");
    EXPECT_EQ(derived.point("E_p").location.coordinates.at(0).value.named, "A/(eta1 + eta2*k)");
    EXPECT_EQ(derived.point("E1").location.coordinates.at(1).value.named, "eta1*(R1 - 1)/beta");
    const auto regimeOf = [&](const Vector& v) {
        return derived.regimeAt(
            {{"A", v[0]}, {"beta", v[1]}, {"eta1", v[2]}, {"eta2", v[3]}, {"v", v[4]}, {"k", v[5]}});
    };
    EXPECT_EQ(regimeOf({5, 0.1, 0.6, 0.9, 0.6, 0.5}), "E0 is real and locally stable.");
    EXPECT_EQ(regimeOf({8, 0.04, 0.3, 0.8, 0.5, 0.5}), "E1 is real and locally stable.");
    EXPECT_EQ(regimeOf({15, 0.1, 0.55, 0.8, 0.9, 0.6}), "The pseudo-equilibrium Ep is locally stable.");
    EXPECT_EQ(regimeOf({10, 0.1, 0.2, 0.5, 0.8, 0.4}), "E2 is real and locally stable.");
}

TEST(DerivedPapers, TheFilesOwnNamesAreUsed) {
    const Derived derived("ratio");
    EXPECT_EQ(derived.point("E_p").regime.named, "c2 < 0 < c1");
    EXPECT_EQ(derived.point("E1").regime.named, "R1 > 1 and c1 < 0");
}

TEST(DerivedPapers, RoguingSlidesOnTheStatedSegment) {
    const Derived derived("roguing");
    EXPECT_THAT(derived.result.gaps, IsEmpty());
    EXPECT_EQ(derived.result.sliding.at(0).attracting.named, "eta2/beta < S < (eta2 + v)/beta");
}

RC_GTEST_PROP(DerivedPapers, TheEcoEpidemicTableIsThePapers, ()) {
    static const Derived derived("eco-epidemic");
    const double r = anyIn(0.2, 2);
    const double beta = anyIn(0.2, 2);
    const double k = anyIn(0.3, 2);
    const double d0 = anyIn(0.05, 1);
    const double d1 = anyIn(0.05, 1);
    const NamedValues values{{"r", r}, {"beta1", beta}, {"k", k}, {"d0", d0}, {"d1", d1}};
    const double theta = 0.6;
    const double m = 0.5 * theta - 0.4;
    const double y2 = r * (beta - d0) / (beta * (beta + r));
    const double z3 = r * (theta * k - d1) / (theta * k * k);
    const auto attracts = [&](const char* name) { return derived.at(derived.point(name).regime, values) == 1; };
    RC_ASSERT(attracts("E1") == (beta < d0 && theta * k < d1));
    RC_ASSERT(attracts("E2") == (beta > d0 && theta * k * d0 / beta + m * k * y2 < d1));
    RC_ASSERT(attracts("E3") == (theta * k > d1 && beta * d1 / (theta * k) < d0 + k * z3));
    RC_ASSERT(derived.point("E0").regime == neverTrue);
    RC_ASSERT(derived.point("E4").regime == neverTrue);
}

TEST(DerivedPapers, TheCharacteristicEquationOfHepatitisIsThatOfItsTwoJacobians) {
    const Derived derived("hbv-delay");
    const NamedValues values{{"tau", 1.5}};
    const Vector state = derived.stateOf(derived.point("Estar").location, values);
    const double s = state[0];
    const double i = state[1];
    const double lambda = 0.3;
    const double weight = std::exp(-0.1 * 1.5) * std::exp(-lambda * 1.5);
    const double saturation = 1 + 0.1 * s;
    const double a11 = 1 - (2 * s + i) / 2 - i / (saturation * saturation);
    const double a12 = -s / 2 - s / saturation;
    const double expected =
        (lambda - a11) * (lambda + 0.4 - weight * s / saturation) - a12 * weight * i / (saturation * saturation);
    std::string text = derived.point("Estar").characteristic.value().writtenOut;
    boost::replace_all(text, "lambda", "0.3");
    EXPECT_NEAR(derived.at({"", text}, values), expected, 1e-12);
    EXPECT_FALSE(derived.point("Estar").stable);
    EXPECT_EQ(derived.point("E1").regime.named, "R0 < 1");
}

TEST(DerivedPapers, LorenzLosesStabilityAtHisHopfValue) {
    const Derived derived("lorenz");
    const double hopf = 10 * (10 + 8.0 / 3 + 3) / (10 - 8.0 / 3 - 1);
    for (const char* name : {"E1star", "E2star"}) {
        const auto isStableAt = [&](double rho) {
            return derived.at(derived.point(name).stable.value(), {{"rho", rho}, {"beta", 8.0 / 3}});
        };
        EXPECT_EQ(isStableAt(hopf - 1e-6), 1);
        EXPECT_EQ(isStableAt(hopf + 1e-6), 0);
    }
    EXPECT_THAT(derived.result.infected, IsEmpty());
}

TEST(DerivedPapers, HutchinsonIsStableBelowAQuarterTurn) {
    const Derived derived("hutchinson");
    EXPECT_EQ(derived.regimeAt({{"r", 1}, {"tau", 1.57}}), "E* is locally stable.");
    EXPECT_EQ(derived.regimeAt({{"r", 1}, {"tau", 1.571}}), "");
}

} // namespace
} // namespace switchplane
