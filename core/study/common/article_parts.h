// The small formulas and sentences that passages are put together from.
#pragma once

#include "core/model/notation.h"

namespace switchplane {

[[nodiscard]] Formula relation(Formula left, const std::string& sign, Formula right);
/// In brackets, with commas between.
[[nodiscard]] Formula tupleOf(const std::vector<Formula>& parts);
[[nodiscard]] Formula scripted(Formula base, Formula index, Formula exponent = {});

/// A translated sentence with each `{}` replaced by the next of these, so that names in it are typeset.
[[nodiscard]] RichText filledIn(const std::string& sentence, const std::vector<RichText>& parts);
[[nodiscard]] RichText listOfNames(const std::vector<std::string>& names);

/// With 1e−12 as 10⁻¹².
[[nodiscard]] RichText withPowersOfTen(const std::string& sentence);

} // namespace switchplane
