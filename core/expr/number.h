// Numbers as people type and read them, the same in every locale.
#pragma once

#include <string>

namespace switchplane {

/// Takes a number or a constant expression, such as `1/3` or `2*pi`. Throws `InputError` unless its value is finite.
[[nodiscard]] double parseNumber(std::string_view text);

/// With this many significant digits, and a true minus sign.
[[nodiscard]] std::string shownNumber(double value, int digits = 5);

/// The multiple of a power of ten that is nearest to `value`, where that power is at most `resolution`.
/// A position picked with the mouse then reads 5.27, not 5.2698412.
[[nodiscard]] double rounded(double value, double resolution);

} // namespace switchplane
