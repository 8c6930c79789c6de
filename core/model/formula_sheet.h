// A model's equations as formulas, for display.
#pragma once

#include "core/model/formula.h"

namespace switchplane {

struct Model;

struct FormulaSheet {
    struct Line {
        Formula left;
        Formula right;
    };

    /// The variables' equations, and then the definitions that they use, each in the order of the file.
    std::vector<Line> lines;
    /// How many more there are. Whatever the model's size, a sheet is small enough to be laid out at once.
    std::size_t omitted = 0;
};

/// Parses the model's text again.
[[nodiscard]] FormulaSheet formulaSheetOf(const Model& model);

/// One equation a line.
[[nodiscard]] std::string plainText(const FormulaSheet& sheet);

} // namespace switchplane
