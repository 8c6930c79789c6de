// Makes pdfLaTeX set any character: Chinese through CJKutf8, and what no font of its own has as an outline.
#pragma once

#include <string>

namespace switchplane {

struct TexCharacters {
    /// For a preamble that has loaded pgf.
    std::string preamble;
    /// These two enclose the text.
    std::string opening;
    std::string closing;
};

/// For all that is not ASCII in this source.
[[nodiscard]] TexCharacters texCharactersFor(const std::string& source);

} // namespace switchplane
