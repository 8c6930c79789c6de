// The plain characters behind those of a Chinese keyboard, a PDF or a word processor.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace switchplane {

/// A character that has no plainer form is returned as it is.
[[nodiscard]] char32_t plainForm(char32_t c);
[[nodiscard]] std::string plainForm(std::string_view utf8);

[[nodiscard]] bool isSpace(char32_t c);

/// Cuts a list at the commas that stand in no bracket.
[[nodiscard]] std::vector<std::string> splitOutsideBrackets(const std::string& text);

} // namespace switchplane
