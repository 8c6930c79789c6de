// Whether the conditions of some cases cover everything once.
//
// Each comparison is brought to the form "subject above threshold". The thresholds of a subject cut its axis into
// intervals, and each combination of intervals must satisfy exactly one condition. The order of symbolic thresholds
// is not known, so it is enough that some order works. The surfaces themselves do not count.
#pragma once

#include "core/import/latex/term_tree.h"

namespace switchplane::latex {

enum class Coverage { Exact, Gap, Overlap, Unknown };

/// `work` counts the comparisons that are evaluated. Once it is spent, the answer is `Unknown`.
[[nodiscard]] Coverage coverageOf(const Term& cases, const std::function<bool(const Term&)>& varies, std::size_t& work);

} // namespace switchplane::latex
