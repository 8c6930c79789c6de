// `switchplane figure`: writes what the window would show.
#include "app/export/figure.h"
#include "app/cli/command.h"
#include "app/document/files.h"
#include "app/window/launch.h"
#include "core/expr/error.h"
#include "core/scene/backdrop.h"
#include "core/study/study.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

struct FigureRequest : Request {
    std::string size;
    std::string dpi;
    std::string textSize;
    std::string time;
    std::string axes;
    std::string slice;
    std::string layout;
    std::string camera;
    std::string study;
    std::string plotted;
    std::vector<std::string> varied;
    std::vector<std::string> starts;
    std::vector<std::string> shown;
    std::vector<std::string> hidden;
};

Layer layerNamed(const std::string& name) {
    return static_cast<Layer>(choiceOf("layer", name, {layerNames.begin(), layerNames.end()}));
}

void applyArrangement(const FigureRequest& request, const Model& model, Settings& settings) {
    applyAxes(model, request.axes, settings);
    applySlice(model, request.slice, settings);
    if (!request.layout.empty())
        settings.layout =
            static_cast<Layout>(choiceOf("layout", request.layout, {layoutNames.begin(), layoutNames.end()}));
    if (!settings.allows(settings.layout))
        throw InputError("--layout: '" + request.layout + "' needs more variables than the model has");
    if (!request.camera.empty()) {
        const auto [azimuth, elevation] = pairOf("--camera", request.camera, ',', {-360, 360});
        settings.camera = {settings.camera.axis, azimuth, std::clamp(elevation, -90.0, 90.0)};
    }
}

void applyStudy(const FigureRequest& request, const Model& model, Settings& settings) {
    Study& study = settings.study;
    settings.open(static_cast<Study::Kind>(
        request.study.empty() ? 0 : choiceOf("study", request.study, {studyNames.begin(), studyNames.end()})));
    if (request.varied.size() > settings.variedCount())
        throw InputError(fmt::format("--vary: this figure varies {} parameters", settings.variedCount()));
    for (std::size_t axis = 0; axis < request.varied.size(); ++axis)
        applyVaried(model, request.varied[axis], axis, settings);
    if (!request.plotted.empty())
        study.variable = choiceOf("variable", request.plotted, model.variables);
}

Workspace workspaceFor(const FigureRequest& request, const Console& console) {
    Workspace workspace = request.load(console);
    const Model& model = *workspace.model;
    Settings& settings = workspace.settings;
    FigureOptions& figure = workspace.figure;
    if (!request.size.empty()) {
        const auto [width, height] = pairOf("--size", request.size, 'x', FigureOptions::sideLimits);
        figure.width = width;
        figure.height = height;
    }
    figure.dpi = request.dpi.empty() ? figure.dpi : numberOf("--dpi", request.dpi, FigureOptions::dpiLimits);
    if (!request.textSize.empty())
        figure.textSize = numberOf("--text-size", request.textSize, FigureOptions::textLimits);
    if (!request.time.empty())
        settings.setDuration(numberOf("--time", request.time, Settings::durationLimits));
    applyArrangement(request, model, settings);
    applyStudy(request, model, settings);
    if (!request.starts.empty())
        settings.seeds.clear();
    for (const std::string& start : request.starts)
        settings.seeds.push_back(
            {pointAt(stateOf(model, start, model.dimension() > 2 ? settings.section.base : Vector{}))});
    for (const std::string& name : request.shown)
        settings.layers.insert(layerNamed(name));
    for (const std::string& name : request.hidden)
        settings.layers.erase(layerNamed(name));
    return workspace;
}

void writeStudy(const FigureRequest& request, const Workspace& workspace, const Console& console) {
    const StudyResult result = computeStudy(workspace.model, workspace.settings);
    if (result.csv.empty())
        throw InputError("--study: " + result.caveat);
    writeOutput(request.output, workspace.figure, [&] { return result.scene; }, {});
    if (!result.caveat.empty())
        console.warn(result.caveat);
    if (request.json)
        console.print(
            Json{{"file", request.output}, {"warnings", std::vector(result.caveat.empty() ? 0 : 1, result.caveat)}});
}

void writeFigure(const FigureRequest& request, const Console& console) {
    const FigureFormat format = figureFormatOf(request.output);
    const Workspace workspace = workspaceFor(request, console);
    checkFigure(workspace.figure, format);
    if (const Study::Kind kind = workspace.settings.study.kind;
        kind != Study::Kind::None && kind != Study::Kind::Lyapunov)
        return writeStudy(request, workspace, console);
    const PortraitPtr portrait = computePortrait(workspace.model, workspace.settings, Quality::Print);
    withoutDisplay([&] { writeFile(request.output, renderFigure(portrait->scene, workspace.figure, format)()); });
    std::vector<std::string> warnings;
    for (const RichText& warning : portrait->warnings)
        warnings.push_back(plainText(warning));
    for (const std::string& name : request.shown) {
        if (const std::string reason = reasonAgainst(layerNamed(name), *portrait); !reason.empty())
            warnings.push_back(fmt::format("The layer '{}' is not drawn. {}", name, reason));
    }
    // The broken assumptions come first, and were reported on loading.
    for (std::size_t i = portrait->commentary.brokenAssumptions.size(); i < warnings.size(); ++i)
        console.warn(warnings[i]);
    if (request.json)
        console.print(Json{{"file", request.output}, {"warnings", warnings}});
}

} // namespace

void addFigureCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<FigureRequest>();
    CLI::App* const command =
        addModelCommand(app, "figure", "Write the phase portrait", *request, "The figure: .pdf, .svg or .png");
    command->get_option("--output")->required();
    command->add_option("--size", request->size, "Width and height in mm (default: 85x80, one column)")
        ->type_name("WxH");
    command->add_option("--dpi", request->dpi, "The resolution of a PNG (default: 600)")->type_name("N");
    command->add_option("--text-size", request->textSize, "In points (default: 8)")->type_name("PT");
    command->add_option("--from", request->starts, "A start, in place of the model's; may repeat")
        ->type_name("x=1,y=2")
        ->allow_extra_args(false);
    command->add_option("--time", request->time, "The time span of each orbit")->type_name("T");
    command->add_option("--axes", request->axes, "The coordinates to plot; three give a view in space")
        ->type_name("x,y[,z]");
    command->add_option("--slice", request->slice, "Values of the variables that are on no axis")->type_name("z=1,...");
    command->add_option("--layout", request->layout, "One of: " + CLI::detail::join(layoutNames, ", "))
        ->type_name("NAME");
    command->add_option("--camera", request->camera, "Azimuth and elevation in degrees, for the view in space")
        ->type_name("AZ,EL");
    command
        ->add_option("--study", request->study,
                     "Draw this in place of the portrait: " + CLI::detail::join(std::span(studyNames).subspan(1), ", "))
        ->type_name("NAME");
    command->add_option("--vary", request->varied, "A parameter of the study, and its range")
        ->type_name("p=LO:HI")
        ->allow_extra_args(false);
    command->add_option("--plot", request->plotted, "The variable that a bifurcation diagram shows")->type_name("x");
    command->add_option("--show", request->shown, "Add layers: " + CLI::detail::join(layerNames, ", "))
        ->type_name("A,B")
        ->delimiter(',')
        ->allow_extra_args(false);
    command->add_option("--hide", request->hidden, "Leave out layers")
        ->type_name("A,B")
        ->delimiter(',')
        ->allow_extra_args(false);
    command->callback([request, &console] { writeFigure(*request, console); });
}

} // namespace switchplane
