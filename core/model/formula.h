// An expression as a paper would print it: a tree of rows, fractions, scripts and brackets, with no sizes or fonts.
#pragma once

#include <set>
#include <string>
#include <vector>

namespace switchplane {

struct Syntax;

/// Its texts are never markup, whatever characters they hold.
struct Formula {
    enum class Kind {
        /// Its parts side by side. None of them is a row.
        Row,
        Italic,
        Upright,
        /// The + or − between two terms.
        Sign,
        /// A comparison, or a word such as "and".
        Relation,
        Comma,
        /// Between two factors: nothing, a space, a dot or a cross.
        Times,
        /// The numerator and the denominator.
        Fraction,
        /// The base, the subscript and the superscript. A script that is absent is an empty row.
        Scripts,
        Radical,
        Brackets,
        Bars,
        /// A value and its condition, for each case; the first that holds applies. The text is "}" if something
        /// follows, so that the cases need a brace on both sides.
        Cases,
        /// A mark above its one part. The text is LaTeX's name for it, such as "hat".
        Accent,
        Bold,
    };
    /// Where each stands among the parts of `Scripts`.
    enum class Script { Lowered = 1, Raised = 2 };

    Kind kind = Kind::Row;
    std::string text{};
    std::vector<Formula> parts{};

    /// For a row. Another row is added part by part.
    void append(Formula part);
    /// For a row: gives its last part this script, after any that it has there.
    void attach(Script place, Formula script);
    [[nodiscard]] bool isEmpty() const { return kind == Kind::Row && parts.empty(); }
    bool operator==(const Formula&) const = default;
};

[[nodiscard]] Formula formulaOfName(const std::string& name);

/// A row. `ownNames` hide the built-in functions. Each node of the syntax takes one from `budget`, and once that is
/// spent an ellipsis stands for the rest.
[[nodiscard]] Formula formulaOf(const Syntax& expression, const std::set<std::string>& ownNames, int& budget);

/// On one line, for a screen reader, with every product marked.
[[nodiscard]] std::string plainText(const Formula& formula);

} // namespace switchplane
