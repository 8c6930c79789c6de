// What the subcommands share: the options that all of them take, and the ways to read and print values.
#pragma once

#include "app/cli/progress_line.h"
#include "app/document/workspace.h"
#include "core/scene/csv.h"
#include "core/study/common/json.h"
#include "core/study/common/option_values.h"
#include "core/study/common/report.h"

#include <CLI/CLI.hpp>

namespace switchplane {

struct Console {
    std::ostream& out;
    std::ostream& err;

    void print(const Json& json) const;
    void print(const Table& table) const;
    void warn(const std::string& message) const;
    /// For a `ProgressLine`: `err` if it is a terminal to which none of these paths leads, and otherwise null.
    [[nodiscard]] std::ostream* terminalBeside(const std::vector<std::string>& outputs) const;

    /// Returns `work(progress)`, and shows that progress meanwhile.
    template <typename Work>
    [[nodiscard]] auto withProgress(const std::string& label, Work work) const {
        ProgressLine line(terminalBeside({}), label);
        return work(line.progress());
    }
};

/// Data is CSV or JSON.
enum class Writes { Data, DataOrFigure };

/// Every method throws `InputError` for a bad value.
struct Request {
    /// The workspace after `--preset`, `--freeze` and `--set`. Broken assumptions are reported.
    [[nodiscard]] Workspace load(const Console& console) const;
    /// To be called before any work. Refuses a path that leads to the input, or whose suffix names another type.
    void checkOutput(Writes writes) const { checkOutput(writes, "-o", output); }
    void checkOutput(Writes writes, const std::string& option, const std::string& path) const;
    void checkSparesInput(const std::string& option, const std::string& path) const;

    std::string file;
    std::string preset;
    std::vector<std::string> assignments;
    std::string frozen;
    std::string view;
    bool json = false;
    std::string output;
    /// Whether a figure is to carry the workspace, if the user has said.
    std::optional<bool> carriesWorkspace;
};

/// Adds a subcommand with the options of `request`, which must outlive it.
CLI::App* addModelCommand(CLI::App& app, const std::string& name, const std::string& summary, Request& request,
                          const std::string& outputHelp);
void addModelOptions(CLI::App& command, Request& request);
void addWorkspaceFlag(CLI::App& command, Request& request);

/// Hands a table's text to the sink, whole or in pieces.
using TableWriter = std::function<void(const Csv::Sink&)>;
/// Writes JSON or CSV, as the path's suffix asks, and nothing if the path is empty.
void writeData(const std::string& path, const std::function<std::string()>& json, const TableWriter& table);
/// Throws `InputError` if one of two outputs would replace the other.
void checkApart(const std::string& option, const std::string& path, const std::string& other);
[[nodiscard]] bool isJsonPath(const std::string& path);

void addOrbitCommand(CLI::App& app, const Console& console);
void addFigureCommand(CLI::App& app, const Console& console);
/// One for each row of the table of studies.
void addStudyCommands(CLI::App& app, const Console& console);
void addModelsCommand(CLI::App& app, const Console& console);

} // namespace switchplane
