// Statements about vectors, restated entry by entry.
#pragma once

#include "core/import/latex/clause.h"

namespace switchplane::latex {

/// Parts `(a, b) = (1, 2)`, and `Z' = F(Z)` where the text gives the entries of Z and of F; the right side may have
/// cases. Any other use of a vector is left as it is.
[[nodiscard]] Clauses byComponents(Clauses clauses);

} // namespace switchplane::latex
