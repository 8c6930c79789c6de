// Derivatives that are written as quotients.
#pragma once

#include "core/import/latex/token.h"

#include <optional>

namespace switchplane::latex {

/// The name with its order, if this fraction is a derivative. A bare d/dt is the command `\derivative`; partial and
/// fractional derivatives by time are the commands `\partial` and `\fractional`.
[[nodiscard]] std::optional<Token> derivativeOf(Span numerator, Span denominator);

/// Reads `dS/dt`, and applies each `\derivative` to the name that follows it.
[[nodiscard]] Tokens withSlashDerivatives(Tokens tokens);

} // namespace switchplane::latex
