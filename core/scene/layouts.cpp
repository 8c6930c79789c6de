#include "core/scene/layouts.h"

#include "core/expr/words.h"
#include "core/numeric/parallel.h"
#include "core/scene/global_layers.h"
#include "core/scene/markers.h"
#include "core/scene/orbit_curves.h"
#include "core/scene/quantity_plane.h"
#include "core/scene/space.h"
#include "core/scene/thresholds.h"
#include "core/scene/ticks.h"

namespace switchplane {
namespace {

constexpr std::size_t mostPanelVariables = 6;

/// The first few variables, among them those on the axes.
std::vector<std::size_t> panelVariables(const Settings& settings) {
    const std::size_t dimension = settings.home.size() - 1;
    std::set<std::size_t> chosen{settings.section.axes[0], settings.section.axes[1], settings.camera.axis};
    std::erase_if(chosen, [&](std::size_t i) { return i >= dimension; });
    for (std::size_t i = 0; i < dimension && chosen.size() < mostPanelVariables; ++i)
        chosen.insert(i);
    return {chosen.begin(), chosen.end()};
}

void fillPlane(const Portrait& portrait, const std::array<std::size_t, 2>& axes, Scene& scene) {
    const Settings& settings = portrait.settings;
    const bool isPlane = settings.layout == Layout::Plane;
    const Projector project = projectorOnto(isPlane ? settings.section : Section{axes, {}});
    scene.view = isPlane ? settings.rect() : Rect{settings.view[axes[0]], settings.view[axes[1]]};
    scene.logarithmic = isPlane ? settings.section.logarithmic : std::array<bool, 2>{};
    for (std::size_t i = 0; i < 2; ++i)
        scene.axisLabels.at(i) = isPlane ? typesetName(coordinateName(*portrait.model, axes.at(i)))
                                         : coordinateLabel(*portrait.model, settings, axes.at(i));
    scene.tracks.resize(settings.seeds.size());
    forEachInParallel(scene.tracks.size(), [&](std::size_t i) {
        scene.tracks[i] = orbitCurves(settings.seeds[i], portrait.solutions[i], project);
    });
    addGlobalCurves(portrait, project, scene);
    addMarkers(portrait, project, std::ranges::count(axes, portrait.model->dimension()) > 0, scene);
}

void fillQuantityPlane(Portrait& portrait) {
    const Settings& settings = portrait.settings;
    Scene& scene = portrait.scene;
    scene.view = settings.rect();
    scene.logarithmic = settings.section.logarithmic;
    scene.tracks.assign(settings.seeds.size(), {{NAN, NAN}, {}});
    try {
        const QuantityPlane plane(portrait);
        bool overTime = false;
        for (std::size_t axis = 0; axis < 2; ++axis) {
            scene.axisLabels.at(axis) = plane.labelOf(axis);
            overTime |= !settings.quantities.at(axis) && settings.section.axes.at(axis) == portrait.model->dimension();
        }
        forEachInParallel(scene.tracks.size(), [&](std::size_t i) { scene.tracks[i] = plane.trackOf(i); });
        addMarkers(portrait, plane.projector(), overTime, scene);
        // One turn of a cycle does not hold its own past.
        if (!plane.looksBack())
            addGlobalCurves(portrait, plane.projector(), scene);
        else if (!portrait.cycles.list.empty() || !portrait.separatrices.empty())
            portrait.warnings.push_back(
                prose(worded("Cycles and separatrices are not drawn against a delayed value.")));
    } catch (const InputError& error) {
        portrait.warnings.push_back(prose(worded("The quantity on an axis has no meaning here: {}", error.what())));
    }
}

/// Those of this variable that stay the same over time.
void addThresholdLines(const Portrait& portrait, std::size_t variable, Scene& panel) {
    const Model& model = *portrait.model;
    for (std::size_t k = 0; k < portrait.system->surfaceCount(); ++k) {
        const std::optional<Threshold> threshold = thresholdOf(portrait, k);
        if (!threshold || threshold->variable != variable ||
            model.graph.usesInputs({threshold->level}, 0, model.firstParameterInput()))
            continue;
        const double level = model.evaluate({threshold->level}, portrait.settings.parameters).front();
        panel.strokes.push_back({Ink::Crossing, {{{panel.view.x.lo, level}, {panel.view.x.hi, level}}}});
    }
}

void addPanels(Portrait& portrait) {
    const std::vector<std::size_t> variables = panelVariables(portrait.settings);
    const auto positionOf = [&](std::size_t variable) {
        return static_cast<int>(std::ranges::find(variables, variable) - variables.begin());
    };
    const bool pairs = portrait.settings.layout == Layout::Pairs;
    for (const auto& axes : panelAxes(portrait.settings)) {
        Scene& panel = portrait.scene.panels.emplace_back();
        fillPlane(portrait, axes, panel);
        if (!pairs && portrait.settings.shows(Layer::Switching))
            addThresholdLines(portrait, axes[1], panel);
        panel.cell = {positionOf(axes[1]) - (pairs ? 1 : 0), pairs ? positionOf(axes[0]) : 0};
        // Small panels have room for the names of attractors only.
        for (Marker& marker : panel.markers) {
            if (marker.symbol.stability != Stability::Stable)
                marker.label.clear();
        }
        if (axes[1] != variables.back())
            panel.axisLabels[0].clear();
        if (panel.cell[1] > 0)
            panel.axisLabels[1].clear();
    }
}

RichText sliceCaption(const Portrait& portrait, const std::vector<std::size_t>& shown, const std::string& target,
                      bool hasSlice) {
    constexpr std::size_t mostNamed = 4;
    const Model& model = *portrait.model;
    RichText fixed;
    std::size_t count = 0;
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        if (std::ranges::count(shown, i) > 0 || ++count > mostNamed)
            continue;
        fixed = fixed + prose(count > 1 ? ", " : "") +
                valueEquation(typesetName(model.variables[i]), portrait.settings.section.base[i], 4);
    }
    if (count == 0)
        return {};
    if (!hasSlice)
        return prose(target);
    return prose(target + " ") + prose(worded("All else is the slice ")) + fixed +
           prose(count > mostNamed ? ", …" : ".");
}

} // namespace

std::vector<std::array<std::size_t, 2>> panelAxes(const Settings& settings) {
    const std::vector<std::size_t> variables = panelVariables(settings);
    std::vector<std::array<std::size_t, 2>> result;
    for (std::size_t row = 0; row < variables.size(); ++row) {
        if (settings.layout == Layout::Time)
            result.push_back({settings.home.size() - 1, variables[row]});
        for (std::size_t column = 0; column < row && settings.layout == Layout::Pairs; ++column)
            result.push_back({variables[column], variables[row]});
    }
    return result;
}

void arrangeScene(Portrait& portrait) {
    const Settings& settings = portrait.settings;
    const auto [x, y] = settings.section.axes;
    Scene& scene = portrait.scene;
    if (settings.plotsQuantity()) {
        fillQuantityPlane(portrait);
    } else if (settings.layout == Layout::Plane) {
        addGlobalTints(portrait);
        const bool hasSlice = !scene.field.empty() || !scene.strokes.empty() || !scene.tints.empty();
        fillPlane(portrait, {x, y}, scene);
        scene.caption =
            sliceCaption(portrait, {x, y}, worded("Orbits and markers are projected onto this plane."), hasSlice);
    } else if (settings.layout == Layout::Space) {
        scene = spaceScene(portrait);
        const bool hasSlice = std::ranges::any_of(scene.strokes, [](const Stroke& stroke) {
            return stroke.ink == Ink::Surface || stroke.ink == Ink::SlidingSurface;
        });
        scene.caption = sliceCaption(portrait, {x, y, settings.camera.axis},
                                     worded("Orbits and markers are projected into this box."), hasSlice);
    } else {
        addPanels(portrait);
        scene.caption = settings.layout == Layout::Pairs ? prose(worded("Each panel is a projection. ")) : RichText{};
        if (portrait.model->dimension() > mostPanelVariables)
            scene.caption = scene.caption + prose(worded("{} of the {} variables are shown.", mostPanelVariables,
                                                         portrait.model->dimension()));
    }
    std::ranges::stable_sort(scene.strokes, {}, &Stroke::ink);
}

} // namespace switchplane
