// Running text with formulas in it, broken into lines that never exceed their width.
#pragma once

#include "app/paint/math_box.h"
#include "app/paint/typeface.h"
#include "core/model/notation.h"

namespace switchplane {

/// The size of the words and the width of the lines, in pixels.
struct Measure {
    double size = 0;
    double width = 0;
    Typeface typeface{};

    [[nodiscard]] Measure narrowedTo(double room) const { return {size, room, typeface}; }
    [[nodiscard]] int mathSize() const { return typeface.mathSize(size); }
};

/// Each line's ascent and descent include the space between lines.
[[nodiscard]] std::vector<MathBox> setParagraph(const RichText& text, const Measure& measure);
/// The lines as one box, whose baseline is that of the first.
[[nodiscard]] MathBox stacked(const std::vector<MathBox>& lines);

} // namespace switchplane
