#include "core/model/model.h"

#include "core/expr/error.h"
#include "core/expr/tape.h"

namespace switchplane {

std::vector<std::string> Model::parameterNames() const {
    std::vector<std::string> names;
    for (const Parameter& parameter : parameters)
        names.push_back(parameter.name);
    return names;
}

const Setup& Model::setupFor(const std::string& preset) const {
    if (preset.empty())
        return setup;
    std::vector<std::string> names;
    for (const Preset& candidate : presets) {
        if (candidate.name == preset)
            return candidate.setup;
        names.push_back(candidate.name);
    }
    const std::string known = names.empty() ? "this model has none" : "this model has " + quotedList(names);
    throw InputError("unknown preset '" + preset + "' (" + known + ")" + suggestion(preset, names));
}

Nodes Model::bind(const Nodes& expressions, const Vector& values, Graph& target) const {
    return target.rewrite(graph, expressions, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Input || node.inputIndex() < firstParameterInput())
            return std::nullopt;
        return target.constant(values[node.inputIndex() - firstParameterInput()]);
    });
}

Vector Model::evaluate(const Nodes& expressions, const Vector& values) const {
    Vector inputs(firstParameterInput());
    inputs.insert(inputs.end(), values.begin(), values.end());
    return Tape(graph, expressions).values(inputs);
}

} // namespace switchplane
