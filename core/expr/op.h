// The operations that an expression is made of, and their values on numbers.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace switchplane {

/// Ordered by the number of operands. Conditions are numbers: 1 for true and 0 for false.
enum class Op : std::uint8_t {
    Constant,
    Input,
    Negate,
    Square,
    Exp,
    Ln,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Abs,
    Positive,
    NonNegative,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Atan2,
    Min,
    Max,
    /// The operands are u and a constant order of derivative: see `exprel`.
    Exprel,
    /// A variable at an earlier time. The operands are that time and a constant that holds a `Recall`.
    Past,
    Select,
};

[[nodiscard]] constexpr std::size_t operandCount(Op op) {
    if (op <= Op::Input)
        return 0;
    if (op < Op::Add)
        return 1;
    return op == Op::Select ? 3 : 2;
}

[[nodiscard]] constexpr bool isComparison(Op op) {
    return op == Op::Positive || op == Op::NonNegative;
}

/// Asks the thread's `Past`; NaN if there is none.
[[nodiscard]] double pastValue(double time, double recall);

/// (eᵘ − 1)/u or a derivative of it: the integral of s^order·exp(su) over [0, 1]. Each is positive and increasing.
[[nodiscard]] double exprel(double u, double order);

/// Inlined by force: this is the body of the tape's inner loop.
[[nodiscard, gnu::always_inline]] inline double compute(Op op, double a, double b, double c) {
    switch (op) {
    case Op::Constant:
    case Op::Input: return a;
    case Op::Negate: return -a;
    case Op::Square: return a * a;
    case Op::Exp: return std::exp(a);
    case Op::Ln: return std::log(a);
    case Op::Sqrt: return std::sqrt(a);
    case Op::Sin: return std::sin(a);
    case Op::Cos: return std::cos(a);
    case Op::Tan: return std::tan(a);
    case Op::Asin: return std::asin(a);
    case Op::Acos: return std::acos(a);
    case Op::Atan: return std::atan(a);
    case Op::Sinh: return std::sinh(a);
    case Op::Cosh: return std::cosh(a);
    case Op::Tanh: return std::tanh(a);
    case Op::Abs: return std::abs(a);
    case Op::Positive: return a > 0 ? 1 : 0;
    case Op::NonNegative: return a >= 0 ? 1 : 0;
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Power: return std::pow(a, b);
    case Op::Atan2: return std::atan2(a, b);
    case Op::Min: return std::isnan(b) ? b : std::min(a, b);
    case Op::Max: return std::isnan(b) ? b : std::max(a, b);
    case Op::Exprel: return exprel(a, b);
    case Op::Past: return pastValue(a, b);
    case Op::Select: return a != 0 ? b : c;
    }
    return a;
}

} // namespace switchplane
