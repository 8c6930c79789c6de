// Lays out a model's equations for a width: equals signs aligned, and long right sides broken into lines.
#pragma once

#include "app/paint/math_box.h"
#include "core/model/formula_sheet.h"

namespace switchplane {

/// The box's origin is its top left corner. If a part that cannot be broken is too wide, the type is made a little
/// smaller than `size`; if that is not enough, the box is wider than `width`.
[[nodiscard]] MathBox layOutSheet(const FormulaSheet& sheet, int size, double width);

} // namespace switchplane
