#include "core/expr/lane_kernel.h"

// Highway compiles this file once for each instruction set, and picks one when the program runs.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_AVX3_DL)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/expr/lane_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace switchplane::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 8>;
using Vec = hn::Vec<Tag>;

template <std::size_t count, bool startsWithProduct, bool isScaled>
HWY_INLINE void sum(const LaneInstruction& step, LaneRow* rows, std::size_t used) {
    const Tag tag;
    std::array<const double*, count + 1> from{};
    std::array<double, count + 1> factors{};
    for (std::size_t k = 0; k < count; ++k) {
        from[k] = rows[step.operands[k]].lanes.data();
        factors[k] = step.factors[k];
    }
    const Vec constant = hn::Set(tag, step.constant);
    const double* const scaler = rows[step.scaler].lanes.data();
    double* const to = rows[step.target].lanes.data();
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < used; i += hn::Lanes(tag)) {
        Vec total = constant;
        if constexpr (startsWithProduct)
            total = hn::MulAdd(hn::Set(tag, factors[0]),
                               hn::Mul(hn::Load(tag, from[0] + i), hn::Load(tag, from[1] + i)), total);
        HWY_UNROLL(7)
        for (std::size_t k = startsWithProduct ? 2 : 0; k < count; ++k)
            total = hn::MulAdd(hn::Set(tag, factors[k]), hn::Load(tag, from[k] + i), total);
        hn::Store(isScaled ? hn::Mul(total, hn::Load(tag, scaler + i)) : total, tag, to + i);
    }
}

template <Op op>
HWY_INLINE Vec apply(Vec a, Vec b, Vec c) {
    const Tag tag;
    switch (op) {
    case Op::Multiply: return hn::Mul(a, b);
    case Op::Divide: return hn::Div(a, b);
    case Op::Sqrt: return hn::Sqrt(a);
    case Op::Abs: return hn::Abs(a);
    case Op::Positive: return hn::IfThenElseZero(hn::Gt(a, hn::Zero(tag)), hn::Set(tag, 1));
    case Op::NonNegative: return hn::IfThenElseZero(hn::Ge(a, hn::Zero(tag)), hn::Set(tag, 1));
    case Op::Select: return hn::IfThenElse(hn::Eq(a, hn::Zero(tag)), c, b);
    // As on numbers, NaN in either operand gives NaN.
    case Op::Min: return hn::IfThenElse(hn::Or(hn::Lt(b, a), hn::IsNaN(b)), b, a);
    default: return hn::IfThenElse(hn::Or(hn::Gt(b, a), hn::IsNaN(b)), b, a);
    }
}

template <Op op>
HWY_INLINE void plain(const LaneInstruction& step, LaneRow* rows, std::size_t used) {
    const Tag tag;
    const double* const a = rows[step.operands[0]].lanes.data();
    const double* const b = rows[step.operands[1]].lanes.data();
    const double* const c = rows[step.operands[2]].lanes.data();
    double* const to = rows[step.target].lanes.data();
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < used; i += hn::Lanes(tag))
        hn::Store(apply<op>(hn::Load(tag, a + i), hn::Load(tag, b + i), hn::Load(tag, c + i)), tag, to + i);
}

HWY_INLINE void anyPlain(const LaneInstruction& step, LaneRow* rows, std::size_t used) {
    switch (step.op) {
    case Op::Multiply: return plain<Op::Multiply>(step, rows, used);
    case Op::Divide: return plain<Op::Divide>(step, rows, used);
    case Op::Sqrt: return plain<Op::Sqrt>(step, rows, used);
    case Op::Abs: return plain<Op::Abs>(step, rows, used);
    case Op::Positive: return plain<Op::Positive>(step, rows, used);
    case Op::NonNegative: return plain<Op::NonNegative>(step, rows, used);
    case Op::Select: return plain<Op::Select>(step, rows, used);
    case Op::Min: return plain<Op::Min>(step, rows, used);
    case Op::Max: return plain<Op::Max>(step, rows, used);
    default: break;
    }
    // The C library's functions are exact on their whole domain, and vector ones are not.
    for (std::size_t i = 0; i < used; ++i)
        rows[step.target].lanes[i] =
            compute(step.op, rows[step.operands[0]].lanes[i], rows[step.operands[1]].lanes[i], 0);
}

template <bool startsWithProduct, bool isScaled>
HWY_INLINE void anySum(const LaneInstruction& step, LaneRow* rows, std::size_t used) {
    switch (step.count) {
    case 0: return sum<0, false, isScaled>(step, rows, used);
    case 1: return sum<1, false, isScaled>(step, rows, used);
    case 2: return sum<2, startsWithProduct, isScaled>(step, rows, used);
    case 3: return sum<3, startsWithProduct, isScaled>(step, rows, used);
    case 4: return sum<4, startsWithProduct, isScaled>(step, rows, used);
    case 5: return sum<5, startsWithProduct, isScaled>(step, rows, used);
    case 6: return sum<6, startsWithProduct, isScaled>(step, rows, used);
    default: return sum<7, startsWithProduct, isScaled>(step, rows, used);
    }
}

void runOnTarget(const LaneInstruction* code, std::size_t length, LaneRow* rows, std::size_t used) {
    // Whole groups let the compiler drop the remainders of its unrolled loops.
    used = (used + laneGroup - 1) / laneGroup * laneGroup;
    for (const LaneInstruction* step = code; step != code + length; ++step) {
        if (step->kind == LaneInstruction::Kind::Sum)
            step->isScaled ? anySum<false, true>(*step, rows, used) : anySum<false, false>(*step, rows, used);
        else if (step->kind == LaneInstruction::Kind::ProductSum)
            step->isScaled ? anySum<true, true>(*step, rows, used) : anySum<true, false>(*step, rows, used);
        else
            anyPlain(*step, rows, used);
    }
}

} // namespace switchplane::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace switchplane {

HWY_EXPORT(runOnTarget); // NOLINT(readability-identifier-naming): Highway makes up the name.

void runLanes(const LaneInstruction* code, std::size_t length, LaneRow* rows, std::size_t used) {
    HWY_DYNAMIC_DISPATCH(runOnTarget)(code, length, rows, used);
}

} // namespace switchplane
#endif
