#include "tests/core/support.h"

#include <numbers>

namespace switchplane {
namespace {

TEST(Stepping, ErrorFallsWithTheFifthPowerOfTheWork) {
    const Case oscillator("x' = y\ny' = -x");
    const auto measure = [&](double tolerance) {
        const Orbit orbit = oscillator.orbit({1, 0}, 30, tolerance);
        return std::pair(std::hypot(orbit.endState[0] - std::cos(30), orbit.endState[1] + std::sin(30)),
                         static_cast<double>(orbit.steps));
    };
    const auto [coarseError, coarseSteps] = measure(1e-6);
    const auto [fineError, fineSteps] = measure(1e-11);
    EXPECT_NEAR(std::log(coarseError / fineError) / std::log(fineSteps / coarseSteps), 5, 0.4);
}

TEST(Stepping, ScaleComesFromTheView) {
    const Orbit tiny = Case("x' = if(x < 1e-9, 3e-9, -1e-9)\nview x in [0, 2e-9]").orbit({0}, 1);
    ASSERT_EQ(eventKinds(tiny), "slide");
    EXPECT_NEAR(tiny.events[0].time, 1.0 / 3, 1e-10);
    const Orbit huge =
        Case("threshold", {{"A", 8e6}, {"beta", 5e-8}, {"sigma", 5e6}}, {{0, 45e6}, {0, 14e6}}).orbit({5e6, 2e6}, 200);
    EXPECT_THAT(huge.endState, isNear({16e6, 5e6}, 1e-2));
}

TEST(Stepping, EndsWithANamedReason) {
    EXPECT_EQ(Case("x' = x^2").orbit({1}, 2).ending, Ending::Escaped);
    EXPECT_EQ(Case("x' = ln(x)").orbit({-1}, 2).ending, Ending::NotFinite);
    const Orbit leaving = Case("x' = -1\ndomain x >= 0").orbit({1}, 2);
    EXPECT_EQ(leaving.ending, Ending::LeftDomain);
    EXPECT_NEAR(leaving.endTime, 1, 1e-7);
    std::stop_source stopped;
    stopped.request_stop();
    EXPECT_EQ(trace(Case("x' = 1").system, {0}, {.time = 1}, stopped.get_token()).ending, Ending::Cancelled);
}

TEST(Crossing, BackwardUndoesForward) {
    const Case model("threshold");
    const Orbit forward = model.orbit({5, 2}, 18, 1e-12);
    const Orbit backward = model.orbit(forward.endState, -18, 1e-12);
    EXPECT_GE(forward.events.size(), 2);
    EXPECT_EQ(backward.events.size(), forward.events.size());
    EXPECT_THAT(backward.endState, isNear({5, 2}, 1e-6));
}

RC_GTEST_PROP(Crossing, ABriefVisitIsSeen, ()) {
    // y = depth − (t − 1)² is positive for a time of 2√depth, during which z counts.
    const double depth = std::pow(10, anyIn(-9, -1));
    const Orbit orbit = Case("x' = 1\ny' = -2*x\nz' = step(y)").orbit({-1, depth - 1, 0}, 20);
    RC_ASSERT(eventKinds(orbit) == "cross cross");
    RC_ASSERT(std::abs(orbit.endState[2] / (2 * std::sqrt(depth)) - 1) < 1e-4);
}

TEST(Crossing, GrazingChangesNothing) {
    const Orbit orbit = Case("x' = 1\ny' = if(y > 0, -5, -2*x)").orbit({-1, -1}, 2);
    EXPECT_EQ(orbit.ending, Ending::ReachedTime);
    EXPECT_THAT(orbit.endState, isNear({1, -1}));
}

TEST(Sliding, LeavesAtVisibleTangency) {
    const Orbit orbit = Case("x' = 1\ny' = if(y > 0, x - 2, 1)").orbit({0, -1}, 4);
    ASSERT_EQ(eventKinds(orbit), "slide leave");
    EXPECT_THAT(orbit.events[0].state, isNear({1, 0}));
    EXPECT_THAT(orbit.events[1].state, isNear({2, 0}));
    EXPECT_THAT(orbit.endState, isNear({4, 2}));
}

TEST(Sliding, StaysOnACurvedSurface) {
    const Orbit orbit = Case("x' = -y + u*x\ny' = x + u*y\nu = -sign(x^2 + y^2 - 1)").orbit({0.5, 0}, 500, 1e-5);
    EXPECT_EQ(eventKinds(orbit), "slide");
    EXPECT_NEAR(std::hypot(orbit.endState[0], orbit.endState[1]), 1, 1e-12);
}

TEST(Sliding, AStartOnTheSurfaceIsClassified) {
    const Case model("x' = 1\ny' = if(y > 0, x - 2, 1)");
    EXPECT_EQ(eventKinds(model.orbit({0, 0}, 1)), "slide");
    EXPECT_THAT(model.orbit({3, 0}, 1).endState, isNear({4, 1.5}));
    EXPECT_THAT(model.orbit({2, 0}, 1).endState, isNear({3, 0.5}));
}

TEST(Sliding, SaysWhenTheSolutionIsNotUnique) {
    EXPECT_EQ(Case("x' = 1\ny' = sign(y)").orbit({0, 0}, 1).ending, Ending::NotUnique);
    EXPECT_EQ(Case("x' = 1\ny' = -sign(y)").orbit({0, 0}, -1).ending, Ending::NotUnique);
}

TEST(PseudoFocus, CapturesWithinTheStatedRadius) {
    const Orbit orbit = Case("threshold").orbit({5, 2}, 200, 1e-8);
    ASSERT_EQ(orbit.events.back().kind, Event::Kind::Capture);
    EXPECT_THAT(orbit.endState, isNear({16, 5}));
    EXPECT_THAT(orbit.events[orbit.events.size() - 2].state, isNear({16, 5}, 1.01e-4 * 45));
    EXPECT_LE(orbit.events.back().radius, 1e-4);
    EXPECT_EQ(orbit.endTime, 200);
}

TEST(PseudoFocus, DoesNotCaptureAtACentreOrARepellingFocus) {
    // From (r, 0) the relay oscillator has the period 4√(2r).
    const Orbit closed = Case("x' = y\ny' = -sign(x)").orbit({1e-8, 0}, 40 * std::sqrt(2e-8));
    EXPECT_THAT(eventKinds(closed), testing::Not(HasSubstr("capture")));
    EXPECT_THAT(closed.endState, isNear({1e-8, 0}, 1e-10));
    EXPECT_GT(std::abs(Case("x' = y\ny' = -sign(x) + y").orbit({1e-8, 0}, 40).endState[0]), 1);
}

} // namespace
} // namespace switchplane
