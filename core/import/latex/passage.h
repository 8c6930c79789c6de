// Finds the mathematics in a text, and notes what the prose around it says of its role.
#pragma once

#include "core/import/latex/token.h"

namespace switchplane::latex {

struct Setting {
    /// The passage's number.
    std::size_t passage = 0;
    /// How many words of prose come before it. A heading counts as many.
    int words = 0;
    /// The number of its sentence. A semicolon ends one too.
    int sentence = 0;
    /// Whether it stands where a condition would: in a phrase that begins with "if", before 时, or alone in brackets.
    bool isConditional = false;
    /// Whether it stands on lines of its own.
    bool isDisplayed = false;
    /// Whether it comes from a table.
    bool isTabular = false;
    /// Whether it is in a theorem or a proof.
    bool isAside = false;
    /// The number of the last word in its paragraph that speaks of a proof, such as "Lyapunov"; or 0.
    int proofWord = 0;
    /// Whether it follows a word such as "if".
    bool isSupposed = false;
    /// Whether its sentence has a word such as "where" before it, or one such as "hence".
    bool isIntroduced = false;
    bool isConcluded = false;
    /// Whether the text speaks of Heaviside's function anywhere.
    bool knowsHeaviside = false;
};

struct Passage {
    Tokens tokens;
    Setting setting;
    /// The keyword just before it, if any.
    std::string lead;
};

/// A table's rows come as passages `name = value`.
[[nodiscard]] std::vector<Passage> passagesOf(Span text);

} // namespace switchplane::latex
