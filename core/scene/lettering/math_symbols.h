// LaTeX's names for letters and signs, for reading a user's formula and for writing one out.
#pragma once

#include "core/model/formula.h"

namespace switchplane {

/// Each is known to LaTeX without a package.
struct MathSymbol {
    /// Without its backslash.
    std::string_view command;
    char32_t character;
    /// `Italic`, `Upright`, `Sign` or `Relation`, which decides its slant and the room around it.
    Formula::Kind kind;
};

/// Null if there is none.
[[nodiscard]] const MathSymbol* symbolNamed(std::string_view command);
[[nodiscard]] const MathSymbol* symbolFor(char32_t character);

/// Such as "sin" and "max", which are set upright.
[[nodiscard]] bool isFunctionName(std::string_view word);

/// The character of \mathcal or \mathbb for a capital from A to Z.
[[nodiscard]] char32_t calligraphic(char32_t capital);
[[nodiscard]] char32_t doubleStruck(char32_t capital);

} // namespace switchplane
