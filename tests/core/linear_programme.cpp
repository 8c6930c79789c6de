#include "core/numeric/linear_programme.h"

#include "core/numeric/parallel.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

/// Maximises 3x + 5y with x ≤ 4, 2y ≤ 12 and 3x + 2y ≤ `most`. For 12 ≤ most ≤ 24 the last two bind.
LinearProgramme twoProducts(double most) {
    return {{-3, -5}, {{0, 4}, {0, HUGE_VAL}}, {{{0, 2}, {-HUGE_VAL, 12}}, {{3, 2}, {-HUGE_VAL, most}}}};
}

TEST(LinearProgramme, FindsTheCheapestVertexSilentlyOnAnyThread) {
    testing::internal::CaptureStdout();
    std::vector<Vector> vertices(48);
    const auto mostAt = [](std::size_t i) { return 12 + static_cast<double>(i) / 4; };
    forEachInParallel(vertices.size(),
                      [&](std::size_t i) { vertices[i] = cheapestVertex(twoProducts(mostAt(i))).value_or(Vector{}); });
    EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
    for (std::size_t i = 0; i < vertices.size(); ++i)
        EXPECT_THAT(vertices[i], isNear({(mostAt(i) - 12) / 3, 6}, 1e-12));
}

TEST(LinearProgramme, GivesNothingWithoutAnOptimum) {
    EXPECT_FALSE(cheapestVertex(twoProducts(-1)));
    EXPECT_FALSE(cheapestVertex({{-1}, {{0, HUGE_VAL}}}));
    EXPECT_FALSE(cheapestVertex({{1}, {{0, 1}}, {{{NAN}, {0, 1}}}}));
    EXPECT_FALSE(cheapestVertex({{1}, {{1, 0}}}));
}

} // namespace
} // namespace switchplane
