// The units of LaTeX text, and ways to find one's way among them.
#pragma once

#include "core/expr/error.h"

#include <span>

namespace switchplane::latex {

inline constexpr int deepestNesting = 100;
/// In characters. Names are copied at each use, so an endless one is cut.
inline constexpr std::size_t longestName = 100;

struct Token {
    enum class Kind {
        Letter,
        Digit,
        /// Punctuation, an operator or a relation.
        Sign,
        Command,
        /// At first only braces; after `withoutMarkup` every bracket, and the ends of cases and matrices.
        Open,
        Close,
        LineEnd,
        /// Words that are no mathematics.
        Prose,
        /// `if`, `and`, `or`, `otherwise` or `where`, whatever word the author chose.
        Keyword,
        /// A symbol with its accents and indices. Equal symbols have equal texts.
        Name
    };

    Kind kind = Kind::Sign;
    std::string text;
    Place place;
    /// Whether a space stands before it.
    bool spaced = false;
    /// Whether it was set upright, as by `\mathrm`.
    bool upright = false;
    /// Whether `order` counts primes, which may also just tell two names apart.
    bool primed = false;
    /// How often a name is differentiated.
    int order = 0;
    /// The independent variable of a derivative, where the notation shows it.
    std::string by{};

    [[nodiscard]] bool is(std::string_view sign) const { return kind != Kind::Name && text == sign; }
    [[nodiscard]] bool isName() const { return kind == Kind::Name; }
    [[nodiscard]] bool isName(std::string_view name) const { return isName() && order == 0 && text == name; }
    [[nodiscard]] bool isDigit() const { return kind == Kind::Digit; }
    /// `signs` is a list with spaces between its entries.
    [[nodiscard]] bool isAny(std::string_view signs) const;
    [[nodiscard]] bool isRelation() const;
    [[nodiscard]] bool isOperator() const;
    /// The end of a row or of a cell, or a wide space.
    [[nodiscard]] bool isLayout() const;
};

using Tokens = std::vector<Token>;
using Span = std::span<const Token>;

/// Whether the word is in a list with spaces between its entries.
[[nodiscard]] bool listed(std::string_view word, std::string_view list);

/// The token at this index, or one that matches nothing.
[[nodiscard]] const Token& at(Span tokens, std::size_t index);
[[nodiscard]] Span between(Span tokens, std::size_t first, std::size_t end);
[[nodiscard]] std::string textOf(Span tokens);
void append(Tokens& tokens, Span more);

/// The index of the bracket, of any shape, that closes the one at `open`; the size if there is none.
[[nodiscard]] std::size_t closing(Span tokens, std::size_t open);
/// Takes a command's argument as TeX does: one token, or what stands in braces.
Span takeArgument(Span tokens, std::size_t& index);
/// Takes `[...]` if it comes next.
Span takeOption(Span tokens, std::size_t& index);
/// Cuts at those of these signs that stand in no bracket.
[[nodiscard]] std::vector<Span> split(Span tokens, std::string_view signs);
/// Without layout and punctuation at either end.
[[nodiscard]] Span trimmed(Span tokens);
/// What stands inside, if one pair of brackets holds all the tokens; otherwise the tokens.
[[nodiscard]] Span unbracketed(Span tokens);

[[noreturn]] void failTooDeep(Place place);

} // namespace switchplane::latex
