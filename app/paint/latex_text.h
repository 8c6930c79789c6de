// Rich text as LaTeX source that needs no package, and in which no character of the text is a command.
#pragma once

#include "core/model/notation.h"

namespace switchplane {

struct LatexText {
    /// In rising order of trouble.
    enum class Needs { Nothing, Chinese, OtherCharacters };

    std::string source;
    /// What it holds that pdfLaTeX alone cannot set.
    Needs needs = Needs::Nothing;
};

[[nodiscard]] LatexText toLatex(const RichText& text);

/// How a formula spells the character, such as "\\beta ". Empty for one that is not set as mathematics.
[[nodiscard]] std::string mathSpellingOf(char32_t c);
/// A character or a punctuation mark.
[[nodiscard]] bool isChinese(char32_t c);

} // namespace switchplane
