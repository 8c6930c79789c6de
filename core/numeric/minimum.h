// Locates a minimum of a scalar function.
#pragma once

#include "core/expr/interval.h"

#include <functional>

namespace switchplane {

struct Minimum {
    double at;
    double value;
};

/// A local one within the bracket, by Brent's method, to about a millionth of its width.
[[nodiscard]] Minimum minimumWithin(const std::function<double(double)>& f, Interval bracket);

} // namespace switchplane
