// Reads expressions from the tokens of one line into syntax trees that keep their places.
#pragma once

#include "core/expr/lexer.h"

#include <optional>
#include <set>

namespace switchplane {

struct Syntax {
    /// A `Chain` is `a + b - c`, `a*b/c`, `a < b <= c`, `a and b` or `a or b`, held flat so that long ones nest no
    /// deeper.
    enum class Kind { Number, Name, Call, Brackets, Prefix, Power, Chain };

    Kind kind = Kind::Number;
    /// The number as written, the name, or the prefix operator. For the brackets in `x (1 - x)`, the name before them.
    std::string text;
    Place place;
    double number = 0;
    std::vector<Syntax> operands{};
    /// In a chain, `operators[i]` follows `operands[i]`.
    std::vector<std::string> operators{};
    /// In a call, whether a comma between its arguments may be meant as a decimal point.
    bool splitsDigits = false;
    /// In a call, whether a space stands before its bracket.
    bool isSpaced = false;
};

/// Every method that reads throws `TextError` when it meets something else.
class Parser {
public:
    static constexpr int deepestNesting = 100;

    /// `values` are the names that are known to be no functions, so that `r (1 - x)` is a product. They must outlive
    /// the parser.
    explicit Parser(std::vector<Token> tokens, const std::set<std::string>* values = nullptr)
        : tokens_(std::move(tokens)), values_(values) {}

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    /// Whether the token is this symbol or word.
    [[nodiscard]] bool sees(std::string_view text, std::size_t ahead = 0) const;
    bool accept(std::string_view text);
    void expect(std::string_view text);
    void expectEnd() const;

    Token name(std::string_view role);
    /// The quoted text that comes next, or nothing.
    std::string optionalText();
    Syntax expression();

private:
    Syntax chain(std::size_t level);
    /// Whether a factor follows with no `*` before it, as in `2x`, `x²y`, `(a + b)c` or `beta S`.
    [[nodiscard]] bool seesImpliedProduct() const;
    /// Whether the bracket that comes next holds what only follows a function or a variable with a delay.
    [[nodiscard]] bool seesArguments() const;
    [[nodiscard]] bool seesRange() const;
    /// Whether the bracket that comes next holds this token, outside any inner brackets.
    [[nodiscard]] bool bracketHolds(std::string_view text) const;
    /// Where b stands, once `a = 1 b = 2` has been read up to the second `=`.
    [[nodiscard]] std::optional<Place> nameTakenForFactor() const;
    [[nodiscard]] bool followsSpace(std::size_t token) const;
    [[nodiscard]] bool isClosing(std::size_t token) const;
    [[noreturn]] void failAmbiguous(std::size_t firstToken, std::string_view sign);
    Syntax prefixed(Syntax (Parser::*operand)());
    Syntax negation();
    Syntax signedPower();
    Syntax atom();
    Syntax nameOrCall();
    void close(const Token& opening);
    void descend();
    [[noreturn]] void fail(std::string_view expected) const;

    std::vector<Token> tokens_;
    const std::set<std::string>* values_;
    std::size_t position_ = 0;
    int depth_ = 0;
};

} // namespace switchplane
