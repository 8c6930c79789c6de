// Numbers with the digits of a double and an exponent that never underflows, for a population of 1e-5000.
#pragma once

#include "core/expr/op.h"

namespace switchplane {

/// The number `mantissa`·2^`exponent`. The exponent is whole, and zero for any number of ordinary size.
struct Wide {
    double mantissa = 0;
    double exponent = 0;

    /// The number `mantissa`·2^`power`, for any power.
    [[nodiscard]] static Wide of(double mantissa, double power);
    /// The nearest double, which may be zero.
    [[nodiscard]] double narrow() const;
    /// Of the magnitude.
    [[nodiscard]] double log2() const { return std::log2(std::abs(mantissa)) + exponent; }
};

[[nodiscard]] Wide compute(Op op, Wide a, Wide b = {}, Wide c = {});

/// Asks the thread's `Past`; NaN if there is none.
[[nodiscard]] Wide widePastValue(double time, double recall);

} // namespace switchplane
