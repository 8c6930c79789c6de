// Writes a script's problem as `.eqs` text.
#pragma once

#include "core/import/script/problem.h"

namespace switchplane::script {

/// A comment beside a constant becomes its caption. Throws `TextError`.
[[nodiscard]] TranslatedModel writeProblem(const Problem& problem, const Comments& comments);

} // namespace switchplane::script
