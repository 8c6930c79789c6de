#include "core/expr/wide.h"

#include "core/expr/tape.h"

#include <numbers>

namespace switchplane {
namespace {

/// The product or quotient of two numbers of ordinary size is still a normal double.
constexpr double leastOrdinary = 0x1p-500;
constexpr double mostOrdinary = 0x1p500;

bool isOrdinary(double value) {
    return std::abs(value) >= leastOrdinary && std::abs(value) <= mostOrdinary;
}

double timesPowerOfTwo(double value, double exponent) {
    constexpr double beyondAnyDouble = 2200;
    if (exponent < -beyondAnyDouble)
        return 0 * value;
    return std::ldexp(value, static_cast<int>(std::min(exponent, beyondAnyDouble)));
}

Wide normalised(double mantissa, double exponent) {
    constexpr double farFromOrdinary = 1000;
    if (isOrdinary(mantissa) && (exponent == 0 || std::abs(exponent) > farFromOrdinary))
        return {mantissa, exponent};
    if (mantissa == 0 || !std::isfinite(mantissa) || !std::isfinite(exponent))
        return {mantissa * std::exp2(std::isfinite(exponent) ? 0 : exponent), 0};
    int shift = 0;
    const double fraction = std::frexp(mantissa, &shift);
    if (std::abs(exponent + shift) < std::ilogb(mostOrdinary))
        return {timesPowerOfTwo(mantissa, exponent), 0};
    return {fraction, exponent + shift};
}

Wide wideSum(Wide a, Wide b) {
    if (a.mantissa == 0 || b.mantissa == 0)
        return a.mantissa == 0 ? b : a;
    if (a.exponent < b.exponent)
        std::swap(a, b);
    return normalised(a.mantissa + timesPowerOfTwo(b.mantissa, b.exponent - a.exponent), a.exponent);
}

Wide widePower(Wide base, double exponent) {
    const double plain = std::pow(base.narrow(), exponent);
    if (!(base.mantissa > 0) || (base.exponent == 0 && isOrdinary(plain)))
        return normalised(plain, 0);
    return Wide::of(1, exponent * base.log2());
}

} // namespace

Wide Wide::of(double mantissa, double power) {
    const double whole = std::floor(power);
    return normalised(power == whole ? mantissa : mantissa * std::exp2(power - whole), whole);
}

double Wide::narrow() const {
    return exponent == 0 ? mantissa : timesPowerOfTwo(mantissa, exponent);
}

Wide compute(Op op, Wide a, Wide b, Wide c) {
    switch (op) {
    case Op::Negate: return {-a.mantissa, a.exponent};
    case Op::Abs: return {std::abs(a.mantissa), a.exponent};
    case Op::Positive:
    case Op::NonNegative: return {compute(op, a.mantissa, 0, 0)};
    case Op::Select: return a.mantissa != 0 ? b : c;
    case Op::Add: return wideSum(a, b);
    case Op::Subtract: return wideSum(a, {-b.mantissa, b.exponent});
    case Op::Square: return normalised(a.mantissa * a.mantissa, 2 * a.exponent);
    case Op::Multiply: return normalised(a.mantissa * b.mantissa, a.exponent + b.exponent);
    case Op::Divide: return normalised(a.mantissa / b.mantissa, a.exponent - b.exponent);
    case Op::Sqrt: return Wide::of(std::sqrt(a.mantissa), a.exponent / 2);
    case Op::Power: return widePower(a, b.narrow());
    case Op::Ln: return normalised(std::log(a.mantissa) + a.exponent * std::numbers::ln2, 0);
    case Op::Past: return widePastValue(a.narrow(), b.mantissa);
    case Op::Exp: {
        const double plain = std::exp(a.narrow());
        return isOrdinary(plain) ? Wide{plain} : Wide::of(1, a.narrow() * std::numbers::log2e);
    }
    case Op::Min:
    case Op::Max: {
        const double difference = compute(Op::Subtract, a, b).mantissa;
        if (std::isnan(difference))
            break;
        return (difference < 0) == (op == Op::Min) ? a : b;
    }
    case Op::Sin:
    case Op::Tan:
    case Op::Asin:
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh:
        if (a.exponent < 0)
            return a;
        break;
    default: break;
    }
    return normalised(compute(op, a.narrow(), b.narrow(), c.narrow()), 0);
}

void Tape::evaluate(std::span<const Wide> in, std::span<Wide> out) const {
    thread_local std::vector<Wide> scratch;
    if (scratch.size() < registerCount())
        scratch.resize(registerCount());
    Wide* const registers = scratch.data();
    Wide* next = registers;
    for (const std::size_t index : inputs_)
        *next++ = normalised(in[index].mantissa, in[index].exponent);
    for (const double constant : constants_)
        *next++ = normalised(constant, 0);
    for (const auto& [op, operands] : code_) {
        const Wide a = registers[operands[0]];
        const Wide b = registers[operands[1]];
        const bool isPlain = a.exponent == 0 && b.exponent == 0 && op < Op::Past;
        const double plain = isPlain ? compute(op, a.mantissa, b.mantissa, 0) : 0;
        *next++ = isOrdinary(plain) ? Wide{plain} : compute(op, a, b, registers[operands[2]]);
    }
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = registers[outputs_[i]];
}

} // namespace switchplane
