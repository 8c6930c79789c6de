#include "core/model/formula_sheet.h"

#include "core/model/model.h"
#include "core/model/statement.h"

#include <algorithm>

namespace switchplane {
namespace {

using DefinitionsByName = std::map<std::string, const Statement*>;

/// Moves each definition that the expression names from `unused` to `used`.
void takeDefinitions(const Syntax& expression, const Statement& owner, DefinitionsByName& unused,
                     std::vector<const Statement*>& used) {
    const auto found = unused.find(expression.text);
    if (found != unused.end() && std::ranges::count(owner.arguments, expression.text, &Token::text) == 0) {
        used.push_back(found->second);
        unused.erase(found);
    }
    for (const Syntax& operand : expression.operands)
        takeDefinitions(operand, owner, unused, used);
}

std::vector<const Statement*> statementsToShow(const std::vector<Statement>& statements, const Model& model) {
    std::vector<const Statement*> shown;
    DefinitionsByName unused;
    for (const Statement& statement : statements) {
        if (statement.kind == Statement::Kind::Equation && std::ranges::count(model.variables, statement.name.text) > 0)
            shown.push_back(&statement);
        else if (statement.kind == Statement::Kind::Definition && !statement.parameterValue())
            unused[statement.name.text] = &statement;
    }
    const std::ptrdiff_t equations = std::ssize(shown);
    // The list grows while it is read.
    for (std::size_t next = 0; next < shown.size();) {
        const Statement& user = *shown[next++];
        takeDefinitions(user.expressions.front(), user, unused, shown);
    }
    std::sort(shown.begin() + equations, shown.end());
    return shown;
}

Formula derivativeFormula(const std::string& variable) {
    using Part = Formula::Kind;
    const Formula name = formulaOfName(variable);
    // An upright d would run into an upright name.
    const bool isWord = (name.parts.empty() ? name : name.parts[0]).kind == Part::Upright;
    const Formula above{Part::Row, "", {{Part::Upright, isWord ? "d\u2009" : "d"}, name}};
    const Formula below{Part::Row, "", {{Part::Upright, "d"}, {Part::Italic, "t"}}};
    return {Part::Fraction, "", {above, below}};
}

Formula leftSideFormula(const Statement& statement, int& budget) {
    if (statement.kind == Statement::Kind::Equation)
        return derivativeFormula(statement.name.text);
    Syntax head{statement.arguments.empty() ? Syntax::Kind::Name : Syntax::Kind::Call, statement.name.text, {}};
    for (const Token& argument : statement.arguments)
        head.operands.push_back({Syntax::Kind::Name, argument.text, {}});
    return formulaOf(head, {statement.name.text}, budget);
}

} // namespace

FormulaSheet formulaSheetOf(const Model& model) {
    // Several screenfuls, and several times the largest equation of a paper.
    constexpr std::size_t mostLines = 40;
    constexpr int mostNodesInLine = 400;
    constexpr int mostNodes = 2000;
    const std::vector<Statement> statements = parseStatements(model.source);
    std::set<std::string> ownNames;
    for (const Statement& statement : statements) {
        if (statement.kind == Statement::Kind::Equation || statement.kind == Statement::Kind::Definition)
            ownNames.insert(statement.name.text);
    }
    const std::vector<const Statement*> shown = statementsToShow(statements, model);
    FormulaSheet sheet;
    int spent = 0;
    for (const Statement* statement : shown) {
        if (sheet.lines.size() == mostLines || spent > mostNodes)
            break;
        int budget = mostNodesInLine;
        FormulaSheet::Line& line = sheet.lines.emplace_back();
        line.left = leftSideFormula(*statement, budget);
        line.right = formulaOf(statement->expressions.front(), ownNames, budget);
        if (Formula& last = line.right.parts.back(); last.kind == Formula::Kind::Cases)
            last.text.clear();
        spent += mostNodesInLine - budget;
    }
    sheet.omitted = shown.size() - sheet.lines.size();
    return sheet;
}

std::string plainText(const FormulaSheet& sheet) {
    std::string text;
    for (const FormulaSheet::Line& line : sheet.lines) {
        const bool isDerivative = line.left.kind == Formula::Kind::Fraction;
        const std::string left = isDerivative ? plainText(line.left.parts[0]) + "/dt" : plainText(line.left);
        text += (text.empty() ? "" : "\n") + left + " = " + plainText(line.right);
    }
    return text;
}

} // namespace switchplane
