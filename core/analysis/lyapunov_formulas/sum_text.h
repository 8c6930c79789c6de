// Puts pieces of `.eqs` text together with the brackets that they need, and no more.
#pragma once

#include <string>

namespace switchplane {

/// Fit to be added, subtracted or multiplied.
[[nodiscard]] std::string asTerm(const std::string& text);
/// Fit to be a divisor or a base.
[[nodiscard]] std::string asAtom(const std::string& text);

/// Adds ±factor·term to a sum, which may be empty. Either of the two may be "1".
void appendTerm(std::string& sum, bool isNegative, const std::string& factor, const std::string& term);

} // namespace switchplane
