// Runs a tape on Boost.Interval.
#include "core/expr/exprel.h"
#include "core/expr/past.h"
#include "core/expr/tape.h"

#include <boost/numeric/interval.hpp>

#include <limits>

namespace switchplane {
namespace {

/// Rounds outward by scaling each result, which is far quicker than changing the processor's rounding mode
/// and keeps an exact zero exact.
struct OutwardRounding {
    /// Relative errors: of arithmetic, and of the C library's functions, which may be two units in the last place off.
    static constexpr double arithmetic = 2 * std::numeric_limits<double>::epsilon();
    static constexpr double function = 2 * arithmetic;
    /// Scaling cannot move a number below this, and a lower bound above `largest` could meet another infinity.
    static constexpr double smallest = std::numeric_limits<double>::min();
    static constexpr double largest = 1.7e308;

    /// `exact` says that a result below `smallest` has not underflowed. One that has still knows its sign.
    static double down(double x, double margin, bool exact) {
        if (std::abs(x) < smallest && !exact) [[unlikely]]
            return std::signbit(x) ? -2 * smallest : 0;
        return std::min({x * (1 - margin), x * (1 + margin), largest});
    }
    static double up(double x, double margin, bool exact) { return -down(-x, margin, exact); }

    // NOLINTBEGIN(readability-identifier-naming): Boost fixes these names.
    using unprotected_rounding = OutwardRounding;
#define SWITCHPLANE_ROUNDED(name, parameters, result, margin, exact)                                                   \
    static double name##_down parameters {                                                                             \
        return down(result, margin, exact);                                                                            \
    }                                                                                                                  \
    static double name##_up parameters {                                                                               \
        return up(result, margin, exact);                                                                              \
    }
    SWITCHPLANE_ROUNDED(add, (double x, double y), (x + y), arithmetic, true)
    SWITCHPLANE_ROUNDED(sub, (double x, double y), (x - y), arithmetic, true)
    SWITCHPLANE_ROUNDED(mul, (double x, double y), (x * y), arithmetic, x == 0 || y == 0)
    SWITCHPLANE_ROUNDED(div, (double x, double y), (x / y), arithmetic, x == 0)
    SWITCHPLANE_ROUNDED(sqrt, (double x), std::sqrt(x), arithmetic, true)
    SWITCHPLANE_ROUNDED(pow, (double x, double y), std::pow(x, y), function, x == 0)
    SWITCHPLANE_ROUNDED(exp, (double x), std::exp(x), function, false)
    SWITCHPLANE_ROUNDED(log, (double x), std::log(x), function, true)
    SWITCHPLANE_ROUNDED(tan, (double x), std::tan(x), function, x == 0)
    SWITCHPLANE_ROUNDED(asin, (double x), std::asin(x), function, x == 0)
    SWITCHPLANE_ROUNDED(acos, (double x), std::acos(x), function, true)
    SWITCHPLANE_ROUNDED(atan, (double x), std::atan(x), function, x == 0)
    SWITCHPLANE_ROUNDED(atan2, (double y, double x), std::atan2(y, x), function, y == 0)
    SWITCHPLANE_ROUNDED(sinh, (double x), std::sinh(x), function, x == 0)
    SWITCHPLANE_ROUNDED(cosh, (double x), std::cosh(x), function, true)
    SWITCHPLANE_ROUNDED(tanh, (double x), std::tanh(x), function, x == 0)
#undef SWITCHPLANE_ROUNDED
    // NOLINTEND(readability-identifier-naming)
};

namespace library = boost::numeric::interval_lib;
using Range = boost::numeric::interval<double, library::policies<OutwardRounding, library::checking_base<double>>>;

Range truth(bool surelyTrue, bool surelyFalse) {
    return {surelyTrue ? 1.0 : 0.0, surelyFalse ? 0.0 : 1.0};
}

/// An infinite end stands for numbers too large to hold, so the other end stays finite.
Range rangeOf(double lo, double hi) {
    constexpr double most = std::numeric_limits<double>::max();
    return {std::min(lo, most), std::max(hi, -most)};
}

/// For a function that is monotone in each operand, whose extremes lie at the corners.
template <typename Down, typename Up>
Range overCorners(const Range& a, const Range& b, Down down, Up up) {
    const auto along = [&](double y) {
        return Range(std::min(down(a.lower(), y), down(a.upper(), y)), std::max(up(a.lower(), y), up(a.upper(), y)));
    };
    return singleton(b) ? along(b.lower()) : hull(along(b.lower()), along(b.upper()));
}

Range power(const Range& base, const Range& exponent) {
    if (empty(base) || empty(exponent))
        return Range::empty();
    const auto ofSizes = [&](double least, double most) {
        const Range sizes(least > 0 ? least : 0.0, std::abs(most));
        return overCorners(sizes, exponent, OutwardRounding::pow_down, OutwardRounding::pow_up);
    };
    const Range ofPositive = base.upper() >= 0 ? ofSizes(base.lower(), base.upper()) : Range::empty();
    if (base.lower() >= 0 || std::floor(exponent.upper()) < exponent.lower())
        return ofPositive;
    // Whole powers of a negative base exist, with either sign.
    const Range sizes = ofSizes(-base.upper(), -base.lower());
    return hull(ofPositive, hull(sizes, -sizes));
}

Range angle(const Range& y, const Range& x) {
    if (empty(y) || empty(x))
        return Range::empty();
    if (zero_in(y) && x.lower() <= 0)
        return hull(-library::pi<Range>(), library::pi<Range>());
    return overCorners(y, x, OutwardRounding::atan2_down, OutwardRounding::atan2_up);
}

/// A little less than π: a range this short holds at most one extreme of a sine, or one pole of a tangent.
constexpr double halfTurn = 3.14;

/// The sine or cosine, from its values and slopes at the ends. Boost subtracts multiples of π instead, which loses the
/// digits of small values and is unsound for large angles.
Range wave(Op op, const Range& angles) {
    if (empty(angles))
        return angles;
    const Range whole(-1.0, 1.0);
    const auto value = [op](double x) {
        const double y = op == Op::Sin ? std::sin(x) : std::cos(x);
        return Range(OutwardRounding::down(y, OutwardRounding::function, x == 0),
                     OutwardRounding::up(y, OutwardRounding::function, x == 0));
    };
    const auto rises = [op](double x) { return op == Op::Sin ? std::cos(x) > 0 : std::sin(x) < 0; };
    const auto between = [&](double lo, double hi) {
        if (!(hi - lo < halfTurn))
            return whole;
        const Range ends = intersect(hull(value(lo), value(hi)), whole);
        return rises(lo) == rises(hi) ? ends : hull(ends, rises(lo) ? 1.0 : -1.0);
    };
    const Interval all{angles.lower(), angles.upper()};
    if (all.width() < halfTurn)
        return between(all.lo, all.hi);
    return hull(between(all.lo, all.middle()), between(all.middle(), all.hi));
}

Range tangent(const Range& angles) {
    if (empty(angles))
        return angles;
    const double lo = angles.lower();
    const double hi = angles.upper();
    if (!(hi - lo < halfTurn) || (std::cos(lo) > 0) != (std::cos(hi) > 0))
        return Range::whole();
    return {OutwardRounding::tan_down(lo), OutwardRounding::tan_up(hi)};
}

Range select(const Range& condition, const Range& yes, const Range& no) {
    if (!zero_in(condition))
        return yes;
    return singleton(condition) ? no : hull(yes, no);
}

Range computeRange(Op op, const Range& a, const Range& b, const Range& c) {
    switch (op) {
    case Op::Constant:
    case Op::Input: return a;
    case Op::Negate: return -a;
    case Op::Square: return square(a);
    case Op::Exp: return exp(a);
    case Op::Ln: return log(a);
    case Op::Sqrt: return sqrt(a);
    case Op::Sin:
    case Op::Cos: return wave(op, a);
    case Op::Tan: return tangent(a);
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
        return rangeOf(range.lo, range.hi);
    }
    case Op::Select: return select(a, b, c);
    case Op::Exprel: {
        const Interval range = exprelRange({a.lower(), a.upper()}, b.lower());
        return {range.lo, range.hi};
    }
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
        *next++ = rangeOf(in[index].lo, in[index].hi);
    for (const double constant : constants_)
        *next++ = rangeOf(constant, constant);
    for (const auto& [op, operands] : code_)
        *next++ = computeRange(op, registers[operands[0]], registers[operands[1]], registers[operands[2]]);
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = {registers[outputs_[i]].lower(), registers[outputs_[i]].upper()};
}

} // namespace switchplane
