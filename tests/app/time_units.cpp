// A model in seconds has the cycles that it has in hours, though the default time span knows nothing of either.
#include "tests/app/support.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

TEST(TimeUnits, ARepressilatorsCycleIsFoundInAnyOfThem) {
    // With production twice the threshold's, each sixth of the period is ln φ over the decay rate.
    const Folder folder;
    for (const double decay : {1e-6, 1.0, 1e6}) {
        const std::string text = fmt::format("x' = g*(200*step(100 - z) - x)\ny' = g*(200*step(100 - x) - y)\n"
                                             "z' = g*(200*step(100 - y) - z)\ng = {}",
                                             decay);
        const auto cycles = command({"cycles", folder.write("genes.eqs", text), "--json"}).json()["cycles"];
        ASSERT_EQ(cycles.size(), 1) << decay;
        EXPECT_NEAR(cycles[0]["period"].get<double>() * decay, 6 * std::log(std::numbers::phi), 1e-6);
    }
}

} // namespace
} // namespace switchplane
