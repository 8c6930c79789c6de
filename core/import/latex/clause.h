// Cuts mathematics into single statements: an equation, a value, a condition.
#pragma once

#include "core/import/latex/passage.h"

#include <optional>

namespace switchplane::latex {

struct Clause {
    /// Never empty.
    Tokens tokens;
    Setting setting;
    /// The keyword just before it, if any.
    std::string lead;
    /// What follows it after a comma or some words and states nothing, as in `a = 1, 2`. The comma is included.
    Tokens sequel{};

    /// The first relation outside brackets, or nothing.
    [[nodiscard]] std::string relation() const;
    /// What stands between its signs `=`, up to any other relation.
    [[nodiscard]] std::vector<Span> sides() const;
    [[nodiscard]] bool isCondition() const;
    /// Whether the prose makes it the condition of something, as "if" and "otherwise" do.
    [[nodiscard]] bool isConditional() const {
        return setting.isConditional || lead == "if" || tokens[0].is("otherwise");
    }
    [[nodiscard]] Place place() const { return tokens.front().place; }
};

using Clauses = std::vector<Clause>;

/// Joins what goes on over several rows.
[[nodiscard]] Clauses clausesOf(const std::vector<Passage>& passages);

/// The conditions that stand together from this index on, joined into one; empty if there are none.
[[nodiscard]] Tokens conditionAt(const Clauses& clauses, std::size_t index);
/// Those that are attached to the clause at this index.
[[nodiscard]] Tokens conditionAfter(const Clauses& clauses, std::size_t index);

/// The left side of a definition: `a` or `f(x, y)`.
struct Head {
    std::string name;
    std::vector<std::string> arguments;
};

/// `f(x(t))` counts as `f(x)`.
[[nodiscard]] std::optional<Head> headOf(Span side);

} // namespace switchplane::latex
