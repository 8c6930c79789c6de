// Finds where a definition holds, when the text says so without cases: "u = 0 if x < 1, and u = 1 otherwise".
#pragma once

#include "core/import/latex/glossary.h"

namespace switchplane::latex {

/// Fills in the definition's condition and premise, if they speak of the state or of its arguments.
void findRegion(Definition& definition, const Clauses& clauses, const Dynamics& dynamics);

/// Decides, for all definitions of one name, which of those are their regions.
void settleRegions(std::vector<Definition>& definitions, const Clauses& clauses, const Dynamics& dynamics);

} // namespace switchplane::latex
