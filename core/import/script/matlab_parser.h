// MATLAB's grammar, with Octave's spellings.
#pragma once

#include "core/import/script/cursor.h"

namespace switchplane::script {

/// Throws `TextError`.
[[nodiscard]] Program parseMatlab(std::string_view utf8);

class MatlabExpressions : protected Cursor {
protected:
    using Cursor::Cursor;

    Expression expression();
    std::vector<Parameter> parameters();

private:
    Expression binary(std::size_t level);
    Expression range();
    Expression signedBefore(Expression (MatlabExpressions::*operand)());
    Expression power();
    Expression postfix();
    Expression atom();
    Expression handle();
    Expression matrix();
    void readArguments(Expression& call, std::string_view closing);

    /// Directly within `[ ]` or `{ }`, where white space separates elements.
    bool inMatrix_ = false;
};

} // namespace switchplane::script
