// Conditions on signs, as alternatives of values that must all be positive.
#pragma once

#include "core/symbolic/facts.h"

namespace switchplane {

/// It holds if all the values of any one alternative are positive.
using Alternatives = std::vector<Rationals>;

[[nodiscard]] Rationals both(Rationals a, const Rationals& b);
[[nodiscard]] Alternatives both(const Alternatives& a, const Alternatives& b);
[[nodiscard]] Alternatives simplified(const Alternatives& condition, const Facts& facts);
/// The facts with what all the alternatives share.
[[nodiscard]] Facts assuming(const Alternatives& condition, const Facts& facts);

[[nodiscard]] Rationals sharedPart(const Alternatives& condition);

[[nodiscard]] Rationals withoutEntry(Rationals values, std::size_t index);
[[nodiscard]] bool containsAll(const Rationals& all, const Rationals& some);

} // namespace switchplane
