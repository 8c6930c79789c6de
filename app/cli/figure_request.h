// The options of `switchplane figure`, and the workspace that they describe.
#pragma once

#include "app/cli/command.h"
#include "app/export/picture.h"

namespace switchplane {

/// The options as they were typed.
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
    std::string colouring;
    std::string series;
    std::size_t orbit = 0;
    std::string title;
    std::array<std::string, 2> labels;
    std::string thirdLabel;
    std::string logarithmic;
    std::vector<std::string> texts;
    std::vector<std::string> arrows;
    std::string inset;
    std::string insetCentre;
    bool grey = false;
    std::string lineWidth;
    std::string orbitWidth;
    std::string font;
    std::string legend;
    /// Negative if not given.
    int legendColumns = -1;
    std::string levels;
    bool hidesLevelValues = false;
    std::vector<std::string> panels;
    int columns = 0;
    std::string sweep;
    std::string frameRate;
    std::string language;
    std::vector<std::string> varied;
    std::vector<std::string> starts;
    std::vector<std::string> shown;
    std::vector<std::string> hidden;
};

void addFigureOptions(CLI::App& command, FigureRequest& request);

/// These throw `InputError` for a bad value.
[[nodiscard]] Workspace figureWorkspace(const FigureRequest& request);
[[nodiscard]] Layer layerNamed(const std::string& name);

/// Those that `--show` names, or another option implies.
[[nodiscard]] std::vector<std::string> shownLayers(const FigureRequest& request);

/// The options for words and looks. The settings have their axes and their study already.
void applyStyle(const FigureRequest& request, const Model& model, Settings& settings);

/// What the request asks for in these settings, its panels aside.
[[nodiscard]] Subject subjectOf(const FigureRequest& request, const Settings& settings);

/// The request as one `--panel` changes it: with another preset or further values, and then any options of its own.
[[nodiscard]] FigureRequest panelRequest(FigureRequest request, const std::string& panel);

} // namespace switchplane
