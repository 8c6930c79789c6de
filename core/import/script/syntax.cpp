#include "core/import/script/syntax.h"

#include "core/expr/words.h"

#include <algorithm>

namespace switchplane::script {
namespace {

void noteUsage(const Expression& expression, Usage& usage) {
    using enum Expression::Kind;
    const auto& operands = expression.operands;
    if (expression.kind == Name || expression.kind == Handle)
        usage.mentioned.insert(expression.text);
    if (expression.kind == Call && (operands[0].kind == Name || operands[0].kind == Field))
        usage.called.insert(operands[0].text);
    if (expression.kind == Index && operands[0].kind == Name)
        usage.indexed.insert(operands[0].text);
    if (expression.kind == Call && operands.size() == 3 && operands[2].kind == Number) {
        double& highest = usage.columns[operands[0].text];
        highest = std::max(highest, operands[2].number);
    }
    if (expression.function) {
        usage.definesFunctions = true;
        const Usage& inner = expression.function->usage;
        // Each level keeps the names of all those within it.
        constexpr int deepestLambda = 10;
        if (inner.lambdaDepth + 1 == deepestLambda)
            throw TextError(expression.place, worded("the code nests more than {} deep", deepestLambda));
        usage.lambdaDepth = std::max(usage.lambdaDepth, inner.lambdaDepth + 1);
        usage.mentioned.insert(inner.mentioned.begin(), inner.mentioned.end());
        usage.called.insert(inner.called.begin(), inner.called.end());
    }
    for (const Expression& operand : operands)
        noteUsage(operand, usage);
}

void noteUsage(const Block& block, Usage& usage) {
    using enum Expression::Kind;
    for (const Statement& statement : block) {
        const auto& parts = statement.expressions;
        if (statement.kind == Statement::Kind::Assign && (parts[0].kind == Tuple || parts[0].kind == List) &&
            parts.back().kind == Name)
            usage.indexed.insert(parts.back().text);
        usage.returnsValue |= statement.kind == Statement::Kind::Return && !parts.empty();
        usage.definesFunctions |= statement.kind == Statement::Kind::Define;
        for (const Expression& part : parts)
            noteUsage(part, usage);
        for (const Block& inner : statement.blocks)
            noteUsage(inner, usage);
    }
}

} // namespace

std::shared_ptr<const Function> finished(Function function) {
    noteUsage(function.body, function.usage);
    return std::make_shared<const Function>(std::move(function));
}

Expression lambdaOf(Function function, Expression body) {
    Expression result{Expression::Kind::Lambda, function.place};
    const Place place = body.place;
    function.body.push_back(statementOf(Statement::Kind::Return, place, std::move(body)));
    result.function = finished(std::move(function));
    return result;
}

} // namespace switchplane::script
