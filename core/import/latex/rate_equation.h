// Recognises differential equations, among them those that cannot be translated.
#pragma once

#include "core/import/latex/clause.h"

namespace switchplane::latex {

struct Equation {
    /// The index of its clause.
    std::size_t clause = 0;
    /// Empty if it is refused.
    std::string variable;
    int order = 1;
    /// The independent variable, if the notation shows it.
    std::string time{};
    Span left{};
    Span right{};
    /// Where it holds; empty if everywhere.
    Tokens condition{};
    /// Whether that stands on another equation's row.
    bool sharesCondition = false;
    /// Why it cannot be translated, if that is plain from its form.
    std::string refusal{};
};

[[nodiscard]] std::vector<Equation> equationsIn(const Clauses& clauses);

/// The name that the clause makes jump, as in `x(t^+) = …` and `\Delta x = …`; "t" for `t \neq nT`; or nothing.
[[nodiscard]] std::string jumpingVariable(const Clause& clause);

/// Why this command cannot be translated.
[[nodiscard]] std::string causeOfRefusal(const Token& command);

/// Throws `TextError` if a part of the clause's formula has been cut off as its sequel, as in `0,5 x`.
void requireWhole(const Clause& clause);

} // namespace switchplane::latex
