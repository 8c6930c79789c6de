#include "core/model/reader.h"

#include "core/expr/number.h"
#include "core/expr/piecewise.h"
#include "core/expr/words.h"
#include "core/model/draft.h"
#include "core/model/text_file.h"

#include <filesystem>

namespace switchplane {
namespace {

using Kind = Statement::Kind;

constexpr std::size_t mostVariables = 500;
constexpr std::size_t mostParameters = 2000;

bool isDerived(const Statement& statement) {
    return statement.kind == Kind::Definition && !statement.parameterValue();
}

void declareNames(Draft& draft, const std::vector<Statement>& statements) {
    Model& model = draft.model;
    for (const Statement& statement : statements) {
        if (statement.kind != Kind::Equation)
            continue;
        if (model.dimension() == mostVariables)
            throw TextError(statement.place, worded("a model may have at most {} variables", mostVariables));
        draft.scope.declareInput(statement.name, model.dimension());
        model.variables.push_back(statement.name.text);
    }
    if (model.variables.empty())
        throw TextError({}, worded("there is no equation; write one as x' = -x"));
    draft.scope.declareTime(model.dimension());
    for (const Statement& statement : statements) {
        if (const auto value = statement.parameterValue()) {
            if (model.parameters.size() == mostParameters)
                throw TextError(statement.place, worded("a model may have at most {} parameters", mostParameters));
            draft.scope.declareInput(statement.name, model.firstParameterInput() + model.parameters.size());
            model.parameters.push_back(
                {statement.name.text, {}, statement.caption, statement.hasValue, !statement.range.empty()});
            model.setup.parameters.push_back(*value);
        } else if (isDerived(statement)) {
            draft.scope.declareDefinition(statement);
        }
    }
}

Interval defaultRange(double value) {
    const double reach = std::isfinite(3 * value) ? rounded(3 * value, std::abs(value) / 10) : value;
    return value == 0 ? Interval{-1, 1} : Interval{0, 0}.hull({reach, reach});
}

void readRanges(Draft& draft, const std::vector<Statement>& statements) {
    auto parameter = draft.model.parameters.begin();
    for (const Statement& statement : statements) {
        if (const auto value = statement.parameterValue())
            (parameter++)->range = statement.range.empty()
                                       ? defaultRange(*value)
                                       : draft.interval(statement.range, draft.model.setup.parameters);
    }
}

RichText typesetDefinition(const Statement& statement) {
    RichText left = typesetName(statement.name.text);
    for (const Token& argument : statement.arguments)
        left = left + upright(&argument == statement.arguments.data() ? "(" : ", ") + typesetName(argument.text);
    const std::string closing = statement.kind == Kind::Equation ? "′" : statement.arguments.empty() ? "" : ")";
    return left + upright(closing + " = ") + typeset(statement.expressions.front());
}

void readEquations(Draft& draft, const std::vector<Statement>& statements) {
    Model& model = draft.model;
    Place last;
    for (const Statement& statement : statements) {
        if (statement.kind == Kind::Equation) {
            model.rates.push_back(draft.scope.number(statement.expressions.front()));
            model.equations.push_back(typesetDefinition(statement));
            last = statement.place;
        }
    }
    for (const Statement& statement : statements) {
        if (isDerived(statement) && draft.scope.wasUsed(statement.name.text))
            model.equations.push_back(typesetDefinition(statement));
    }
    try {
        Graph scratch = model.graph;
        static_cast<void>(Piecewise(scratch, model.rates, model.firstParameterInput()));
    } catch (const std::length_error&) {
        throw TextError(last, worded("the equations have more than {} switching surfaces", Piecewise::mostSurfaces));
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
        if (statement.arguments.empty() && !model.graph.usesInputs({value}, 0, model.firstParameterInput()))
            model.readouts.push_back({statement.name.text, value, statement.caption});
    }
}

} // namespace

ModelPtr parseModel(std::string_view text, const std::string& title) {
    if (text.size() > largestModel)
        throw TextError({}, worded("the file is larger than the limit of 1 MiB"));
    const std::vector<Statement> statements = parseStatements(text);
    auto model = std::make_shared<Model>();
    model->title = title;
    model->source = text;
    Draft draft(*model);
    declareNames(draft, statements);
    readEquations(draft, statements);
    readReadouts(draft, statements);
    readRanges(draft, statements);
    readSetups(draft, statements);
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
