#include "core/numeric/root.h"

#include <boost/math/tools/toms748_solve.hpp>

namespace switchplane {

Interval narrowSignChange(const std::function<double(double)>& f, Interval bracket, double atLo, double atHi,
                          double width) {
    // TOMS 748 multiplies function values, so they must stay far from overflow.
    const auto tamed = [](double value) { return std::isnan(value) ? -1e100 : std::clamp(value, -1e100, 1e100); };
    const auto narrow = [width](double a, double b) { return b - a <= std::max(width, 1e-15 * std::abs(b)); };
    if (narrow(bracket.lo, bracket.hi))
        return bracket;
    std::uintmax_t iterations = 200;
    const auto [lo, hi] = boost::math::tools::toms748_solve([&](double x) { return tamed(f(x)); }, bracket.lo,
                                                            bracket.hi, tamed(atLo), tamed(atHi), narrow, iterations);
    return {lo, hi};
}

} // namespace switchplane
