#include "core/model/model.h"

#include "core/expr/error.h"
#include "core/expr/past.h"
#include "core/expr/tape.h"
#include "core/expr/words.h"

#include <fmt/core.h>

namespace switchplane {

std::vector<std::string> Model::parameterNames() const {
    std::vector<std::string> names;
    for (const Parameter& parameter : parameters)
        names.push_back(parameter.name);
    return names;
}

bool Model::hasHistory() const {
    return std::ranges::any_of(history, [](const auto& function) { return function.has_value(); });
}

std::vector<std::size_t> Model::delayParameters() const {
    Nodes times;
    std::ranges::transform(lags, std::back_inserter(times), &Lag::time);
    std::vector<std::size_t> found;
    for (const NodeId id : graph.reachable(times)) {
        if (graph[id].op == Op::Input && graph[id].inputIndex() >= firstParameterInput())
            found.push_back(graph[id].inputIndex() - firstParameterInput());
    }
    return found;
}

void Model::checkDelays(const Vector& values, double duration) const {
    constexpr int samples = 16;
    Vector inputs(firstParameterInput(), NAN);
    inputs.insert(inputs.end(), values.begin(), values.end());
    Nodes times;
    std::ranges::transform(lags, std::back_inserter(times), &Lag::time);
    const Tape tape(graph, times);
    for (int i = 0; i <= samples; ++i) {
        const double now = inputs[dimension()] = duration * i / samples;
        const Vector earlier = tape.values(inputs);
        for (std::size_t k = 0; k < lags.size(); ++k) {
            if (earlier[k] > now * (1 + 1e-12) && !graph.usesInputs({times[k]}, 0, dimension()))
                throw TextError(
                    lags[k].place,
                    worded("this delay is negative ({:.6g} at t = {:.6g}): an advanced argument asks for the future",
                           now - earlier[k], now));
        }
    }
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
    const std::string known =
        names.empty() ? worded("this model has none") : worded("this model has {}", quotedList(names));
    throw InputError(worded("unknown preset '{}'", preset) + " (" + known + ")" + suggestion(preset, names));
}

std::string Model::nameAt(const std::vector<Landmark>& landmarks, const Vector& state, const Vector& values,
                          const Vector& scale) const {
    const auto found = std::ranges::find_if(landmarks, [&](const Landmark& landmark) {
        return scaledDistance(state, evaluate(landmark.coordinates, values), scale) < 1e-7;
    });
    return found == landmarks.end() ? "" : found->name;
}

Nodes Model::bind(const Nodes& expressions, const Vector& values, Graph& target,
                  const std::map<std::size_t, std::size_t>& asInputs) const {
    return target.rewrite(graph, expressions, [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Input || node.inputIndex() < firstParameterInput())
            return std::nullopt;
        const std::size_t parameter = node.inputIndex() - firstParameterInput();
        const auto input = asInputs.find(parameter);
        return input != asInputs.end() ? target.input(input->second) : target.constant(values[parameter]);
    });
}

Vector Model::evaluate(const Nodes& expressions, const Vector& values) const {
    Vector inputs(firstParameterInput());
    inputs.insert(inputs.end(), values.begin(), values.end());
    return Tape(graph, expressions).values(inputs);
}

} // namespace switchplane
