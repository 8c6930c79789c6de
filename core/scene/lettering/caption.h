// A user's text for a figure: words, with mathematics between dollars.
//
// Which dollars are money follows Pandoc's rule (User's Guide, "Math"): the opening one has no space after it, and the
// closing one has no space before it and no digit after it.
#pragma once

#include "core/model/notation.h"

namespace switchplane {

/// In characters. More than a figure has room for.
inline constexpr std::size_t longestCaption = 600;

/// What cannot be set is shown as it was typed, and gets a warning.
[[nodiscard]] RichText captionText(const std::string& text, std::vector<std::string>& warnings);

} // namespace switchplane
