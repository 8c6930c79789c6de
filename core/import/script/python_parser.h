// Python's grammar.
#pragma once

#include "core/import/script/cursor.h"

namespace switchplane::script {

/// Throws `TextError`.
[[nodiscard]] Program parsePython(std::string_view utf8);

class PythonExpressions : protected Cursor {
protected:
    using Cursor::Cursor;

    Expression expression();
    /// One expression, or a tuple without brackets.
    Expression expressions();
    /// What stands between `for` and `in`.
    Expression targets();
    /// Up to and with `closing`.
    std::vector<Parameter> parameters(std::string_view closing);

private:
    Expression tupleOf(const std::function<Expression()>& element);
    Expression binary(std::size_t level);
    Expression negation();
    Expression comparisons();
    Expression unary();
    Expression postfix();
    Expression argument();
    Expression subscript();
    Expression atom();
    Expression sequence();
    Expression dictionary();
    Expression comprehension(Expression element);
};

} // namespace switchplane::script
