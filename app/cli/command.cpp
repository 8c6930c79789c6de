#include "app/cli/command.h"

#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/window/launch.h"
#include "core/expr/error.h"
#include "core/expr/unicode.h"
#include "core/scene/backdrop.h"

#include <fmt/core.h>

namespace switchplane {

void Console::print(const Json& json) const {
    out << json.dump(2, ' ', false, Json::error_handler_t::replace) << '\n';
}

void Console::print(const Table& table) const {
    std::vector<std::size_t> widths;
    for (const auto& row : table) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], toCodePoints(row[i]).size());
    }
    for (const auto& row : table) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i)
            line += row[i] + std::string(widths[i] + 2 - toCodePoints(row[i]).size(), ' ');
        out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
    }
}

void Console::warn(const std::string& message) const {
    err << "warning: " << message << '\n';
}

void addModelOptions(CLI::App& command, Request& request) {
    command.add_option("FILE", request.file, "A .eqs, .ode or .plane file, or the name of a shipped model")
        ->type_name("");
    command.add_option("--preset", request.preset, "Begin with this preset of the model")->type_name("NAME");
    command.add_option("--set", request.assignments, "Set parameters")->type_name("a=1,b=2")->allow_extra_args(false);
}

CLI::App* addModelCommand(CLI::App& app, const std::string& name, const std::string& summary, Request& request,
                          const std::string& outputHelp) {
    CLI::App* const command = app.add_subcommand(name, summary);
    addModelOptions(*command, request);
    command->add_option("--view", request.view, "Replace ranges of the view")
        ->type_name("x=LO:HI,...");
    command->get_option("FILE")->required();
    command->add_flag("--json", request.json, "Print one JSON object");
    command->add_option("-o,--output", request.output, outputHelp)->type_name("PATH");
    return command;
}

Json stateJson(const Model& model, const Vector& state) {
    Json json = Json::object();
    for (std::size_t i = 0; i < model.dimension(); ++i)
        json[model.variables[i]] = state[i] + 0.0;
    return json;
}

std::vector<std::string> withNumbers(std::vector<std::string> row, const Vector& values) {
    for (const double value : values)
        row.push_back(fmt::format("{:.8g}", value + 0.0));
    return row;
}

std::vector<std::string> joined(std::vector<std::string> row, const std::vector<std::string>& more) {
    row.insert(row.end(), more.begin(), more.end());
    return row;
}

void writeOutput(const std::string& path, const Workspace& workspace, const std::function<Scene()>& scene,
                 const std::function<std::string()>& table) {
    if (isFigurePath(path))
        withoutDisplay(
            [&, drawn = scene()] { writeFile(path, renderFigure(drawn, workspace, figureFormatOf(path))()); });
    else if (!path.empty())
        writeFile(path, table());
}

PortraitPtr portraitWith(Layer layer, Workspace& workspace) {
    workspace.settings.layers.insert(layer);
    PortraitPtr portrait = computePortrait(workspace.model, workspace.settings, Quality::Print);
    if (const std::string reason = reasonAgainst(layer, *portrait); !reason.empty())
        throw InputError(reason);
    return portrait;
}

Json boxJson(const Model& model, const Box& box) {
    Json json = Json::object();
    for (std::size_t i = 0; i < model.dimension(); ++i)
        json[model.variables[i]] = {box[i].lo, box[i].hi};
    return json;
}

} // namespace switchplane
