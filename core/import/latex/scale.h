// Words and signs that scale a number: million, 万, \%.
#pragma once

#include "core/import/latex/token.h"

#include <optional>

namespace switchplane::latex {

/// Stands after a number near which is a scale that may or may not apply to it, as in "5 per 1000".
inline constexpr std::string_view doubtfulScale = "…";

/// Makes each scale one sign right after its number, even if a dollar or `\text` parts them.
[[nodiscard]] Tokens withScalesJoined(Span text);

/// The power of ten that such a sign stands for.
[[nodiscard]] std::optional<int> exponentOf(const Token& scale);

/// The sign for the scale with which a unit such as `$10^6$ cells` begins.
[[nodiscard]] std::optional<Token> leadingScale(Span unit);
[[nodiscard]] bool mentionsScale(Span text);

} // namespace switchplane::latex
