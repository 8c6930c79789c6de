#include "app/document/highlight_json.h"

#include "core/expr/words.h"
#include "core/scene/highlight.h"

namespace switchplane {

Highlight readHighlight(const JsonField& field, const Model& model) {
    // Beyond this the arithmetic of an axis would overflow.
    constexpr Interval drawable{-1e150, 1e150};
    const std::vector<std::string> kinds = highlightKinds();
    Highlight object{{}, kinds[field["kind"].choice(kinds)], field["stable"].flag()};
    for (const Parameter& parameter : model.parameters)
        object.parameters.push_back(field["parameters"][parameter.name].number());
    const JsonField first = field["states"][model.variables.front()];
    object.states.resize(first.items(0, mostHighlightStates).size());
    if (object.states.empty())
        first.fail(worded("must not be empty"));
    for (const std::string& variable : model.variables) {
        const std::vector<JsonField> values =
            field["states"][variable].items(object.states.size(), object.states.size());
        for (std::size_t i = 0; i < values.size(); ++i)
            object.states[i].push_back(values[i].number(drawable));
    }
    return object;
}

nlohmann::ordered_json highlightJson(const Highlight& object, const Model& model) {
    nlohmann::ordered_json json{{"kind", object.kind}, {"stable", object.isStable}};
    for (std::size_t i = 0; i < model.parameters.size(); ++i)
        json["parameters"][model.parameters[i].name] = object.parameters[i];
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        nlohmann::ordered_json& values = json["states"][model.variables[i]];
        for (const Vector& state : object.states)
            values.push_back(state[i]);
    }
    return json;
}

} // namespace switchplane
