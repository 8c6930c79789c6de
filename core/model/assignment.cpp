#include "core/model/assignment.h"

#include "core/expr/words.h"

#include <algorithm>
#include <array>
#include <functional>
#include <set>

namespace switchplane {
namespace {

using Kind = Statement::Kind;

void readInitialValue(Parser& parser, Statement& statement) {
    parser.expect("(");
    if (parser.peek().number != 0)
        throw TextError(parser.peek().place,
                        worded("orbits start at time 0; write {}(0) = VALUE", statement.name.text));
    parser.expect(parser.peek().text);
    parser.expect(")");
    parser.expect("=");
    statement.kind = Kind::Start;
    statement.isInitialValue = true;
    statement.items.push_back({statement.name, {parser.expression()}});
}

/// What stands between the name and `=`.
void readLeftSide(Parser& parser, Statement& statement) {
    // Papers write S'(t) and dS(t)/dt.
    const auto seesTime = [&] { return parser.sees("(") && parser.sees("t", 1) && parser.sees(")", 2); };
    const auto skipTime = [&] { return seesTime() && parser.accept("(") && parser.accept("t") && parser.accept(")"); };
    if (seesTime() && (parser.sees("/", 3) || parser.sees("'", 3)))
        skipTime();
    if (parser.sees("''") || (parser.sees("'") && parser.sees("'", 1)))
        throw TextError(parser.peek().place, worded("write a second-order equation as two of the first order, such as "
                                                    "x' = v and v' = ..."));
    if (parser.accept("'")) {
        statement.kind = Kind::Equation;
        skipTime();
    } else if (statement.name.text.size() > 1 && statement.name.text.front() == 'd' && parser.accept("/")) {
        parser.expect("dt");
        statement.kind = Kind::Equation;
        statement.name.text.erase(0, 1);
    } else if (parser.accept("(")) {
        do
            statement.arguments.push_back(parser.name(worded("the name of an argument")));
        while (parser.accept(","));
        parser.expect(")");
    } else if (parser.peek().kind == Token::Kind::Name) {
        throw TextError(statement.place, worded("unknown statement '{}'", statement.name.text) +
                                             suggestion(statement.name.text, statementKeywords()));
    }
}

void readRightSide(Parser& parser, Statement& statement) {
    const Place valuePlace = parser.peek().place;
    statement.hasValue = statement.kind == Kind::Equation || !statement.arguments.empty() || !parser.accept("?");
    statement.expressions.push_back(statement.hasValue ? parser.expression()
                                                       : Syntax{Syntax::Kind::Number, "1", valuePlace, 1});
    if (const Place place = parser.peek().place; parser.accept("in")) {
        if (!statement.parameterValue())
            throw TextError(place,
                            worded("only a parameter has a range, and a parameter's value must be a plain number"));
        statement.range = readBounds(parser);
    }
    statement.caption = parser.optionalText();
}

Statement readAssignment(Parser& parser) {
    Statement statement;
    statement.place = parser.peek().place;
    statement.name = parser.name(worded("a name at the start of the line"));
    if (parser.sees("(") && parser.peek(1).kind == Token::Kind::Number) {
        readInitialValue(parser, statement);
    } else {
        readLeftSide(parser, statement);
        parser.expect("=");
        readRightSide(parser, statement);
    }
    return statement;
}

/// Any other comma is left for the messages about decimals and about statements that need a line of their own.
bool acceptSeparator(Parser& parser) {
    const auto followsName = [&](std::string_view symbol) { return parser.sees(symbol, 2); };
    const bool isAnother = parser.peek(1).kind == Token::Kind::Name && !parser.sees("if", 1) &&
                           std::ranges::any_of(std::array{"=", "'", "''", "/", "("}, followsName);
    return isAnother && (parser.accept(",") || parser.accept(";"));
}

} // namespace

bool seesAssignment(const Parser& parser) {
    std::size_t ahead = 1;
    if (parser.sees("(", 1)) {
        while (parser.peek(ahead + 1).kind == Token::Kind::Name && parser.sees(",", ahead + 2))
            ahead += 2;
        return parser.sees(")", ahead + 2) && parser.sees("=", ahead + 3);
    }
    return parser.sees("=", 1) || parser.sees("'", 1) || parser.sees("/", 1);
}

std::vector<Statement> readAssignments(Parser& parser) {
    std::vector<Statement> statements;
    do
        statements.push_back(readAssignment(parser));
    while (acceptSeparator(parser));
    return statements;
}

std::vector<Syntax> readBounds(Parser& parser) {
    std::vector<Syntax> result;
    parser.expect("[");
    result.push_back(parser.expression());
    parser.expect(",");
    result.push_back(parser.expression());
    parser.expect("]");
    return result;
}

void gatherInitialValues(std::vector<Statement>& statements) {
    const auto first = std::ranges::find_if(statements, &Statement::isInitialValue);
    if (first == statements.end())
        return;
    std::set<std::string> given{first->name.text};
    for (auto other = first + 1; other != statements.end(); ++other) {
        if (!other->isInitialValue)
            continue;
        if (!given.insert(other->name.text).second)
            throw TextError(other->place, worded("{0}(0) is given twice; for another orbit, write start {0} = VALUE, "
                                                 "with every variable on that line",
                                                 other->name.text));
        first->items.push_back(std::move(other->items.front()));
    }
    statements.erase(std::remove_if(first + 1, statements.end(), std::mem_fn(&Statement::isInitialValue)),
                     statements.end());
}

} // namespace switchplane
