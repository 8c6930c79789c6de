#include "core/numeric/minimum.h"

#include <boost/math/tools/minima.hpp>

namespace switchplane {

Minimum minimumWithin(const std::function<double(double)>& f, Interval bracket) {
    constexpr int bits = 21;
    std::uintmax_t iterations = 60;
    const auto atShare = [&](double share) { return f(bracket.at(share)); };
    const auto [share, value] = boost::math::tools::brent_find_minima(atShare, 0.0, 1.0, bits, iterations);
    return {bracket.at(share), value};
}

} // namespace switchplane
