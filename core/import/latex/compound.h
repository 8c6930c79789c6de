// Names of several letters. In TeX's italics they look just like products.
#pragma once

#include "core/import/latex/clause.h"

namespace switchplane::latex {

/// Joins letters wherever the text treats them as one name: it gives them a value or a derivative, or sets them upright
/// elsewhere. Functions that lack their backslash, as in `exp(x)`, are joined too.
void joinCompoundNames(Clauses& clauses);

} // namespace switchplane::latex
