// The words, letters and functions that the reader knows.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

/// The `Keyword` that an English or Chinese word stands for, or nothing.
[[nodiscard]] std::string keywordFor(const std::string& word);
/// Whether what follows the word is only supposed, as in "if R = 1".
[[nodiscard]] bool supposes(const std::string& word);
/// Whether the rest of the sentence defines something, or states a result.
[[nodiscard]] bool introduces(const std::string& word);
[[nodiscard]] bool concludes(const std::string& word);
/// Whether the word is too common in English to be a product of its letters.
[[nodiscard]] bool isCommonWord(const std::string& word);
[[nodiscard]] bool isUnit(const std::string& word);

/// For a name such as "beta" or "varphi".
[[nodiscard]] bool isGreek(const std::string& name);
/// What `.eqs` calls a function such as "arctan" or "sgn", or nothing.
[[nodiscard]] std::string builtinFor(const std::string& name);

/// A sign or a command with the one spelling that its synonyms share, and with its kind: `\beta` is a name.
[[nodiscard]] Token standardized(Token token);

/// Takes Latin letters with no space between them, or one Chinese word.
std::string takeWord(Span tokens, std::size_t& index);

} // namespace switchplane::latex
