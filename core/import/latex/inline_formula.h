// Mathematics within a sentence, with the parts of it that lie outside the dollars.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

/// Takes mathematics and the delimiter that ends it. Inline mathematics also ends with its paragraph, so that one
/// stray dollar does not turn the whole text inside out.
Span takeUntil(Span text, std::size_t& index, std::string_view end, bool isDisplayed = false);

/// Adds what continues the formula, as in `$\beta$ = 0.5`, `$q = 1$/365` and `$K = 2$ $\times$ $10^4$`.
void takeContinuation(Tokens& formula, Span text, std::size_t& index);

/// Takes a number, with or without dollars, if one comes next. In a list, a comma ends it.
[[nodiscard]] Tokens takeValue(Span text, std::size_t& index, bool inList = false);

/// Takes "is set to 0.5", "are 1 and 2" or 分别为1和2, and gives the values; otherwise takes and gives nothing.
/// In "we set $a$ to 1" the symbol follows the verb.
[[nodiscard]] std::vector<Tokens> takeValuesInWords(Span text, std::size_t& index, bool followsVerb);

/// The word or the sign that comes next.
[[nodiscard]] std::string wordAt(Span text, std::size_t index);
/// Whether words such as "does not hold" come next.
[[nodiscard]] bool seesDenial(Span text, std::size_t index);

[[nodiscard]] bool statesRelation(Span formula);

} // namespace switchplane::latex
