#include "core/model/reader.h"

#include "core/expr/number.h"
#include "core/expr/piecewise.h"
#include "core/expr/words.h"
#include "core/model/draft.h"
#include "core/model/freeze.h"
#include "core/model/text_file.h"
#include "core/model/unknown_name.h"

#include <filesystem>

namespace switchplane {
namespace {

using Kind = Statement::Kind;

constexpr std::size_t mostVariables = 500;
constexpr std::size_t mostParameters = 2000;

bool isDerived(const Statement& statement) {
    return statement.kind == Kind::Definition && !statement.parameterValue();
}

bool isParameter(const Statement& statement) {
    return statement.kind == Kind::Freeze || statement.parameterValue();
}

void declareParameter(Draft& draft, const Statement& statement) {
    Model& model = draft.model;
    if (model.parameters.size() == mostParameters)
        throw TextError(statement.place, worded("a model may have at most {} parameters", mostParameters));
    const std::size_t input = model.firstParameterInput() + model.parameters.size();
    const bool isFrozen = statement.kind == Kind::Freeze;
    if (isFrozen)
        draft.scope.declareFrozen(statement.name, input);
    else
        draft.scope.declareInput(statement.name, input);
    model.parameters.push_back(
        {statement.name.text, {}, statement.caption, statement.hasValue, !statement.range.empty(), isFrozen});
}

void declareNames(Draft& draft, const std::vector<Statement>& statements) {
    Model& model = draft.model;
    for (const Statement& statement : statements) {
        if (statement.kind != Kind::Equation)
            continue;
        if (model.dimension() == mostVariables)
            throw TextError(statement.place, worded("a model may have at most {} variables", mostVariables));
        draft.scope.declareVariable(statement.name, model.dimension());
        model.variables.push_back(statement.name.text);
    }
    if (model.variables.empty())
        throw TextError({}, worded("there is no equation; write one as x' = -x"));
    draft.scope.declareTime(model.dimension());
    for (const Statement& statement : statements) {
        if (isParameter(statement))
            declareParameter(draft, statement);
        else if (isDerived(statement))
            draft.scope.declareDefinition(statement);
    }
}

Interval defaultRange(double value) {
    const double reach = std::isfinite(3 * value) ? rounded(3 * value, std::abs(value) / 10) : value;
    return value == 0 ? Interval{-1, 1} : Interval{0, 0}.hull({reach, reach});
}

double frozenValue(Draft& draft, const Syntax& syntax) {
    const auto value = draft.model.graph.constantValue(draft.scope.number(syntax));
    if (!value || !std::isfinite(*value))
        throw TextError(syntax.place, worded("a frozen value must be a number, such as 0.5 or pi/2"));
    return *value;
}

void readValuesAndRanges(Draft& draft, const std::vector<Statement>& statements) {
    Vector& values = draft.model.setup.parameters;
    for (const Statement& statement : statements) {
        if (const auto value = statement.parameterValue())
            values.push_back(*value);
        else if (statement.kind == Kind::Freeze)
            values.push_back(frozenValue(draft, statement.expressions.front()));
    }
    std::size_t index = 0;
    for (const Statement& statement : statements) {
        if (!isParameter(statement))
            continue;
        draft.model.parameters[index].range =
            statement.range.empty() ? defaultRange(values[index]) : draft.interval(statement.range, values);
        ++index;
    }
}

void readEquations(Draft& draft, const std::vector<Statement>& statements) {
    Model& model = draft.model;
    Place last;
    for (const Statement& statement : statements) {
        if (statement.kind == Kind::Equation) {
            model.rates.push_back(draft.scope.number(statement.expressions.front()));
            last = statement.place;
        }
    }
    try {
        Graph scratch = model.graph;
        static_cast<void>(Piecewise(scratch, model.rates, model.firstParameterInput()));
    } catch (const std::length_error&) {
        throw TextError(last, worded("the equations have more than {} switching surfaces", Piecewise::mostSurfaces));
    }
}

/// In a model of its own, so that their delays, switches and definitions leave no trace.
void checkFrozenEquations(const std::vector<Statement>& statements) {
    Model scratch;
    Draft draft(scratch);
    declareNames(draft, statements);
    for (const Statement& statement : statements) {
        if (statement.kind == Kind::FrozenEquation)
            static_cast<void>(draft.scope.number(statement.expressions.front()));
    }
}

void readReadouts(Draft& draft, const std::vector<Statement>& statements) {
    Model& model = draft.model;
    for (const Statement& statement : statements) {
        if (!isDerived(statement))
            continue;
        const NodeId value = draft.scope.definition(statement);
        const Node node = model.graph[value];
        const bool isIndicator =
            node.op == Op::Select && node.operands[1] == Graph::one && node.operands[2] == Graph::zero;
        if (const auto wording = model.comparisons.find(isIndicator ? node.operands[0] : value);
            wording != model.comparisons.end() && statement.arguments.empty())
            wording->second.control = typesetName(statement.name.text);
        const bool isComplement =
            node.op == Op::Select && node.operands[1] == Graph::zero && node.operands[2] == Graph::one;
        if (isComplement && model.comparisons.contains(node.operands[0]) && statement.arguments.empty())
            model.comparisons[node.operands[0]].control = upright("1 − ") + typesetName(statement.name.text);
        if (statement.arguments.empty() && !model.graph.usesInputs({value}, 0, model.firstParameterInput()))
            model.readouts.push_back({statement.name.text, value, statement.caption});
    }
}

void readStatements(Model& model, const std::vector<Statement>& statements) {
    Draft draft(model);
    declareNames(draft, statements);
    readEquations(draft, statements);
    readReadouts(draft, statements);
    readValuesAndRanges(draft, statements);
    readSetups(draft, statements);
    readAnnotations(draft, statements);
    if (hasFrozen(model)) {
        checkFrozenEquations(statements);
        model.outdated = claimingStatements(model);
    }
}

} // namespace

ModelPtr parseModel(std::string_view text, const std::string& title) {
    if (text.size() > largestModel)
        throw TextError({}, worded("the file is larger than the limit of 1 MiB"));
    std::vector<Statement> statements = parseStatements(text);
    passOverFrozen(statements);
    auto model = std::make_shared<Model>();
    model->title = title;
    model->source = text;
    try {
        readStatements(*model, statements);
    } catch (const UnknownName& error) {
        throw NameGuesser(statements).explained(error);
    }
    return model;
}

ModelPtr parseUnfrozenEquations(std::string_view text) {
    std::vector<Statement> statements = parseStatements(text);
    std::erase_if(statements, [](const Statement& statement) {
        return statement.kind != Kind::Equation && statement.kind != Kind::Definition && statement.kind != Kind::Domain;
    });
    auto model = std::make_shared<Model>();
    Draft draft(*model);
    declareNames(draft, statements);
    readEquations(draft, statements);
    readAnnotations(draft, statements);
    return model;
}

ModelPtr readModel(std::string_view text, const std::string& fileName) {
    try {
        return parseModel(text, std::filesystem::path(fileName).stem().string());
    } catch (const TextError& error) {
        throw error.inFile(fileName);
    }
}

} // namespace switchplane
