// Turns a Formula into boxes. The equations and all text in figures are set here. Sizes are in pixels.
#pragma once

#include "app/paint/math_box.h"
#include "app/paint/typeface.h"
#include "core/model/formula.h"

namespace switchplane {

/// As within a sentence: on one line, with fractions in smaller type.
[[nodiscard]] MathBox setInLine(const Formula& formula, int size, const Typeface& typeface);

/// Only what is wider than `width` within a fraction or a case is broken into lines.
[[nodiscard]] MathBox setDisplayed(const Formula& formula, int size, double width);
/// The first line has room for `width`. The others begin `shift` to the right of it.
[[nodiscard]] MathBox setBroken(const Formula& formula, int size, double width, double shift);

} // namespace switchplane
