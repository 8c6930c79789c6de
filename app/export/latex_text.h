// Rich text as LaTeX source, in which no character of the text is a command.
#pragma once

#include "core/model/notation.h"

namespace switchplane {

[[nodiscard]] std::string toLatex(const RichText& text);

} // namespace switchplane
