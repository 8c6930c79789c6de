// The syntax tree that MATLAB and Python share.
#pragma once

#include "core/expr/error.h"

#include <map>
#include <memory>
#include <optional>
#include <set>

namespace switchplane::script {

enum class Language { Matlab, Python };

struct Function;

struct Operator {
    std::string text;
    Place place;
};

struct Expression {
    enum class Kind {
        /// A gap in a range, or MATLAB's `~` among targets.
        Omitted,
        Number,
        Text,
        Name,
        /// `text` is `-`, `+`, `~`, `not`, or `'` for a transpose.
        Unary,
        /// Operators of one precedence, applied from the left. Held flat, so that long sums nest no deeper.
        Chain,
        /// Python's `a < x < b`.
        Comparisons,
        /// The condition, the value if it holds, and the value if not.
        Choice,
        /// The callee and its arguments. MATLAB indexes in this way too.
        Call,
        /// The container and its subscripts.
        Index,
        Field,
        /// Start, stop and step.
        Range,
        Lambda,
        /// MATLAB's `@name`.
        Handle,
        Tuple,
        List,
        /// Its operands are the rows, each a `List`.
        Matrix,
        /// Keys and values in turn.
        Dictionary,
        /// The element, the target, what it runs over, and any conditions.
        Comprehension,
        /// `text=operand` among arguments.
        Keyword,
        /// `*operand` or `**operand`.
        Spread,
        /// Valid in its language, but never part of a model. It is refused only if the model needs its value.
        Foreign
    };

    Kind kind = Kind::Omitted;
    Place place{};
    std::string text{};
    std::vector<Expression> operands{};
    /// `operators[i]` follows `operands[i]`.
    std::vector<Operator> operators{};
    double number = 0;
    std::shared_ptr<const Function> function{};
};

struct Statement;
using Block = std::vector<Statement>;

struct Statement {
    enum class Kind {
        Evaluate,
        /// The targets, then the value.
        Assign,
        /// `target += value`, with the operator in `text`.
        Update,
        /// A block for each condition, and perhaps one more.
        If,
        /// The target and what it runs over.
        For,
        While,
        Break,
        Continue,
        Return,
        Raise,
        /// The expressions of these two are decorators.
        Define,
        Class,
        Global,
        Nonlocal,
        Persistent,
        /// Gives the name in the expression to the dotted path in `text`.
        Import
    };

    Kind kind = Kind::Evaluate;
    Place place{};
    std::string text{};
    std::vector<Expression> expressions{};
    std::vector<Block> blocks{};
    std::shared_ptr<const Function> function{};
};

struct Parameter {
    std::string name;
    Place place;
    std::optional<Expression> fallback{};
    /// 1 for `*rest`, 2 for `**rest`.
    std::size_t stars = 0;
};

/// How a function's body uses names. That of the functions defined in it is left out, but not that of its lambdas.
struct Usage {
    std::set<std::string> mentioned;
    std::set<std::string> called;
    /// Indexed or unpacked.
    std::set<std::string> indexed;
    /// For `Z(i, 2)` or `Z(:, 2)`, the highest column.
    std::map<std::string, double> columns;
    bool returnsValue = false;
    bool definesFunctions = false;
    int lambdaDepth = 0;
};

struct Function {
    /// Empty for a lambda.
    std::string name;
    Place place;
    std::vector<Parameter> parameters{};
    /// MATLAB's results.
    std::vector<std::string> outputs{};
    Block body{};
    Usage usage{};

    [[nodiscard]] bool indexes(const std::string& array, Language language) const {
        return (language == Language::Matlab ? usage.called : usage.indexed).contains(array);
    }
};

/// The comment that follows code on a line, by the line's number.
using Comments = std::map<int, std::string>;

struct Program {
    Language language;
    Block body;
    Comments comments;
};

/// Initializer lists would copy whole trees.
template <class... Operands>
[[nodiscard]] Expression compound(Expression::Kind kind, Place place, std::string text, Operands... operands) {
    Expression result{kind, place, std::move(text)};
    (result.operands.push_back(std::move(operands)), ...);
    return result;
}

template <class... Expressions>
[[nodiscard]] Statement statementOf(Statement::Kind kind, Place place, Expressions... expressions) {
    Statement result{kind, place};
    (result.expressions.push_back(std::move(expressions)), ...);
    return result;
}

/// Notes the function's usage.
[[nodiscard]] std::shared_ptr<const Function> finished(Function function);
[[nodiscard]] Expression lambdaOf(Function function, Expression body);

} // namespace switchplane::script
