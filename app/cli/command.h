// What the subcommands share: the options that all of them take, and the ways to read and print values.
#pragma once

#include "app/document/workspace.h"
#include "core/scene/portrait.h"

#include <CLI/CLI.hpp>
#include <nlohmann/json.hpp>

namespace switchplane {

using Json = nlohmann::ordered_json;
using Table = std::vector<std::vector<std::string>>;

struct Console {
    std::ostream& out;
    std::ostream& err;

    void print(const Json& json) const;
    /// In aligned columns.
    void print(const Table& table) const;
    void warn(const std::string& message) const;
};

/// Every method throws `InputError` for a bad value.
struct Request {
    /// The workspace after `--preset` and `--set`. Broken assumptions are reported.
    [[nodiscard]] Workspace load(const Console& console) const;
    /// Names the place in the file of a delay that these settings make negative.
    void checkDelays(const Workspace& workspace) const;

    std::string file;
    std::string preset;
    std::vector<std::string> assignments;
    std::string view;
    bool json = false;
    std::string output;
};

/// Adds a subcommand with the options of `request`, which must outlive it.
CLI::App* addModelCommand(CLI::App& app, const std::string& name, const std::string& summary, Request& request,
                          const std::string& outputHelp);
void addModelOptions(CLI::App& command, Request& request);

/// Cuts `a=1,b=2` into the position of each name in `known` and the text of its value.
[[nodiscard]] std::vector<std::pair<std::size_t, std::string>> namedValues(const std::string& option,
                                                                           const std::string& text,
                                                                           const std::vector<std::string>& known,
                                                                           const std::string& role);
[[nodiscard]] double numberOf(const std::string& option, const std::string& text,
                              Interval limits = {-HUGE_VAL, HUGE_VAL});
/// The two numbers of `256x256` or `0:16`.
[[nodiscard]] std::array<double, 2> pairOf(const std::string& option, const std::string& text, char separator,
                                           Interval limits);
/// Reads `--grid NxM`.
[[nodiscard]] std::array<std::size_t, 2> gridOf(const std::string& text);
/// Reads `--slice z=1,w=2`.
void applySlice(const Model& model, const std::string& text, Settings& settings);
/// Reads `--from`; a variable that is not named keeps its value in `defaults`, which may be empty.
[[nodiscard]] Vector stateOf(const Model& model, const std::string& text, const Vector& defaults);
/// Reads `--view S=0:45,I=0:14` into both the home view and the present one.
void applyView(const Model& model, const std::string& text, Settings& settings);

/// Reads `--vary p=LO:HI[:N]` into the study's axis and the slider's range. Returns N, or zero if it is not given.
std::size_t applyVaried(const Model& model, const std::string& text, std::size_t axis, Settings& settings);
/// Where the file gives no view, makes the fitted one hold the equilibria along the first `count` varied ranges.
void widenForVaried(const Model& model, std::size_t count, Settings& settings);
/// Reads `--axes x,y`; a third name asks for the view in space.
void applyAxes(const Model& model, const std::string& text, Settings& settings);
/// The position of `name` in `known`.
[[nodiscard]] std::size_t choiceOf(const std::string& role, const std::string& name,
                                   const std::vector<std::string>& known);

/// Adds the layer, and gives the portrait. Throws `InputError` if the layer has no meaning for it.
[[nodiscard]] PortraitPtr portraitWith(Layer layer, Workspace& workspace);

/// Writes a figure or a table, whichever the path's suffix asks for; nothing if the path is empty.
void writeOutput(const std::string& path, const Workspace& workspace, const std::function<Scene()>& scene,
                 const std::function<std::string()>& table);

[[nodiscard]] Json stateJson(const Model& model, const Vector& state);
[[nodiscard]] Json boxJson(const Model& model, const Box& box);
[[nodiscard]] std::vector<std::string> withNumbers(std::vector<std::string> row, const Vector& values);
[[nodiscard]] std::vector<std::string> joined(std::vector<std::string> row, const std::vector<std::string>& more);

void addOrbitCommand(CLI::App& app, const Console& console);
void addAnalyzeCommand(CLI::App& app, const Console& console);
void addFigureCommand(CLI::App& app, const Console& console);
void addBranchCommand(CLI::App& app, const Console& console);
void addCyclesCommand(CLI::App& app, const Console& console);
void addSeparatricesCommand(CLI::App& app, const Console& console);
void addBasinsCommand(CLI::App& app, const Console& console);
void addMapCommand(CLI::App& app, const Console& console);
void addLyapunovCommand(CLI::App& app, const Console& console);
void addModelsCommand(CLI::App& app, const Console& console);

} // namespace switchplane
