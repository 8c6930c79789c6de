// What both parsers need to walk through tokens. Every method that reads throws `TextError` on anything else.
#pragma once

#include "core/import/script/scanner.h"

#include <functional>

namespace switchplane::script {

class Cursor {
protected:
    explicit Cursor(std::vector<Token> tokens) : tokens_(std::move(tokens)) {}

    /// Counts levels of nesting while it lives, so that no tree is too deep to walk.
    class Nesting {
    public:
        explicit Nesting(Cursor& cursor) : cursor_(cursor), outer_(cursor.depth_) {}
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;
        ~Nesting() { cursor_.depth_ = outer_; }

        void deepen();

    private:
        Cursor& cursor_;
        int outer_;
    };

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    [[nodiscard]] bool sees(std::string_view symbol, std::size_t ahead = 0) const;
    [[nodiscard]] bool sees(Token::Kind kind) const { return peek().kind == kind; }
    [[nodiscard]] bool seesAny(const std::vector<std::string_view>& symbols) const;

    const Token& take();
    bool accept(std::string_view symbol);
    bool accept(Token::Kind kind);
    void expect(std::string_view symbol);
    Expression name();
    /// A number, a name or a text.
    Expression leaf();
    /// Operands, for as long as `continues` sees an operator.
    Expression chain(const std::function<Expression()>& operand, const std::function<bool()>& continues);
    [[noreturn]] void fail(const std::string& expected) const;

private:
    std::vector<Token> tokens_;
    std::size_t position_ = 0;
    int depth_ = 0;
};

} // namespace switchplane::script
