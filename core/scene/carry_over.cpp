#include "core/scene/carry_over.h"

namespace switchplane {

Settings carriedOver(const Model& original, const Settings& settings, const Model& edited) {
    const bool keepsPreset = std::ranges::count(edited.presets, settings.preset, &Preset::name) > 0;
    Settings result = settingsFor(edited, keepsPreset ? settings.preset : "");
    const Settings fresh = settingsFor(original, settings.preset);
    const auto keep = [](auto& target, const auto& before, const auto& chosen) {
        if (target == before)
            target = chosen;
    };
    for (std::size_t i = 0; i < edited.parameters.size(); ++i) {
        const auto twin = std::ranges::find(original.parameters, edited.parameters[i].name, &Parameter::name);
        if (twin == original.parameters.end())
            continue;
        const auto k = static_cast<std::size_t>(twin - original.parameters.begin());
        keep(result.parameters[i], fresh.parameters[k], settings.parameters[k]);
        keep(result.ranges[i], fresh.ranges[k], settings.ranges[k]);
        result.ranges[i] = result.ranges[i].hull({result.parameters[i], result.parameters[i]});
    }
    for (std::size_t axis = 0; axis < 2 && !original.parameters.empty(); ++axis) {
        const auto twin = std::ranges::find(
            edited.parameters, original.parameters[settings.study.parameters.at(axis)].name, &Parameter::name);
        if (twin != edited.parameters.end())
            result.study.vary(axis, static_cast<std::size_t>(twin - edited.parameters.begin()));
    }
    result.study.kind = settings.study.kind;
    result.styling = settings.styling;
    keep(result.layers, fresh.layers, settings.layers);
    if (result.duration == fresh.duration)
        result.setDuration(settings.duration);
    if (edited.variables != original.variables)
        return result;
    const Setup& before = original.setupFor(settings.preset);
    const Setup& after = edited.setupFor(result.preset);
    if (after.starts == before.starts && settings.seeds != fresh.seeds)
        result.seeds = settings.seeds;
    if (after.view == before.view && settings.view != settings.home)
        result.view = settings.view;
    result.study.variable = settings.study.variable;
    keep(result.section.base, fresh.section.base, settings.section.base);
    if (edited.axes == original.axes) {
        result.section.axes = settings.section.axes;
        result.section.logarithmic = settings.section.logarithmic;
        result.layout = settings.layout;
        result.camera = settings.camera;
    }
    return result;
}

} // namespace switchplane
