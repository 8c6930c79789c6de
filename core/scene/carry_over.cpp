#include "core/scene/carry_over.h"

#include "core/model/signature.h"

#include <utility>

namespace switchplane {
namespace {

/// Takes the user's choice unless the new text or preset has changed the thing.
template <class Value>
void keep(Value& target, const Value& before, const Value& chosen) {
    if (target == before)
        target = chosen;
}

/// The given orbits, and then those of the user's that were not given before. One that starts alike takes the place.
std::vector<Seed> withOwnSeeds(std::vector<Seed> given, const std::vector<Seed>& own) {
    const auto givenCount = std::ssize(given);
    for (const Seed& seed : own) {
        const auto end = given.begin() + givenCount;
        const auto twin = std::find_if(given.begin(), end, [&](const Seed& other) { return other.startsLike(seed); });
        if (twin == end)
            given.push_back(seed);
        else
            *twin = seed;
    }
    return given;
}

std::vector<Seed> ownSeeds(const Settings& settings, const Settings& fresh) {
    std::vector<Seed> own = settings.seeds;
    std::erase_if(own, [&](const Seed& seed) { return std::ranges::count(fresh.seeds, seed) > 0; });
    return own;
}

/// The seeds in the edited model's variables. A new name in the place of a vanished one is that variable renamed;
/// any other starts where the slice lies. With no name in common this is another model, and none is left.
std::vector<Seed> inNewVariables(std::vector<Seed> seeds, const Model& original, const Model& edited,
                                 const Vector& slice) {
    const std::vector<std::string>& before = original.variables;
    const std::vector<std::string>& after = edited.variables;
    if (std::ranges::find_first_of(before, after) == before.end())
        return {};
    std::map<std::size_t, std::size_t> sources{{after.size(), before.size()}};
    for (std::size_t i = 0; i < after.size(); ++i) {
        if (const auto twin = std::ranges::find(before, after[i]); twin != before.end())
            sources[i] = static_cast<std::size_t>(twin - before.begin());
        else if (before.size() == after.size() && std::ranges::count(after, before[i]) == 0)
            sources[i] = i;
    }
    for (Seed& seed : seeds) {
        Vector point = slice;
        for (const auto& [index, source] : sources)
            point[index] = seed.point[source];
        seed.point = std::move(point);
    }
    return seeds;
}

void carryParameters(const Opening& opening, const Settings& settings, const Model& edited, Settings& result) {
    const Model& original = *opening.model;
    const Settings& fresh = opening.settings;
    for (std::size_t i = 0; i < edited.parameters.size(); ++i) {
        const auto twin = std::ranges::find(original.parameters, edited.parameters[i].name, &Parameter::name);
        if (twin == original.parameters.end())
            continue;
        const auto k = static_cast<std::size_t>(twin - original.parameters.begin());
        // An edit of the file's own value shows even under a preset that sets the parameter too.
        const double ownValue = edited.setup.parameters[i];
        const bool isRetyped =
            edited.parameters[i].hasValue && (!twin->hasValue || ownValue != original.setup.parameters[k]);
        keep(result.parameters[i], fresh.parameters[k], isRetyped ? ownValue : settings.parameters[k]);
        keep(result.ranges[i], fresh.ranges[k], settings.ranges[k]);
        result.ranges[i] = result.ranges[i].hull({result.parameters[i], result.parameters[i]});
    }
    for (std::size_t axis = 0; axis < 2 && !original.parameters.empty(); ++axis) {
        const auto twin = std::ranges::find(
            edited.parameters, original.parameters[settings.study.parameters.at(axis)].name, &Parameter::name);
        if (twin != edited.parameters.end())
            result.study.vary(axis, static_cast<std::size_t>(twin - edited.parameters.begin()));
    }
}

/// The infected variables go by name. New infections go by their places among the terms, which an edit may move.
void carryInfections(const Model& original, const StudyChoice& choice, const Model& edited, StudyChoice& result) {
    for (const std::size_t variable : choice.infected) {
        if (const auto twin = std::ranges::find(edited.variables, original.variables[variable]);
            twin != edited.variables.end())
            result.infected.push_back(static_cast<std::size_t>(twin - edited.variables.begin()));
    }
    if (!choice.newInfections.empty() && edited.variables == original.variables && haveSameEquations(original, edited))
        result.newInfections = choice.newInfections;
}

/// Each goes to the axis that shows the same variable or quantity, if any does.
void carryAxisLabels(const Model& original, const Settings& settings, const Model& edited, Settings& result) {
    const auto nameOn = [](const Model& model, const Settings& own, std::size_t axis) {
        if (axis < own.quantities.size())
            return own.quantities.at(axis) ? own.quantities.at(axis)->formula
                                           : coordinateName(model, own.section.axes.at(axis));
        return coordinateName(model, own.camera.axis);
    };
    std::map<std::string, std::string> labels;
    for (std::size_t axis = 0; axis < settings.styling.axisLabels.size(); ++axis)
        labels.emplace(nameOn(original, settings, axis), settings.styling.axisLabels.at(axis));
    for (std::size_t axis = 0; axis < result.styling.axisLabels.size(); ++axis)
        result.styling.axisLabels.at(axis) = std::exchange(labels[nameOn(edited, result, axis)], "");
}

} // namespace

Opening::Opening(ModelPtr opened, const std::string& preset)
    : model(std::move(opened)),
      settings(settingsFor(*model, std::ranges::count(model->presets, preset, &Preset::name) > 0 ? preset : "")) {}

Settings carriedOver(const Opening& original, const Settings& settings, const Opening& edited) {
    const Settings& fresh = original.settings;
    Settings result = edited.settings;
    carryParameters(original, settings, *edited.model, result);
    result.study.name = settings.study.name;
    result.study.showsPeriod = settings.study.showsPeriod;
    result.study.coloursByEquilibria = settings.study.coloursByEquilibria;
    carryInfections(*original.model, settings.study, *edited.model, result.study);
    result.studyZoom = settings.studyZoom;
    result.series = settings.series;
    result.styling = settings.styling;
    keep(result.layers, fresh.layers, settings.layers);
    if (result.duration == fresh.duration)
        result.setDuration(settings.duration);
    const Setup& before = original.model->setupFor(settings.preset);
    const Setup& after = edited.model->setupFor(result.preset);
    const bool sameVariables = edited.model->variables == original.model->variables;
    if (sameVariables && after.starts == before.starts && settings.seeds != fresh.seeds)
        result.seeds = settings.seeds;
    else
        result.seeds = withOwnSeeds(result.seeds, inNewVariables(ownSeeds(settings, fresh), *original.model,
                                                                 *edited.model, edited.settings.section.base));
    if (!sameVariables) {
        carryAxisLabels(*original.model, settings, *edited.model, result);
        return result;
    }
    if (after.view == before.view && settings.view != settings.home)
        result.view = settings.view;
    result.study.variable = settings.study.variable;
    keep(result.section.base, fresh.section.base, settings.section.base);
    if (edited.model->axes == original.model->axes) {
        result.section.axes = settings.section.axes;
        result.section.logarithmic = settings.section.logarithmic;
        result.quantities = settings.quantities;
        result.layout = settings.layout;
        result.camera = settings.camera;
    }
    carryAxisLabels(*original.model, settings, *edited.model, result);
    return result;
}

void keepFrame(const Model& original, const Settings& settings, const Model& edited, Settings& result) {
    std::map<std::size_t, std::size_t> twins{{original.dimension(), edited.dimension()}};
    for (std::size_t i = 0; i < original.dimension(); ++i) {
        const auto twin = std::ranges::find(edited.variables, original.variables[i]);
        if (twin == edited.variables.end())
            continue;
        twins[i] = static_cast<std::size_t>(twin - edited.variables.begin());
        result.view[twins[i]] = settings.view[i];
    }
    result.seeds = inNewVariables(settings.seeds, original, edited, result.section.base);
    for (std::size_t i = 0; i < edited.parameters.size(); ++i) {
        const auto twin = std::ranges::find(original.parameters, edited.parameters[i].name, &Parameter::name);
        if (twin != original.parameters.end())
            result.ranges[i] = settings.ranges[static_cast<std::size_t>(twin - original.parameters.begin())];
    }
    const auto [x, y] = settings.section.axes;
    if (!twins.contains(x) || !twins.contains(y))
        return;
    result.setAxis(0, twins[x]);
    result.setAxis(1, twins[y]);
    result.quantities = settings.quantities;
    result.section.logarithmic = settings.section.logarithmic;
    result.layout = settings.layout == Layout::Plane ? Layout::Plane : result.layout;
    carryAxisLabels(original, settings, edited, result);
}

Settings withPreset(const Opening& present, const Settings& settings, const Opening& chosen) {
    const Settings& fresh = present.settings;
    Settings result = chosen.settings;
    result.seeds = result.seeds == fresh.seeds ? settings.seeds : withOwnSeeds(result.seeds, ownSeeds(settings, fresh));
    for (std::size_t i = 0; i < result.ranges.size(); ++i) {
        if (settings.ranges[i] != fresh.ranges[i])
            result.ranges[i] = settings.ranges[i].hull({result.parameters[i], result.parameters[i]});
    }
    if (result.duration == fresh.duration)
        result.setDuration(settings.duration);
    keep(result.section.base, fresh.section.base, settings.section.base);
    result.section.axes = settings.section.axes;
    result.section.logarithmic = settings.section.logarithmic;
    result.quantities = settings.quantities;
    result.layers = settings.layers;
    result.layout = settings.layout;
    result.camera = settings.camera;
    result.study = settings.study;
    result.studyZoom = settings.studyZoom;
    result.series = settings.series;
    result.styling = settings.styling;
    return result;
}

} // namespace switchplane
