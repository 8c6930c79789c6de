#include "app/cli/figure_request.h"

#include "app/export/figure_format.h"
#include "core/expr/error.h"
#include "core/study/diagram/diagram_frame.h"
#include "core/study/zoom.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

void applyArrangement(const FigureRequest& request, const ModelPtr& model, Settings& settings) {
    applyAxisFormulas(model, request.axes, settings);
    if (!request.layout.empty())
        settings.layout =
            static_cast<Layout>(choiceOf("layout", request.layout, {layoutNames.begin(), layoutNames.end()}));
    if (!settings.allows(settings.layout))
        throw InputError("--layout: '" + request.layout + "' needs more variables than the model has");
    if (request.series.empty()) {
        applyLimits("--x-limits", request.limits[0], 0, settings);
        applyLimits("--y-limits", request.limits[1], 1, settings);
    }
    if (!request.camera.empty()) {
        const auto [azimuth, elevation] = pairOf("--camera", request.camera, ',', {-360, 360});
        settings.camera = {settings.camera.axis, azimuth, std::clamp(elevation, -90.0, 90.0)};
    }
}

void applyStudy(const FigureRequest& request, const Model& model, Settings& settings) {
    const std::vector<std::string> names = choiceNames();
    const Settings saved = settings;
    settings.study.close();
    if (!request.study.empty())
        settings.study.name = names[choiceOf("study", request.study, names)];
    if (const Study* const study = chosenStudy(settings))
        study->open(settings);
    if (request.varied.size() > variedCount(settings))
        throw InputError(fmt::format("--vary: this figure varies {} parameters", variedCount(settings)));
    for (std::size_t axis = 0; axis < request.varied.size(); ++axis)
        applyVaried(model, request.varied[axis], axis, settings);
    if (!request.plotted.empty())
        applyPlotted(model, request.plotted, settings.study);
    if (!request.colouring.empty() && !hasColourings(settings))
        throw InputError("--colour: only a map has colourings; add --study map");
    if (!request.colouring.empty())
        settings.study.coloursByEquilibria =
            choiceOf("colouring", request.colouring, {colouringNames.begin(), colouringNames.end()}) == 1;
    dropZoomOfOtherAxes(model, saved, model, settings);
    // A range that is asked for is shown, even if it is the slider's own.
    if (!request.varied.empty())
        settings.studyZoom.clear();
}

void applySeries(const FigureRequest& request, const Model& model, SeriesChoice& series) {
    if (request.series.empty() && request.orbit > 0)
        throw InputError("--orbit: it chooses the orbit of a time series, and needs --series");
    if (request.series.empty())
        return;
    const bool wantsAll = request.series == "all" && std::ranges::count(model.variables, "all") == 0;
    series.plots = wantsAll ? "" : request.series;
    series.seed = request.orbit > 0 ? request.orbit - 1 : series.seed;
    if (request.logarithmic.starts_with('x'))
        throw InputError("--log: the time axis of a time series is linear; use --log y, or --axes t,NAME");
    series.isLogarithmic |= request.logarithmic == "y";
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (!request.limits.at(axis).empty())
            series.limits.at(axis) = viewRangeOf(axis == 0 ? "--x-limits" : "--y-limits", request.limits.at(axis));
    }
    if (series.isLogarithmic && series.limits[1] && series.limits[1]->lo <= 0)
        throw InputError("--y-limits: a logarithmic axis must begin above zero");
}

void applyFigureOptions(const FigureRequest& request, FigureOptions& figure) {
    if (!request.size.empty()) {
        const auto [width, height] = pairOf("--size", request.size, 'x', FigureOptions::sideLimits);
        figure.width = width;
        figure.height = height;
    }
    double& dpi = figureFormatOf(request.output) == FigureFormat::Gif ? figure.animationDpi : figure.dpi;
    dpi = request.dpi.empty() ? dpi : numberOf("--dpi", request.dpi, FigureOptions::dpiLimits);
    if (!request.frameRate.empty())
        figure.framesPerSecond = numberOf("--fps", request.frameRate, FigureOptions::frameRateLimits);
    if (!request.textSize.empty())
        figure.textSize = numberOf("--text-size", request.textSize, FigureOptions::textLimits);
}

Workspace viewFor(const FigureRequest& request) {
    // The picture's own warnings include those of loading.
    std::ostringstream discarded;
    Workspace workspace = request.load({discarded, discarded});
    const Model& model = *workspace.model;
    Settings& settings = workspace.settings;
    if (!request.time.empty())
        settings.setDuration(numberOf("--time", request.time, Settings::durationLimits));
    applySlice(model, request.slice, settings);
    if (!request.starts.empty())
        settings.seeds.clear();
    for (const std::string& start : request.starts)
        settings.seeds.push_back(
            {pointAt(stateOf(model, start, model.dimension() > 2 ? settings.section.base : Vector{}))});
    applyArrangement(request, workspace.model, settings);
    applyStudy(request, model, settings);
    applySeries(request, model, settings.series);
    applyStyle(request, model, settings);
    for (const std::string& name : shownLayers(request))
        settings.layers.insert(layerNamed(name));
    for (const std::string& name : request.hidden)
        settings.layers.erase(layerNamed(name));
    return workspace;
}

void addPanels(const FigureRequest& request, Workspace& workspace) {
    if (request.panels.size() > FigureOptions::mostPanels)
        throw InputError(fmt::format("--panel: a figure may have at most {} panels", FigureOptions::mostPanels));
    workspace.panels.clear();
    for (const std::string& panel : request.panels) {
        const FigureRequest own = panelRequest(request, panel);
        const Settings settings = viewFor(own).settings;
        workspace.panels.push_back({settings, subjectOf(own, settings)});
    }
    workspace.figure.columns = request.columns > 0 ? request.columns : request.panels.size() == 4 ? 2 : 3;
    if (request.size.empty())
        workspace.figure = sizedForPanels(workspace.figure, request.panels.size());
}

} // namespace

Layer layerNamed(const std::string& name) {
    return static_cast<Layer>(choiceOf("layer", name, {layerNames.begin(), layerNames.end()}));
}

std::vector<std::string> shownLayers(const FigureRequest& request) {
    std::vector<std::string> names = request.shown;
    if (!request.levels.empty())
        names.emplace_back("levels");
    return names;
}

Subject subjectOf(const FigureRequest& request, const Settings& settings) {
    return !request.series.empty() ? Subject::Series : hasStudyPlot(settings) ? Subject::Study : Subject::Portrait;
}

Workspace figureWorkspace(const FigureRequest& request) {
    Workspace workspace = viewFor(request);
    applyFigureOptions(request, workspace.figure);
    if (!request.panels.empty())
        addPanels(request, workspace);
    return workspace;
}

} // namespace switchplane
