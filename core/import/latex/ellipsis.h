// Fills in what a sentence leaves to its reader.
#pragma once

#include "core/import/latex/clause.h"

namespace switchplane::latex {

/// Gives its left side to the 0 in "u = 1 if x > T, and 0 otherwise", and its subject to "once the density exceeds T"
/// if the text compares just one thing with T.
void fillEllipses(Clauses& clauses);

} // namespace switchplane::latex
