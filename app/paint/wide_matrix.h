// Fits a matrix to a width as a paper does: its longest entries get names, and are given below it.
#pragma once

#include "core/study/common/article.h"

namespace switchplane {

struct FittedMatrix {
    /// Empty if not even the names fit. The entries then are all that are not zero.
    std::vector<std::vector<Formula>> cells;
    /// Such as J₁₂ = −βS.
    std::vector<Formula> entries;
};

/// `widthOf` gives the room that an entry takes, with the gap beside it.
[[nodiscard]] FittedMatrix fitMatrix(const Passage& matrix, double room,
                                     const std::function<double(const Formula&)>& widthOf);

/// The words that stand in for a matrix of which only the entries are given.
[[nodiscard]] RichText wordsForEntries(const Passage& matrix);

} // namespace switchplane
