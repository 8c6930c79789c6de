// The grammar of `.eqs` files: text in, Statements out. Names are not looked up yet.
#pragma once

#include "core/expr/parser.h"

#include <optional>

namespace switchplane {

struct Statement {
    enum class Kind {
        Equation,
        Definition,
        Title,
        About,
        Time,
        View,
        Start,
        Domain,
        Preset,
        Lyapunov,
        Regime,
        Assume,
        Invariant,
        Curve,
        Region,
        Equilibrium,
        Tangency,
        Axes,
        Output,
        History,
        Dulac,
        Translate,
        Freeze,
        /// The equation of a frozen variable. Only `passOverFrozen` makes it.
        FrozenEquation,
    };

    /// `name = value`, or `name in [low, high]`.
    struct Item {
        Token name;
        std::vector<Syntax> values;
    };

    Kind kind = Kind::Definition;
    Place place;
    Token name;
    std::vector<Token> arguments;
    std::vector<Syntax> expressions;
    /// A parameter's `in [low, high]`.
    std::vector<Syntax> range;
    /// False for `r = ?`.
    bool hasValue = true;
    std::vector<Item> items;
    /// Whether a start is written as `S(0) = 5`.
    bool isInitialValue = false;
    std::optional<Syntax> where;
    std::optional<Syntax> when;
    /// The presets after `for`.
    std::vector<Token> presets;
    std::string caption;
    std::string source;
    /// The caption before any `translate` statement replaced it.
    std::string untranslated;

    /// The value of a definition whose right side is a plain number, which makes it a parameter.
    [[nodiscard]] std::optional<double> parameterValue() const;
    [[nodiscard]] std::vector<const Syntax*> everyExpression() const;
};

/// Throws `TextError`.
[[nodiscard]] std::vector<Statement> parseStatements(std::string_view utf8);

/// The words that begin a statement.
[[nodiscard]] std::vector<std::string> statementKeywords();

} // namespace switchplane
