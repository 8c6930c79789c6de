#include "core/flow/lanes/family.h"

#include "core/flow/lanes/ensemble.h"
#include "core/model/model.h"

#include <stdexcept>

namespace switchplane {
namespace {

Model withParametersAsVariables(const Model& model, const Vector& values, const std::vector<std::size_t>& varied) {
    Model family;
    family.variables = model.variables;
    for (const std::size_t parameter : varied)
        family.variables.push_back(model.parameters[parameter].name);
    const auto renumber = [&](NodeId, const Node& node) -> std::optional<NodeId> {
        if (node.op != Op::Input || node.inputIndex() < model.dimension())
            return std::nullopt;
        if (node.inputIndex() == model.dimension())
            return family.graph.input(family.dimension());
        const std::size_t parameter = node.inputIndex() - model.firstParameterInput();
        const auto place = static_cast<std::size_t>(std::ranges::find(varied, parameter) - varied.begin());
        return place < varied.size() ? family.graph.input(model.dimension() + place)
                                     : family.graph.constant(values[parameter]);
    };
    family.rates = family.graph.rewrite(model.graph, model.rates, renumber);
    family.rates.resize(family.dimension(), Graph::zero);
    family.domain = family.graph.rewrite(model.graph, model.domain, renumber);
    return family;
}

} // namespace

std::vector<CarriedOrbit> carryInLanes(const Model& model, const std::vector<std::size_t>& varied, const Vector& scale,
                                       const std::vector<FamilyStart>& starts, const TraceOptions& options,
                                       const std::stop_token& stop) {
    std::vector<CarriedOrbit> ends;
    std::ranges::transform(starts, std::back_inserter(ends),
                           [](const FamilyStart& start) { return CarriedOrbit{start.state}; });
    if (starts.empty())
        return ends;
    // A parameter is exact, so no tolerance or radius may extend along it.
    constexpr double parameterScale = 1e-100;
    Vector familyScale = scale;
    familyScale.resize(scale.size() + varied.size(), parameterScale);
    const auto startOf = [&](std::size_t i) {
        Vector start = starts[i].state;
        for (const std::size_t parameter : varied)
            start.push_back((*starts[i].parameters)[parameter]);
        return start;
    };
    const auto keep = [&](std::size_t i, Orbit&& orbit) {
        orbit.endState.resize(scale.size());
        ends[i] = {std::move(orbit.endState), orbit.ending == Ending::ReachedTime};
    };
    std::optional<System> system;
    try {
        system.emplace(withParametersAsVariables(model, *starts.front().parameters, varied), Vector{}, familyScale);
    } catch (const std::length_error&) {
        // Conditions on the parameters are switches here, and may be too many.
        return ends;
    }
    traceAll(*system, {.count = starts.size(), .startOf = startOf, .finished = keep, .onlyLanes = true}, options, stop);
    return ends;
}

} // namespace switchplane
