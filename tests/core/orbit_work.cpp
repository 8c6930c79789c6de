// Orbits of models as large as the language allows.
#include "core/expr/derivative.h"
#include "tests/core/support.h"

#include <fmt/core.h>
#include <numbers>

namespace switchplane {
namespace {

/// In `rate`, {0} is the variable's number, and {1} and {2} are those of the next and the one before.
std::string ringOf(std::size_t size, const std::string& rate) {
    std::string text;
    for (std::size_t i = 0; i < size; ++i)
        text += fmt::format(fmt::runtime("x{0}' = " + rate + "\n"), i, (i + 1) % size, (i + size - 1) % size);
    return text;
}

TEST(LargeModel, TheJacobianListsOnlyItsNonzeroEntries) {
    Equations equations = Case(ringOf(500, "x{0}*x{1}")).system.equations();
    const std::vector<Partial> partials = sparseJacobian(equations.graph, equations.rates({}), 500);
    ASSERT_THAT(partials, SizeIs(1000));
    for (const auto& [row, column, node] : partials)
        EXPECT_EQ(node, equations.graph.input(column == row ? (row + 1) % 500 : row));
}

TEST(LargeModel, AStiffRingOf500DecaysAtItsSlowestRate) {
    const double angle = 2 * std::numbers::pi / 500;
    Vector start(500);
    for (std::size_t i = 0; i < start.size(); ++i)
        start[i] = 2 + std::cos(angle * static_cast<double>(i));
    const Orbit orbit = Case(ringOf(500, "1e4*(x{1} + x{2} - 2*x{0})")).orbit(start, 1, 1e-8);
    EXPECT_NEAR(orbit.endState[0], 2 + std::exp(2e4 * (std::cos(angle) - 1)), 1e-7);
    EXPECT_LT(orbit.steps, 400);
}

TEST(LargeModel, EachOf256RelaysComesToRest) {
    Vector start(256);
    for (std::size_t i = 0; i < start.size(); ++i)
        start[i] = static_cast<double>(i + 1);
    const Orbit orbit = Case(ringOf(256, "-sign(x{0})")).orbit(start, 300);
    ASSERT_THAT(orbit.events, SizeIs(256));
    for (const Event& event : orbit.events)
        EXPECT_NEAR(event.time, start[event.surface], 1e-9);
    EXPECT_THAT(orbit.endState, isNear(Vector(256)));
}

TEST(LargeModel, AStepCountsForItsWork) {
    const auto stepsOf = [](std::size_t size) {
        Vector start(size, 8);
        start[0] = 9;
        const Case model(ringOf(size, "cos(x{1} + t) - x{0}*sin(x{2})/100"));
        const Orbit orbit = trace(model.system, start, {.time = 1e9, .workLimit = 3000});
        EXPECT_EQ(orbit.ending, Ending::WorkLimit);
        return orbit.steps;
    };
    EXPECT_GT(stepsOf(4), 2900);
    EXPECT_LT(stepsOf(500), 150);
}

TEST(LongOrbit, IsDrainedInBatchesWithNothingLost) {
    const Case model("x' = y\ny' = -sign(x)");
    TraceOptions options{.time = 3000, .sampling = {1e-4}};
    const Orbit whole = trace(model.system, {1, 0}, options);
    Vector values;
    std::size_t events = 0;
    double reached = 0;
    options.drain = [&](const Path& path, std::span<const Event> batch) {
        EXPECT_LT(path.size(), 5000);
        values.insert(values.end(), path.values.begin(), path.values.end());
        events += batch.size();
    };
    options.onTime = [&](double time) { reached = time; };
    EXPECT_EQ(trace(model.system, {1, 0}, options).path.size(), 0);
    EXPECT_GT(whole.path.size(), 10'000);
    EXPECT_EQ(values, whole.path.values);
    EXPECT_EQ(events, whole.events.size());
    EXPECT_GT(reached, 2000);
}

} // namespace
} // namespace switchplane
