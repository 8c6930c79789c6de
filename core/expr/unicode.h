// Conversions between UTF-8 and code points.
#pragma once

#include <string>
#include <string_view>

namespace switchplane {

/// What each byte sequence that is not UTF-8 becomes.
inline constexpr char32_t replacementCharacter = U'\uFFFD';

[[nodiscard]] std::u32string toCodePoints(std::string_view utf8);
[[nodiscard]] std::string toUtf8(std::u32string_view text);

} // namespace switchplane
