// Numbers as papers print them.
#pragma once

#include "core/import/latex/token.h"

#include <optional>

namespace switchplane::latex {

struct Quantity {
    double value = 0;
    /// As the author wrote it, if that was a quotient such as 1/70 or had a scale.
    std::string quotient{};
    std::string unit{};
    /// Whether a scale stands near it that has not been applied.
    bool mayBeScaled = false;
};

/// Takes `0.5`, `2e-5`, `10^{3}` or `2\times10^{-5}`, if one comes next.
[[nodiscard]] std::optional<double> takeNumber(Span tokens, std::size_t& index);

/// A number, or a product or quotient of numbers, with any unit. Anything else is a formula, and gives nothing.
/// In a table, any letters after the number are its unit.
[[nodiscard]] std::optional<Quantity> quantityOf(Span tokens, bool inTable = false);

/// The unit goes into the quotient, as in 1/(7 days).
[[nodiscard]] Quantity reciprocal(const Quantity& quantity);

/// Such as 0.1--0.5, which is no difference.
[[nodiscard]] bool isRange(Span tokens, bool inTable = false);

/// The shortest text that reads back as this number.
[[nodiscard]] std::string numberText(double value);

} // namespace switchplane::latex
