#include "core/model/draft.h"

#include "core/expr/words.h"

#include <fmt/core.h>

namespace switchplane {

NodeId Draft::fixed(NodeId node, Place place) const {
    if (model.graph.usesInputs({node}, 0, model.firstParameterInput()))
        throw TextError(place, worded("this may depend on parameters, but not on a variable or on time"));
    return node;
}

double Draft::constant(const Syntax& syntax, const Vector& parameters) {
    const double value = model.evaluate({fixed(scope.number(syntax), syntax.place)}, parameters).front();
    if (!std::isfinite(value))
        throw TextError(syntax.place, worded("expected a finite number, but this is {}", value));
    return value;
}

Interval Draft::interval(const std::vector<Syntax>& bounds, const Vector& parameters) {
    const Interval result{constant(bounds[0], parameters), constant(bounds[1], parameters)};
    if (!(result.lo < result.hi) || !std::isfinite(result.width()))
        throw TextError(bounds[0].place, worded("a range must rise from its first number to its second by a "
                                                "finite amount, but this is [{}, {}]",
                                                result.lo, result.hi));
    return result;
}

std::vector<std::size_t> Draft::indicesOf(const Statement& statement, const std::vector<std::string>& known,
                                          const std::string& role) {
    std::vector<std::size_t> indices;
    for (const Statement::Item& item : statement.items) {
        const Token& name = item.name;
        const auto index = static_cast<std::size_t>(std::ranges::find(known, name.text) - known.begin());
        if (index == known.size())
            throw TextError(name.place, worded("'{}' is not a {}{}", name.text, role, suggestion(name.text, known)));
        if (std::ranges::count(indices, index) > 0)
            throw TextError(name.place, worded("'{}' is given twice", name.text));
        indices.push_back(index);
    }
    return indices;
}

std::vector<const Syntax*> Draft::coordinates(const Statement& statement) const {
    std::vector<const Syntax*> result(model.dimension());
    const auto indices = indicesOf(statement, model.variables, worded("variable"));
    for (std::size_t i = 0; i < indices.size(); ++i)
        result[indices[i]] = &statement.items[i].values.front();
    for (std::size_t i = 0; i < result.size(); ++i) {
        if (result[i] == nullptr && statement.isInitialValue)
            throw TextError(statement.place,
                            worded("the start has no value for '{0}'; add {0}(0) = VALUE", model.variables[i]));
        if (result[i] == nullptr)
            throw TextError(statement.place, worded("no value is given for '{}'", model.variables[i]));
    }
    return result;
}

} // namespace switchplane
