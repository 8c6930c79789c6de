// Runs a tape on Boost.Interval.
#include "core/expr/past.h"
#include "core/expr/tape.h"

#include <boost/numeric/interval.hpp>

#include <limits>
#include <numbers>

namespace switchplane {
namespace {

/// Rounds outward by scaling each result, which is far quicker than changing the processor's rounding mode
/// and keeps an exact zero exact. The margin of two units in the last place also covers the C library's functions.
struct OutwardRounding {
    static constexpr double margin = 2 * std::numeric_limits<double>::epsilon();
    static double down(double x) { return std::min({x * (1 - margin), x * (1 + margin), 1.7e308}); }
    static double up(double x) { return -down(-x); }

    // NOLINTBEGIN(readability-identifier-naming): Boost fixes these names.
    using unprotected_rounding = OutwardRounding;
#define SWITCHPLANE_ROUNDED(name, parameters, result)                                                                  \
    static double name##_down parameters {                                                                             \
        return down(result);                                                                                           \
    }                                                                                                                  \
    static double name##_up parameters {                                                                               \
        return up(result);                                                                                             \
    }
    SWITCHPLANE_ROUNDED(add, (double x, double y), (x + y))
    SWITCHPLANE_ROUNDED(sub, (double x, double y), (x - y))
    SWITCHPLANE_ROUNDED(mul, (double x, double y), (x * y))
    SWITCHPLANE_ROUNDED(div, (double x, double y), (x / y))
    SWITCHPLANE_ROUNDED(sqrt, (double x), std::sqrt(x))
    SWITCHPLANE_ROUNDED(exp, (double x), std::exp(x))
    SWITCHPLANE_ROUNDED(log, (double x), std::log(x))
    SWITCHPLANE_ROUNDED(cos, (double x), std::cos(x))
    SWITCHPLANE_ROUNDED(tan, (double x), std::tan(x))
    SWITCHPLANE_ROUNDED(asin, (double x), std::asin(x))
    SWITCHPLANE_ROUNDED(acos, (double x), std::acos(x))
    SWITCHPLANE_ROUNDED(atan, (double x), std::atan(x))
    SWITCHPLANE_ROUNDED(sinh, (double x), std::sinh(x))
    SWITCHPLANE_ROUNDED(cosh, (double x), std::cosh(x))
    SWITCHPLANE_ROUNDED(tanh, (double x), std::tanh(x))
#undef SWITCHPLANE_ROUNDED
    static double int_down(double x) {
        return std::floor(x);
    }
    static double conv_down(double x) {
        return x;
    }
    static double conv_up(double x) {
        return x;
    }
    // NOLINTEND(readability-identifier-naming)
};

namespace library = boost::numeric::interval_lib;
using Range = boost::numeric::interval<double, library::policies<OutwardRounding, library::checking_base<double>>>;

Range truth(bool surelyTrue, bool surelyFalse) {
    return {surelyTrue ? 1.0 : 0.0, surelyFalse ? 0.0 : 1.0};
}

Range power(const Range& base, const Range& exponent) {
    if (base.lower() < 0 && std::floor(exponent.upper()) >= exponent.lower())
        return Range::whole(); // Whole powers of a negative base exist, with either sign.
    if (base.upper() == 0 && exponent.lower() > 0)
        return {0.0};
    return exp(exponent * log(base));
}

Range angle(const Range& y, const Range& x) {
    if (x.lower() > 0)
        return atan(y / x);
    if (zero_in(y))
        return {OutwardRounding::down(-std::numbers::pi), OutwardRounding::up(std::numbers::pi)};
    return (y.lower() > 0 ? 1.0 : -1.0) * library::pi_half<Range>() - atan(x / y);
}

Range select(const Range& condition, const Range& yes, const Range& no) {
    if (!zero_in(condition))
        return yes;
    return condition.upper() == 0 ? no : hull(yes, no);
}

Range computeRange(Op op, const Range& a, const Range& b, const Range& c) {
    // Boost reduces angles by subtraction, which fails for huge ones.
    const auto hugeAngle = [&] { return norm(a) > 1e15; };
    switch (op) {
    case Op::Constant:
    case Op::Input: return a;
    case Op::Negate: return -a;
    case Op::Square: return square(a);
    case Op::Exp: return exp(a);
    case Op::Ln: return log(a);
    case Op::Sqrt: return sqrt(a);
    case Op::Sin: return hugeAngle() ? Range(-1.0, 1.0) : sin(a);
    case Op::Cos: return hugeAngle() ? Range(-1.0, 1.0) : cos(a);
    case Op::Tan: return hugeAngle() ? Range::whole() : tan(a);
    case Op::Asin: return asin(a);
    case Op::Acos: return acos(a);
    case Op::Atan: return atan(a);
    case Op::Sinh: return sinh(a);
    case Op::Cosh: return cosh(a);
    case Op::Tanh: return tanh(a);
    case Op::Abs: return abs(a);
    case Op::Positive: return truth(a.lower() > 0, !(a.upper() > 0));
    case Op::NonNegative: return truth(a.lower() >= 0, !(a.upper() >= 0));
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return power(a, b);
    case Op::Atan2: return angle(a, b);
    case Op::Min: return min(a, b);
    case Op::Max: return max(a, b);
    case Op::Past: {
        const Interval range = pastRange({a.lower(), a.upper()}, b.lower());
        return {range.lo, range.hi};
    }
    case Op::Select: return select(a, b, c);
    }
    return a;
}

} // namespace

void Tape::enclose(std::span<const Interval> in, std::span<Interval> out) const {
    thread_local std::vector<Range> scratch;
    if (scratch.size() < registerCount())
        scratch.resize(registerCount());
    Range* const registers = scratch.data();
    Range* next = registers;
    for (const std::size_t index : inputs_)
        *next++ = Range(in[index].lo, in[index].hi);
    for (const double constant : constants_)
        *next++ = Range(constant);
    for (const auto& [op, operands] : code_)
        *next++ = computeRange(op, registers[operands[0]], registers[operands[1]], registers[operands[2]]);
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = {registers[outputs_[i]].lower(), registers[outputs_[i]].upper()};
}

} // namespace switchplane
