#include "app/cli/command.h"

#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/window/launch.h"
#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/model/commentary.h"
#include "core/scene/fit_view.h"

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

Workspace Request::load(const Console& console) const {
    Workspace workspace = loadWorkspace(file, preset);
    const Model& model = *workspace.model;
    Settings& settings = workspace.settings;
    for (const std::string& list : assignments) {
        for (const auto& [index, text] : namedValues("--set", list, model.parameterNames(), "parameter")) {
            const double value = numberOf("--set " + model.parameters[index].name, text);
            settings.parameters[index] = value;
            settings.ranges[index] = settings.ranges[index].hull({value, value});
        }
    }
    if (Setup setup = model.setupFor(settings.preset);
        setup.parameters != settings.parameters && suffixOf(file) != "plane") {
        setup.parameters = settings.parameters;
        std::ranges::copy(fittedView(model, setup), settings.home.begin());
        settings.view = settings.home;
    }
    checkDelays(workspace);
    if (workspace.draft)
        console.warn("The workspace holds an unfinished edit; its last working equations are used.");
    for (const Claim* assumption : commentOn(model, settings.parameters).brokenAssumptions)
        console.warn(plainText(warningFor(*assumption)));
    return workspace;
}

void Request::checkDelays(const Workspace& workspace) const {
    try {
        workspace.model->checkDelays(workspace.settings.parameters, workspace.settings.duration);
    } catch (const TextError& error) {
        throw error.inFile(file);
    }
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
    command->get_option("FILE")->required();
    command->add_flag("--json", request.json, "Print one JSON object");
    command->add_option("-o,--output", request.output, outputHelp)->type_name("PATH");
    return command;
}

std::vector<std::pair<std::size_t, std::string>> namedValues(const std::string& option, const std::string& text,
                                                             const std::vector<std::string>& known,
                                                             const std::string& role) {
    std::vector<std::pair<std::size_t, std::string>> result;
    for (const std::string& item : CLI::detail::split(plainForm(text), ',')) {
        const std::size_t equals = item.find('=');
        if (equals == std::string::npos)
            throw InputError(fmt::format("{}: expected NAME=VALUE, but found '{}' in '{}'", option, item, text));
        const std::string name = CLI::detail::trim_copy(item.substr(0, equals));
        const auto index = static_cast<std::size_t>(std::ranges::find(known, name) - known.begin());
        if (const std::string hint = suggestion(name, known); index == known.size())
            throw InputError(
                fmt::format("{}: '{}' is not a {}{}", option, name, role,
                            hint.empty() && !known.empty() ? "; the model has " + quotedList(known) : hint));
        if (std::ranges::count(result, index, &std::pair<std::size_t, std::string>::first) > 0)
            throw InputError(fmt::format("{}: '{}' is given twice", option, name));
        result.emplace_back(index, item.substr(equals + 1));
    }
    return result;
}

double numberOf(const std::string& option, const std::string& text, Interval limits) {
    try {
        const double value = parseNumber(text);
        if (!limits.contains(value))
            throw InputError(fmt::format("'{}' is not between {} and {}", text, limits.lo, limits.hi));
        return value;
    } catch (const InputError& error) {
        throw InputError(option + ": " + error.what());
    }
}

std::array<double, 2> pairOf(const std::string& option, const std::string& text, char separator, Interval limits) {
    const std::size_t cut = text.find(separator);
    if (cut == std::string::npos)
        throw InputError(
            fmt::format("{}: expected two numbers joined by '{}', but found '{}'", option, separator, text));
    return {numberOf(option, text.substr(0, cut), limits), numberOf(option, text.substr(cut + 1), limits)};
}

Vector stateOf(const Model& model, const std::string& text, const Vector& defaults) {
    Vector state = defaults;
    state.resize(model.dimension(), NAN);
    if (!text.empty()) {
        for (const auto& [index, value] : namedValues("--from", text, model.variables, "variable"))
            state[index] = numberOf("--from " + model.variables[index], value);
    }
    for (std::size_t i = 0; i < state.size(); ++i) {
        if (std::isnan(state[i]))
            throw InputError(
                fmt::format("'{0}' has no starting value; give one with --from {0}=VALUE", model.variables[i]));
    }
    return state;
}

void applyView(const Model& model, const std::string& text, Settings& settings) {
    if (text.empty())
        return;
    for (const auto& [index, range] : namedValues("--view", text, joined(model.variables, {"t"}), "variable")) {
        const auto [low, high] = pairOf("--view", range, ':', {-1e150, 1e150});
        if (!(high - low > 1e-10 * std::abs(high) + 1e-150))
            throw InputError(
                fmt::format("--view: the range '{}' must rise from its first number to its second", range));
        settings.home[index] = settings.view[index] = {low, high};
    }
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

std::size_t choiceOf(const std::string& role, const std::string& name, const std::vector<std::string>& known) {
    const auto found = std::ranges::find(known, name);
    if (found == known.end())
        throw InputError("unknown " + role + " '" + name + "' (there are " + quotedList(known) + ")" +
                         suggestion(name, known));
    return static_cast<std::size_t>(found - known.begin());
}

void applyAxes(const Model& model, const std::string& text, Settings& settings) {
    if (text.empty())
        return;
    const std::vector<std::string> names = CLI::detail::split(plainForm(text), ',');
    if (names.size() < 2 || names.size() > 3 || std::set(names.begin(), names.end()).size() < names.size())
        throw InputError("--axes: expected two or three different names, but found '" + text + "'");
    for (std::size_t i = 0; i < names.size(); ++i)
        settings.setAxis(i, choiceOf("axis", names[i], joined(model.variables, {"t"})));
    settings.layout = names.size() == 3 ? Layout::Space : Layout::Plane;
}

std::size_t applyVaried(const Model& model, const std::string& text, std::size_t axis, Settings& settings) {
    const auto named = namedValues("--vary", text, model.parameterNames(), "parameter");
    const std::vector<std::string> parts = CLI::detail::split(named.empty() ? "" : named.front().second, ':');
    if (named.size() != 1 || parts.size() < 2 || parts.size() > 3)
        throw InputError("--vary: expected NAME=LO:HI, but found '" + text + "'");
    const Interval range{numberOf("--vary", parts[0], {-1e150, 1e150}), numberOf("--vary", parts[1], {-1e150, 1e150})};
    if (!(range.width() > 1e-10 * range.magnitude()))
        throw InputError("--vary: the range in '" + text + "' must rise from its first number to its second");
    const std::size_t parameter = named.front().first;
    for (const double end : {range.lo, range.hi}) {
        Vector values = settings.parameters;
        values[parameter] = end;
        try {
            model.checkDelays(values, settings.duration);
        } catch (const TextError& error) {
            throw InputError(fmt::format("--vary: at {} on line {}, {}", end, error.place.line, error.what()));
        }
    }
    settings.study.vary(axis, parameter);
    settings.ranges[parameter] = range;
    const double count = parts.size() == 3 ? numberOf("--vary", parts[2], {2, 4096}) : 0;
    if (count != std::floor(count))
        throw InputError("--vary: the count in '" + text + "' must be a whole number");
    return static_cast<std::size_t>(count);
}

void writeOutput(const std::string& path, const FigureOptions& figure, const std::function<Scene()>& scene,
                 const std::function<std::string()>& table) {
    if (isFigurePath(path))
        withoutDisplay([&] { writeFile(path, renderFigure(scene(), figure, figureFormatOf(path))()); });
    else if (!path.empty())
        writeFile(path, table());
}

void widenForVaried(const Model& model, std::size_t count, Settings& settings) {
    Setup setup = model.setupFor(settings.preset);
    for (std::size_t corner = 0; corner < 2 * count; ++corner) {
        setup.parameters = settings.parameters;
        for (std::size_t axis = 0; axis < count; ++axis) {
            const std::size_t parameter = settings.study.parameters.at(axis);
            setup.parameters[parameter] = settings.ranges[parameter].at(((corner >> axis) & 1U) == 0 ? 0.01 : 0.99);
        }
        const Box box = fittedView(model, setup);
        for (const std::size_t i : setup.unranged)
            settings.view[i] = settings.home[i] = settings.home[i].hull(box[i]);
    }
}

} // namespace switchplane
