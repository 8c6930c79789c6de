// The names and the help of the options of `switchplane figure`.
#include "app/cli/figure_request.h"
#include "core/expr/error.h"
#include "core/study/choice.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

void addViewOptions(CLI::App& command, FigureRequest& request) {
    command.add_option("--from", request.starts, "A start, in place of the model's; may repeat")
        ->type_name("x=1,y=2")
        ->allow_extra_args(false);
    command.add_option("--time", request.time, "The time span of each orbit")->type_name("T");
    command
        .add_option(
            "--axes", request.axes,
            "What to plot: variables, t, outputs, V, control or expressions; three variables give a view in space")
        ->type_name("x,y[,z]");
    command.add_option("--x-limits", request.limits[0], "The range of the horizontal axis")->type_name("LO:HI");
    command.add_option("--y-limits", request.limits[1], "The range of the vertical axis")->type_name("LO:HI");
    command.add_option("--slice", request.slice, "Values of the variables that are on no axis")->type_name("z=1,...");
    command.add_option("--layout", request.layout, fmt::format("One of: {}", fmt::join(layoutNames, ", ")))
        ->type_name("NAME");
    command.add_option("--camera", request.camera, "Azimuth and elevation in degrees, for the view in space")
        ->type_name("AZ,EL");
    const std::vector<std::string> studyNames = choiceNames();
    command
        .add_option(
            "--study", request.study,
            fmt::format("Draw this in place of the portrait: {}", fmt::join(std::span(studyNames).subspan(1), ", ")))
        ->type_name("NAME");
    command.add_option("--vary", request.varied, "A parameter of the study, and its range")
        ->type_name("p=LO:HI")
        ->allow_extra_args(false);
    command
        .add_option("--plot", request.plotted, "What a bifurcation diagram shows: a variable, or the cycles' period")
        ->type_name("x|period");
    command
        .add_option("--colour,--color", request.colouring,
                    "Colour a map by its attractors, or by real and virtual equilibria")
        ->type_name("attractors|equilibria");
    command
        .add_option("--series", request.series,
                    "Draw these against time in place of the portrait, or all; a semicolon begins a new plot")
        ->type_name("S,I;V")
        ->excludes("--study")
        ->excludes("--axes")
        ->excludes("--layout");
    command.add_option("--orbit", request.orbit, "The orbit of the time series (default: 1)")
        ->check(CLI::Range(1, 100'000).description(""))
        ->type_name("N");
    command.add_option("--show", request.shown, fmt::format("Add layers: {}", fmt::join(layerNames, ", ")))
        ->type_name("A,B")
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_option("--hide", request.hidden, "Leave out layers")
        ->type_name("A,B")
        ->delimiter(',')
        ->allow_extra_args(false);
}

void addWordOptions(CLI::App& command, FigureRequest& request) {
    command.add_option("--title", request.title, "A title. Any text takes LaTeX between dollars")->type_name("TEXT");
    command.add_option("--x-label", request.labels[0], "In place of the variable's name")->type_name("TEXT");
    command.add_option("--y-label", request.labels[1], "In place of the variable's name")->type_name("TEXT");
    command.add_option("--z-label", request.thirdLabel, "The same for the upright axis in space")->type_name("TEXT");
    command.add_option("--log", request.logarithmic, "Logarithmic axes")
        ->check(CLI::IsMember({"x", "y", "xy"}))
        ->type_name("AXES");
    command.add_option("--text", request.texts, "Text, centred at this place; may repeat")
        ->type_name("X,Y:TEXT")
        ->allow_extra_args(false);
    command
        .add_option("--arrow", request.arrows,
                    "An arrow from the first place, where its text is, to the second; may repeat")
        ->type_name("X,Y:X,Y[:TEXT]")
        ->allow_extra_args(false);
    command.add_option("--inset", request.inset, "Magnify this box in an inset")->type_name("XLO:XHI,YLO:YHI");
    command
        .add_option("--inset-at", request.insetCentre, "The inset's middle, in shares of the axes from the lower left")
        ->type_name("X,Y")
        ->needs("--inset");
    command.add_option("--levels", request.levels, "Draw the level sets of V at these values")->type_name("A,B,...");
    command.add_flag("--no-level-values", request.hidesLevelValues, "Write no values on the level sets");
}

void addPageOptions(CLI::App& command, FigureRequest& request) {
    command.add_option("--size", request.size, "Width and height in mm (default: 85x80, one column)")->type_name("WxH");
    command.add_option("--dpi", request.dpi, "For PNG and TIFF (default: 600), or GIF (200)")->type_name("N");
    command.add_option("--text-size", request.textSize, "In points (default: 8)")->type_name("PT");
    command.add_option("--font", request.font, "serif, sans or an installed family, for all text")->type_name("NAME");
    command.add_option("--line-width", request.lineWidth, "A factor on the width of every line")->type_name("F");
    command.add_option("--orbit-width", request.orbitWidth, "A further factor for orbits, cycles and branches")
        ->type_name("F");
    command.add_option("--legend", request.legend, fmt::format("One of: {}", fmt::join(legendPlaceNames, ", ")))
        ->type_name("PLACE");
    command.add_option("--legend-columns", request.legendColumns, "0 fits as many entries in a row as it can")
        ->check(CLI::Range(0, Appearance::mostLegendColumns).description(""))
        ->type_name("N");
    addWorkspaceFlag(command, request);
    command.add_flag("--grey,--gray", request.grey, "No colour");
    command.add_option("--language", request.language, "Of the legend and the model's words")
        ->check(CLI::IsMember({"en", "zh"}))
        ->type_name("CODE");
}

} // namespace

void addFigureOptions(CLI::App& command, FigureRequest& request) {
    addViewOptions(command, request);
    addWordOptions(command, request);
    addPageOptions(command, request);
    CLI::Option* const panels = command
                                    .add_option("--panel", request.panels,
                                                "Add a panel with this preset or these values, and then options of its "
                                                "own, as in 'fig1b --series V'; may repeat")
                                    ->type_name("PRESET|a=1")
                                    ->allow_extra_args(false)
                                    ->excludes("--study");
    command.add_option("--columns", request.columns, "Panels in a row (default: 3)")
        ->check(CLI::Range(1, 12).description(""))
        ->type_name("N")
        ->needs(panels);
    command.add_option("--sweep", request.sweep, "Write N frames along a parameter: numbered files, or one .gif")
        ->type_name("p=LO:HI:N")
        ->excludes(panels)
        ->excludes("--series")
        ->excludes("--study");
    command.add_option("--fps", request.frameRate, "Frames a second in a GIF (default: 10)")
        ->type_name("N")
        ->needs("--sweep");
}

FigureRequest panelRequest(FigureRequest request, const std::string& panel) {
    const std::size_t end = panel.starts_with("--") ? 0 : panel.find(" --");
    if (const std::string head = panel.substr(0, end); !head.empty() || end != 0)
        (head.find('=') == std::string::npos ? request.preset : request.assignments.emplace_back()) = head;
    if (end == std::string::npos)
        return request;
    CLI::App options;
    options.set_help_flag();
    addViewOptions(options, request);
    addWordOptions(options, request);
    std::vector<std::string> assignments;
    options.add_option("--set", assignments)->allow_extra_args(false);
    options.add_option("--view", request.view);
    try {
        options.parse(panel.substr(end));
    } catch (const CLI::ParseError& error) {
        throw InputError(fmt::format("--panel: in '{}': {}", panel, error.what()));
    }
    std::ranges::copy(assignments, std::back_inserter(request.assignments));
    if (!request.study.empty())
        request.series.clear();
    return request;
}

} // namespace switchplane
