// The inner loop of the lane tape, on the processor's widest vectors. Highway does the work, and stays out of every
// other file.
#pragma once

#include "core/expr/op.h"

#include <array>
#include <cstddef>

namespace switchplane {

/// Enough to hide the cost of reading an instruction, while the registers still fit the first cache.
inline constexpr std::size_t laneCount = 96;
/// Lanes are computed in whole groups of this many.
inline constexpr std::size_t laneGroup = 16;

struct alignas(64) LaneRow {
    std::array<double, laneCount> lanes;
};

struct LaneInstruction {
    static constexpr std::size_t mostTerms = 7;
    /// `Sum` is `constant` plus the operands times their factors. `ProductSum` takes the product of the first two
    /// operands as its first term. Either is then multiplied by `scaler`, if there is one. `Plain` is `op` itself.
    enum class Kind : std::uint8_t { Sum, ProductSum, Plain };

    Kind kind = Kind::Plain;
    Op op = Op::Constant;
    std::uint8_t count = 0;
    std::uint32_t target = 0;
    std::array<std::uint32_t, mostTerms> operands{};
    std::array<double, mostTerms> factors{};
    double constant = 0;
    bool isScaled = false;
    std::uint32_t scaler = 0;
};

/// Computes at least the first `used` lanes of each target.
void runLanes(const LaneInstruction* code, std::size_t length, LaneRow* rows, std::size_t used);

} // namespace switchplane
