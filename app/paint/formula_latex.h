// A formula as LaTeX that a person would write, for amsmath. No character of its names is ever a command.
#pragma once

#include "core/study/common/article.h"

namespace switchplane {

enum class LatexLines {
    /// With nothing but amsmath's commands.
    One,
    /// For a paragraph, in which TeX breaks it. A long part that TeX never breaks stands in `\wrap{…}`, which the
    /// document must define.
    Several
};

/// Without dollars.
[[nodiscard]] std::string latexOf(const Formula& formula, LatexLines lines = LatexLines::One);
/// With its name and an equals sign, if it has a name.
[[nodiscard]] std::string latexOfMatrix(const Formula& name, const std::vector<std::vector<Formula>>& cells);
/// Its formula or its matrix; empty if it has neither.
[[nodiscard]] std::string latexOf(const Passage& passage);

/// About how wide TeX sets it on one line, in ems.
[[nodiscard]] double widthInTex(const Formula& formula);

} // namespace switchplane
