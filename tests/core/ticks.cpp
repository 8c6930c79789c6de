#include "core/scene/ticks.h"
#include "core/expr/number.h"
#include "tests/core/support.h"

#include <regex>

namespace switchplane {
namespace {

std::string numbersOn(Interval range, int count, bool isLogarithmic = false) {
    std::string text;
    for (const Tick& tick : ticksIn(range, count, isLogarithmic))
        text += tick.label.empty() ? "" : plainText(tick.label) + " ";
    return text;
}

TEST(Ticks, AllNumbersOfAnAxisAreWrittenAlike) {
    EXPECT_EQ(numbersOn({-0.3, 0.3}, 3), "−0.2 0 0.2 ");
    EXPECT_EQ(numbersOn({0, 60'000}, 3), "0 20000 40000 60000 ");
    EXPECT_EQ(numbersOn({0, 200'000}, 4), "0 5×10^4 1×10^5 1.5×10^5 2×10^5 ");
    EXPECT_EQ(numbersOn({0, 4e-7}, 2), "0 2×10^−7 4×10^−7 ");
    EXPECT_EQ(numbersOn({16, 16.000002}, 2), "16 16.000001 16.000002 ");
}

TEST(Ticks, ALogarithmicAxisHasDecades) {
    EXPECT_EQ(numbersOn({-2, 1}, 4, true), "0.01 0.1 1 10 ");
    EXPECT_EQ(numbersOn({-12, 0}, 3, true), "10^−10 10^−5 10^0 ");
    EXPECT_EQ(numbersOn({0, 1}, 4, true), "1 2 5 10 ");
    EXPECT_EQ(numbersOn({std::log10(20), std::log10(50)}, 3, true), "20 30 40 50 ");
}

RC_GTEST_PROP(Ticks, EachNumberIsTheValueAtItsPlace, ()) {
    const bool isLogarithmic = *rc::gen::arbitrary<bool>();
    const auto integer = [](int low, int high) { return *rc::gen::resize(100, rc::gen::inRange(low, high)); };
    const double unit = isLogarithmic ? 0.013 : std::pow(10, integer(-30, 30)) / 7;
    const double low = unit * integer(-2000, 2000);
    const Interval range{low, low + unit * integer(1, 1 << integer(2, 11))};
    int numbered = 0;
    for (const Tick& tick : ticksIn(range, integer(2, 10), isLogarithmic)) {
        RC_ASSERT(range.widened(1e-5 * range.width()).contains(tick.place));
        if (tick.label.empty())
            continue;
        ++numbered;
        const double written = parseNumber(std::regex_replace(plainText(tick.label), std::regex("×"), "*"));
        RC_ASSERT(std::abs((isLogarithmic ? std::log10(written) : written) - tick.place) < 1e-9 * range.width());
    }
    RC_ASSERT(numbered >= 2);
}

} // namespace
} // namespace switchplane
