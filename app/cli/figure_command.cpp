// `switchplane figure`: writes what the window would show.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/export/picture.h"
#include "app/window/language.h"
#include "app/window/launch.h"
#include "core/expr/error.h"
#include "core/scene/backdrop.h"
#include "core/study/zoom.h"

#include <QFileInfo>
#include <fmt/format.h>

namespace switchplane {
namespace {

struct FigureRequest : Request {
    std::string size;
    std::string dpi;
    std::string textSize;
    std::string time;
    std::string axes;
    std::array<std::string, 2> limits;
    std::string slice;
    std::string layout;
    std::string camera;
    std::string study;
    std::string plotted;
    std::string title;
    std::array<std::string, 2> labels;
    std::string logarithmic;
    bool grey = false;
    std::vector<std::string> panels;
    int columns = 0;
    std::string sweep;
    std::string language;
    std::vector<std::string> varied;
    std::vector<std::string> starts;
    std::vector<std::string> shown;
    std::vector<std::string> hidden;
};

Layer layerNamed(const std::string& name) {
    return static_cast<Layer>(choiceOf("layer", name, {layerNames.begin(), layerNames.end()}));
}

void applyArrangement(const FigureRequest& request, const ModelPtr& model, Settings& settings) {
    applyAxisFormulas(model, request.axes, settings);
    if (!request.layout.empty())
        settings.layout =
            static_cast<Layout>(choiceOf("layout", request.layout, {layoutNames.begin(), layoutNames.end()}));
    if (!settings.allows(settings.layout))
        throw InputError("--layout: '" + request.layout + "' needs more variables than the model has");
    applyLimits("--x-limits", request.limits[0], 0, settings);
    applyLimits("--y-limits", request.limits[1], 1, settings);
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
        settings.study.variable = choiceOf("variable", request.plotted, model.variables);
    dropZoomOfOtherAxes(model, saved, model, settings);
    // A range that is asked for is shown, even if it is the slider's own.
    if (!request.varied.empty())
        settings.studyZoom.clear();
}

void applyStyle(const FigureRequest& request, Settings& settings) {
    Styling& styling = settings.styling;
    styling.title = request.title.empty() ? styling.title : request.title;
    styling.isGrey = styling.isGrey || request.grey;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        styling.axisLabels.at(axis) =
            request.labels.at(axis).empty() ? styling.axisLabels.at(axis) : request.labels.at(axis);
        settings.section.logarithmic.at(axis) |= request.logarithmic.find(axis == 0 ? 'x' : 'y') != std::string::npos;
    }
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
    applySlice(model, request.slice, settings);
    if (!request.starts.empty())
        settings.seeds.clear();
    for (const std::string& start : request.starts)
        settings.seeds.push_back(
            {pointAt(stateOf(model, start, model.dimension() > 2 ? settings.section.base : Vector{}))});
    applyArrangement(request, workspace.model, settings);
    applyStudy(request, model, settings);
    applyStyle(request, settings);
    for (const std::string& name : request.shown)
        settings.layers.insert(layerNamed(name));
    for (const std::string& name : request.hidden)
        settings.layers.erase(layerNamed(name));
    return workspace;
}

/// Each panel is the same request with another preset, or with further values.
void addPanels(const FigureRequest& request, Workspace& workspace) {
    if (request.panels.size() > FigureOptions::mostPanels)
        throw InputError(fmt::format("--panel: a figure may have at most {} panels", FigureOptions::mostPanels));
    std::ostringstream discarded;
    workspace.panels.clear();
    for (const std::string& panel : request.panels) {
        FigureRequest own = request;
        (panel.find('=') == std::string::npos ? own.preset : own.assignments.emplace_back()) = panel;
        workspace.panels.push_back(workspaceFor(own, {discarded, discarded}).settings);
    }
    workspace.figure.columns = request.columns > 0 ? request.columns : request.panels.size() == 4 ? 2 : 3;
    if (request.size.empty())
        workspace.figure = sizedForPanels(workspace.figure, request.panels.size());
}

std::vector<std::string> writeFrames(const FigureRequest& request, Workspace workspace, FigureFormat format,
                                     Progress* progress) {
    const std::size_t count = applyVaried(*workspace.model, request.sweep, 0, workspace.settings);
    const Sweep sweep{workspace.settings.study.parameters[0], count > 0 ? count : 40};
    for (std::size_t frame = 0; frame < sweep.frames; ++frame) {
        const std::string path = sweep.pathOf(request.output, frame);
        request.checkSparesInput("-o", path);
        // Only a link can lead two of these names to one file.
        for (std::size_t other = 0; other < sweep.frames && QFileInfo(QFile::decodeName(path.c_str())).isSymLink();
             ++other)
            checkApart("-o", path, other == frame ? "" : sweep.pathOf(request.output, other));
    }
    std::vector<std::string> warnings;
    expectWork(progress, sweep.frames);
    for (std::size_t frame = 0; frame < sweep.frames; ++frame) {
        const Workspace shown = sweep.frameOf(workspace, frame);
        const Picture picture = pictureOf(shown, Subject::Portrait, Quality::Print);
        writeFile(sweep.pathOf(request.output, frame), figureFile(pageFor(picture.scene, shown.figure), shown, format));
        for (const std::string& warning : picture.warnings)
            warnings.push_back(fmt::format("frame {}: {}", frame + 1, warning));
        noteWork(progress);
    }
    return warnings;
}

std::vector<std::string> writePicture(const FigureRequest& request, const Workspace& workspace, FigureFormat format,
                                      Progress* progress) {
    const Subject portraits = workspace.panels.empty() ? Subject::Portrait : Subject::Panels;
    const Subject subject = hasStudyPlot(workspace.settings) ? Subject::Study : portraits;
    Picture picture = pictureOf(workspace, subject, Quality::Print, {}, progress);
    writeFile(request.output, figureFile(pageFor(picture.scene, workspace.figure), workspace, format));
    Settings bare = workspace.settings;
    bare.seeds.clear();
    bare.layers.clear();
    for (const std::string& name : request.shown) {
        if (const std::string reason =
                reasonAgainst(layerNamed(name), *computePortrait(workspace.model, bare, Quality::Draft));
            !reason.empty())
            picture.warnings.push_back(fmt::format("The layer '{}' is not drawn. {}", name, reason));
    }
    return picture.warnings;
}

void writeFigure(const FigureRequest& request, const Console& console) {
    const FigureFormat format = figureFormatOf(request.output);
    if (request.sweep.empty())
        request.checkSparesInput("-o", request.output);
    std::vector<std::string> warnings;
    withoutDisplay([&] {
        ProgressLine line(console.terminalBeside({request.output}), "figure");
        const Language language(QString::fromStdString(request.language.empty() ? "en" : request.language));
        // The picture's own warnings include those of loading.
        std::ostringstream discarded;
        Workspace workspace = workspaceFor(request, {discarded, discarded});
        if (!request.panels.empty())
            addPanels(request, workspace);
        checkFigure(workspace.figure, format);
        warnings = request.sweep.empty() ? writePicture(request, workspace, format, line.progress())
                                         : writeFrames(request, workspace, format, line.progress());
        warnings.insert(warnings.begin(), workspace.model->remarks.begin(), workspace.model->remarks.end());
    });
    for (const std::string& warning : warnings)
        console.warn(warning);
    if (request.json)
        console.print(Json{{"file", request.output}, {"warnings", warnings}});
}

void addStyleOptions(CLI::App& command, FigureRequest& request) {
    command.add_option("--title", request.title, "A title. Any text takes LaTeX between dollars")->type_name("TEXT");
    command.add_option("--x-label", request.labels[0], "In place of the variable's name")->type_name("TEXT");
    command.add_option("--y-label", request.labels[1], "In place of the variable's name")->type_name("TEXT");
    command.add_option("--log", request.logarithmic, "Logarithmic axes")
        ->check(CLI::IsMember({"x", "y", "xy"}))
        ->type_name("AXES");
    command.add_flag("--grey", request.grey, "No colour");
    command.add_option("--language", request.language, "Of the legend and the model's words")
        ->check(CLI::IsMember({"en", "zh"}))
        ->type_name("CODE");
    CLI::Option* const panels =
        command.add_option("--panel", request.panels, "Add a panel with this preset, or with these values; may repeat")
            ->type_name("PRESET|a=1")
            ->allow_extra_args(false)
            ->excludes("--study");
    command.add_option("--columns", request.columns, "Panels in a row (default: 3)")
        ->check(CLI::Range(1, 12).description(""))
        ->type_name("N")
        ->needs(panels);
    command.add_option("--sweep", request.sweep, "Write N numbered frames along a parameter")
        ->type_name("p=LO:HI:N")
        ->excludes(panels)
        ->excludes("--study");
}

} // namespace

void addFigureCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<FigureRequest>();
    CLI::App* const command = addModelCommand(app, "figure", "Write the phase portrait", *request,
                                              "The figure, in one of " + figureSuffixes());
    command->get_option("--output")->required();
    command->add_option("--size", request->size, "Width and height in mm (default: 85x80, one column)")
        ->type_name("WxH");
    command->add_option("--dpi", request->dpi, "The resolution of a PNG (default: 600)")->type_name("N");
    command->add_option("--text-size", request->textSize, "In points (default: 8)")->type_name("PT");
    command->add_option("--from", request->starts, "A start, in place of the model's; may repeat")
        ->type_name("x=1,y=2")
        ->allow_extra_args(false);
    command->add_option("--time", request->time, "The time span of each orbit")->type_name("T");
    command
        ->add_option(
            "--axes", request->axes,
            "What to plot: variables, t, outputs, V, control or expressions; three variables give a view in space")
        ->type_name("x,y[,z]");
    command->add_option("--x-limits", request->limits[0], "The range of the horizontal axis")->type_name("LO:HI");
    command->add_option("--y-limits", request->limits[1], "The range of the vertical axis")->type_name("LO:HI");
    command->add_option("--slice", request->slice, "Values of the variables that are on no axis")->type_name("z=1,...");
    command->add_option("--layout", request->layout, fmt::format("One of: {}", fmt::join(layoutNames, ", ")))
        ->type_name("NAME");
    command->add_option("--camera", request->camera, "Azimuth and elevation in degrees, for the view in space")
        ->type_name("AZ,EL");
    const std::vector<std::string> studyNames = choiceNames();
    command
        ->add_option(
            "--study", request->study,
            fmt::format("Draw this in place of the portrait: {}", fmt::join(std::span(studyNames).subspan(1), ", ")))
        ->type_name("NAME");
    command->add_option("--vary", request->varied, "A parameter of the study, and its range")
        ->type_name("p=LO:HI")
        ->allow_extra_args(false);
    command->add_option("--plot", request->plotted, "The variable that a bifurcation diagram shows")->type_name("x");
    command->add_option("--show", request->shown, fmt::format("Add layers: {}", fmt::join(layerNames, ", ")))
        ->type_name("A,B")
        ->delimiter(',')
        ->allow_extra_args(false);
    command->add_option("--hide", request->hidden, "Leave out layers")
        ->type_name("A,B")
        ->delimiter(',')
        ->allow_extra_args(false);
    addStyleOptions(*command, *request);
    command->callback([request, &console] { writeFigure(*request, console); });
}

} // namespace switchplane
