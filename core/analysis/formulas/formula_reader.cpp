#include "core/analysis/formulas/formula_reader.h"

#include "core/expr/past.h"
#include "core/expr/unicode.h"
#include "core/model/scope.h"

namespace switchplane {

Syntax syntaxOf(const std::string& text) {
    Parser parser(tokenize(toCodePoints(text), 1));
    Syntax syntax = parser.expression();
    parser.expectEnd();
    return syntax;
}

DerivedReader::DerivedReader(const Model& model) {
    host_.variables = model.variables;
    for (std::size_t k = 0; k < model.parameters.size(); ++k)
        define(model.parameters[k].name, graph().input(model.firstParameterInput() + k));
}

NodeId DerivedReader::read(const Syntax& syntax) {
    const auto token = [](const std::string& name) { return Token{Token::Kind::Name, name, {}}; };
    Scope scope(host_);
    scope.declareTime(host_.dimension());
    for (std::size_t i = 0; i < host_.dimension(); ++i)
        scope.declareVariable(token(host_.variables[i]), i);
    // A frozen time is a parameter named t, which the scope will take under no other statement.
    for (const auto& [name, value] : names_) {
        if (name == "t")
            scope.declareFrozen(token(name), graph()[value].inputIndex());
        else
            scope.declareValue(token(name), value);
    }
    const NodeId node = scope.number(syntax);
    return atRest(graph(), {node}).front();
}

} // namespace switchplane
