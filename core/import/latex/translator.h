// Reads the system, and then just those definitions and values that it needs.
#pragma once

#include "core/import/latex/clause.h"
#include "core/model/translation.h"

namespace switchplane::latex {

/// Throws `TextError`.
[[nodiscard]] TranslatedModel translate(const Clauses& clauses);

} // namespace switchplane::latex
