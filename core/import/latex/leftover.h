// Looks through what the translation did not use for a switch or a value that it may have lost.
#pragma once

#include "core/import/latex/formula_reader.h"

namespace switchplane::latex {

/// Remarks on a second value for the name, and on a scale beside its value.
void notePassedOver(const std::string& name, const Meaning& meaning, RemarkList& remarks);

/// Remarks on each threshold that is not part of the model, and on a value for a product such as `ET = 5`.
/// Throws `TextError` if a name of the model changes its value at such a threshold.
void checkLeftovers(const Clauses& clauses, const Context& context);

} // namespace switchplane::latex
