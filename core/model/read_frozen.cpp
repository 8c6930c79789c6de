// Reads `freeze`: what it may name, and what becomes of the other statements that speak of that name.
#include "core/expr/words.h"
#include "core/model/draft.h"

namespace switchplane {
namespace {

using Kind = Statement::Kind;

/// The line on which each frozen name is frozen.
std::map<std::string, int> frozenNames(const std::vector<Statement>& statements) {
    std::vector<std::string> variables;
    for (const Statement& statement : statements) {
        if (statement.kind == Kind::Equation)
            variables.push_back(statement.name.text);
    }
    std::map<std::string, int> lines;
    std::size_t remaining = variables.size();
    for (const Statement& statement : statements) {
        if (statement.kind != Kind::Freeze)
            continue;
        const Token& name = statement.name;
        if (name.text != "t" && std::ranges::count(variables, name.text) == 0)
            throw TextError(name.place, worded("only 't' or a variable can be frozen, and '{}' is neither", name.text) +
                                            suggestion(name.text, variables));
        if (const auto [entry, added] = lines.try_emplace(name.text, name.place.line); !added)
            throw TextError(name.place, worded("'{}' is also frozen on line {}", name.text, entry->second));
        if (name.text != "t" && --remaining == 0)
            throw TextError(name.place, worded("'{}' is the last variable, so it cannot be frozen", name.text));
    }
    return lines;
}

} // namespace

void passOverFrozen(std::vector<Statement>& statements) {
    std::map<std::string, int> frozen = frozenNames(statements);
    frozen.erase("t");
    std::map<std::string, int> equationLines;
    for (Statement& statement : statements) {
        const Token& name = statement.name;
        if (statement.kind == Kind::Equation && frozen.contains(name.text)) {
            statement.kind = Kind::FrozenEquation;
            if (const auto [entry, added] = equationLines.try_emplace(name.text, name.place.line); !added)
                throw TextError(name.place, worded("'{}' is also defined on line {}", name.text, entry->second));
        }
        if (statement.kind != Kind::Preset && statement.kind != Kind::Axes)
            std::erase_if(statement.items,
                          [&](const Statement::Item& item) { return frozen.contains(item.name.text); });
    }
}

bool boundsOnlyFrozen(const Model& model, NodeId margin) {
    bool usesFrozen = false;
    for (const NodeId id : model.graph.reachable({margin})) {
        const Node node = model.graph[id];
        if (node.op != Op::Input)
            continue;
        if (node.inputIndex() < model.firstParameterInput())
            return false;
        usesFrozen = usesFrozen || model.parameters[node.inputIndex() - model.firstParameterInput()].isFrozen;
    }
    return usesFrozen;
}

} // namespace switchplane
