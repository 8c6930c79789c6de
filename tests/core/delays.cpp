#include "core/scene/backdrop.h"
#include "core/scene/series.h"
#include "tests/core/support.h"

#include <numbers>

namespace switchplane {
namespace {

/// The solution of x' = −x(t − τ) from the constant history 1, by the method of steps.
double linearDelaySolution(double time, double delay) {
    long double sum = 1;
    for (int k = 1; time > (k - 1) * delay && k < 60; ++k)
        sum += std::pow(-(time - (k - 1) * static_cast<long double>(delay)), k) / std::tgamma(k + 1.0L);
    return static_cast<double>(sum);
}

TEST(Delay, KeepsItsOrderAcrossTheBreaks) {
    // The steps do not divide the delay, and the history does not even meet the start.
    const Case model("x' = x(t - 1) - x\nhistory x = exp(2*t) + 1\nstart x = 0");
    // By the method of steps, with the jump at t = 0: the solution at t = 3.
    const double e = std::numbers::e;
    const double a = 1 / (3 * e * e);
    const double atOne = a * e * e + 1 - (a + 1) / e;
    const double c = atOne - a / 3 - 1;
    const double atTwo = a * e * e / 3 + 1 + (c - (a + 1)) / e;
    const double exact = a * e * e / 9 + 1 + (atTwo - a / 9 - 1 + c - (a + 1) / 2) / e;
    const auto errorWith = [&](double step) {
        return std::abs(
            trace(model.system, {0}, {.time = 3, .relativeTolerance = 0.1, .givenHistory = true, .longestStep = step})
                .endState[0] -
            exact);
    };
    // An orbit's first step is at most a hundredth of its span, so only shorter steps are all of one length.
    EXPECT_GT(std::log(errorWith(0.029) / errorWith(0.029 / 3)) / std::log(3), 4.6);
    EXPECT_LT(errorWith(0.029), 1e-9);
}

RC_GTEST_PROP(Delay, AnyDelayGivesTheClosedFormEvenBelowTheStep, ()) {
    const double delay = std::pow(10, anyIn(-7, 0.3));
    const Orbit orbit = Case("x' = -x(t - tau)\ntau = 1", {{"tau", delay}}).orbit({1}, 3);
    RC_ASSERT(std::abs(orbit.endState[0] - linearDelaySolution(3, delay)) < 1e-8);
    RC_ASSERT(orbit.steps < 400U);
}

TEST(Delay, ZeroIsNoDelay) {
    const Case model("x' = -x(t - tau)\ntau = 0");
    EXPECT_THAT(model.orbit({1}, -1).endState, isNear({std::exp(1)}));
    EXPECT_THAT(model.equilibria().at(0).eigenvalues, ElementsAre(-1.0));
}

TEST(Delay, MayDependOnTimeOrOnTheState) {
    // The pantograph equation has the series Σ tⁿ/(n!·2^(n(n−1)/2)).
    double series = 0;
    for (int n = 0; n < 20; ++n)
        series += std::pow(3, n) / std::tgamma(n + 1) / std::pow(2, n * (n - 1) / 2);
    EXPECT_THAT(Case("x' = x(t/2)").orbit({1}, 3).endState, isNear({series}));
    // Neves's problem: y = t up to e, then exp(t/e) up to e².
    const Case neves("y' = y*y(ln(y) + 0*t + (t - t0))/t\nt0 = t*one\none = 1");
    const Orbit orbit = trace(neves.system, {1}, {.time = 6, .startTime = 1, .relativeTolerance = 1e-10});
    EXPECT_THAT(orbit.endState, isNear({std::exp(7 / std::numbers::e)}, 1e-7));
}

TEST(Delay, SeveralCombineWithSliding) {
    // x falls at rate 1.5 and then slides on x = 0, while y integrates its past.
    const Orbit orbit =
        Case("x' = -2*sign(x) + z(t - 0.3)/2\ny' = x(t - 1) + x(t - 0.25)\nz' = 0").orbit({1.5, 0, 1}, 5);
    EXPECT_EQ(eventKinds(orbit), "slide");
    EXPECT_THAT(orbit.endState, isNear({0, 1.5 * 1.25 + 2 * 0.75, 1}));
}

TEST(Delay, ASwitchReactsToThePast) {
    const Orbit orbit = Case("x' = -sign(x(t - 1))").orbit({1}, 9);
    ASSERT_EQ(eventKinds(orbit), "cross cross cross cross");
    for (std::size_t i = 0; i < 4; ++i)
        EXPECT_NEAR(orbit.events[i].time, 2.0 * static_cast<double>(i + 1), 1e-9);
    EXPECT_EQ(Case("x' = -sign(x(t - 1))").equilibria().at(0).stability, Stability::Unstable);
}

TEST(Delay, MemoryFollowsTheDelayAndNotTheRun) {
    const Case model("mackey-glass");
    const Orbit longRun = trace(model.system, {0.5}, {.time = 50'000});
    EXPECT_EQ(longRun.ending, Ending::ReachedTime);
    EXPECT_LT(longRun.stepsRemembered, longRun.steps / 50);
}

TEST(Delay, TheFutureIsRefused) {
    EXPECT_THAT(refusalOf("x' = x(t + 1)"), HasSubstr("1:6: this delay is negative"));
    EXPECT_THAT(refusalOf("x' = x(2*t)"), HasSubstr("advanced argument"));
    EXPECT_EQ(Case("x' = -1 + y(t - x)\ny' = 0").orbit({1, 0}, 5).ending, Ending::NegativeDelay);
    EXPECT_EQ(Case("x' = -x(t - 1)").orbit({1}, -1).ending, Ending::NoWayBack);
}

TEST(Delay, WhatHasNoMeaningIsTurnedOffWithAReason) {
    const ModelPtr model =
        Case("x' = 1 + 0.5*(y(t - 1) - y)\ny' = 0\noutput lag = x - x(t - 2)\nstart x = 0, y = 0\ntime 5").model;
    const PortraitPtr portrait = computePortrait(model, settingsFor(*model), Quality::Screen);
    EXPECT_THAT(portrait->scene.field, IsEmpty());
    EXPECT_THAT(reasonAgainst(Layer::Field, *portrait), HasSubstr("delay"));
    EXPECT_NEAR(seriesOf(*portrait, 0).back().points.back().y, 2, 1e-9);
}

} // namespace
} // namespace switchplane
