// A formula as a tree, and as `.eqs` text with just the brackets that it needs.
#pragma once

#include "core/expr/error.h"

#include <functional>

namespace switchplane::latex {

struct Term {
    enum class Kind {
        Number,
        Time,
        /// A variable, a parameter or a definition.
        Name,
        /// An argument of the function that is being defined.
        Argument,
        /// A function of the text, or a variable at another time.
        Call,
        /// A function of `.eqs`, or `pi`.
        Builtin,
        Sum,
        Product,
        Negation,
        Power,
        Comparison,
        And,
        Or,
        /// Its operands are a condition and a value for each row. `settleCases` turns it into `if`.
        Cases,
        Otherwise
    };

    Kind kind = Kind::Number;
    /// The number, the name, or the sign of a comparison.
    std::string text;
    Place place;
    std::vector<Term> operands{};
    /// Whether the sum that holds it subtracts it, or the product divides by it.
    bool isInverse = false;

    [[nodiscard]] bool isNumber(std::string_view digits) const { return kind == Kind::Number && text == digits; }
};

/// Moves the operands, which a list in braces would copy.
template <class... Operands>
[[nodiscard]] Term termOf(Term::Kind kind, std::string text, Place place, Operands... operands) {
    Term term{kind, std::move(text), place};
    (term.operands.push_back(std::move(operands)), ...);
    return term;
}

[[nodiscard]] Term inverse(Term term);
[[nodiscard]] Term negation(Term term);

/// Visits the term and all its parts.
void forEachPart(const Term& term, const std::function<void(const Term&)>& visit);

/// Solves `left = right` for a name that stands once on the left, in sums and products only. Throws `TextError`.
[[nodiscard]] Term solved(Term left, Term right, const std::string& name);

using Speller = std::function<std::string(const std::string& name)>;
[[nodiscard]] std::string written(const Term& term, const Speller& spell);

} // namespace switchplane::latex
