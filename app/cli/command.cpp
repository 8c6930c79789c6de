#include "app/cli/command.h"

#include "app/document/files.h"
#include "core/import/reader_table.h"

#include <fmt/format.h>
#include <iostream>
#include <unistd.h>

namespace switchplane {

void Console::print(const Json& json) const {
    out << textOf(json);
}

void Console::print(const Table& table) const {
    out << aligned(table);
}

void Console::warn(const std::string& message) const {
    err << "warning: " << message << '\n';
}

std::ostream* Console::terminalBeside(const std::vector<std::string>& outputs) const {
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    const bool isBackgroundJob = foreground > 0 && foreground != getpgrp();
    const auto sharesIt = [](const std::string& path) { return path == "/dev/tty" || isSameFile(path, "/dev/stderr"); };
    const bool isTerminal = &err == &std::cerr && isatty(STDERR_FILENO) != 0;
    return isTerminal && !isBackgroundJob && std::ranges::none_of(outputs, sharesIt) ? &err : nullptr;
}

void addModelOptions(CLI::App& command, Request& request) {
    const std::string files =
        fmt::format("A {} or .plane file, or the name of a shipped model", fmt::join(modelSuffixes(), ", "));
    command.add_option("FILE", request.file, files)->type_name("");
    command.add_option("--preset", request.preset, "Begin with this preset of the model")->type_name("NAME");
    command.add_option("--set", request.assignments, "Set parameters")->type_name("a=1,b=2")->allow_extra_args(false);
    command.add_option("--freeze", request.frozen, "Hold time or variables still, as parameters")->type_name("t=0,z=1");
}

void addWorkspaceFlag(CLI::App& command, Request& request) {
    command.add_flag_callback(
        "--no-workspace", [&request] { request.carriesWorkspace = false; },
        "Leave the model and its settings out of an SVG or PNG");
    command
        .add_flag_callback(
            "--workspace", [&request] { request.carriesWorkspace = true; },
            "Put them in, though a saved workspace says not to")
        ->excludes("--no-workspace");
}

CLI::App* addModelCommand(CLI::App& app, const std::string& name, const std::string& summary, Request& request,
                          const std::string& outputHelp) {
    CLI::App* const command = app.add_subcommand(name, summary);
    addModelOptions(*command, request);
    command->add_option("--view", request.view, "Replace ranges of the view")->type_name("x=LO:HI,...");
    command->get_option("FILE")->required();
    command->add_flag("--json", request.json, "Print one JSON object");
    command->add_option("-o,--output", request.output, outputHelp)->type_name("PATH");
    return command;
}

} // namespace switchplane
