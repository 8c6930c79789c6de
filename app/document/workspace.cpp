#include "app/document/workspace.h"

#include "app/document/embedding.h"
#include "app/document/files.h"
#include "app/document/plane_file.h"
#include "core/import/load.h"
#include "core/model/edit.h"
#include "core/model/freeze.h"
#include "core/model/text_file.h"
#include "core/scene/carry_over.h"
#include "core/study/zoom.h"

#include <filesystem>

namespace switchplane {
namespace {

/// The picture keeps its frame, so that the frozen nullclines can be compared with the orbits of before.
Workspace withTextInSameFrame(const Workspace& workspace, const std::string& text) {
    Workspace result = withModel(workspace, parseEdit(text, workspace.model));
    keepFrame(*workspace.model, workspace.settings, *result.model, result.settings);
    return result;
}

} // namespace

Workspace workspaceFor(const ModelPtr& model, const std::string& preset) {
    Workspace workspace{model, settingsFor(*model, preset)};
    workspace.noteGiven(workspace.settings);
    return workspace;
}

Workspace withModel(Workspace workspace, const ModelPtr& edited) {
    std::map<std::string, std::pair<Opening, Opening>> openings;
    const auto openingsAt = [&](const std::string& preset) -> const std::pair<Opening, Opening>& {
        if (!openings.contains(preset))
            openings.try_emplace(preset, Opening(workspace.model, preset), Opening(edited, preset));
        return openings.at(preset);
    };
    const auto carried = [&](const Settings& settings) {
        const auto& [before, after] = openingsAt(settings.preset);
        Settings result = workspace.isBlank() ? after.settings : carriedOver(before, settings, after);
        dropZoomOfOtherAxes(*workspace.model, settings, *edited, result);
        return result;
    };
    workspace.noteGiven(openingsAt(workspace.settings.preset).second.settings);
    workspace.settings = carried(workspace.settings);
    for (Panel& panel : workspace.panels)
        panel.settings = carried(panel.settings);
    workspace.model = edited;
    workspace.draft.reset();
    return workspace;
}

Workspace withCoordinateFrozen(const Workspace& workspace, std::size_t coordinate, double value) {
    const Interval range = workspace.settings.view[coordinate].hull({value, value});
    Workspace frozen = withTextInSameFrame(
        workspace, withFrozen(workspace.model->source, coordinateName(*workspace.model, coordinate), value, range));
    frozen.settings.layers.insert(Layer::Nullclines);
    return frozen;
}

Workspace withParameterThawed(const Workspace& workspace, const std::string& name) {
    return withTextInSameFrame(workspace, withThawed(workspace.model->source, name));
}

bool isWorkspaceFile(const std::string& path) {
    const std::string suffix = suffixOf(path);
    return suffix == "plane" || canCarryWorkspace(suffix);
}

Workspace loadWorkspace(const std::string& pathOrName, const std::string& preset) {
    if (isWorkspaceFile(pathOrName)) {
        const std::string suffix = suffixOf(pathOrName);
        Workspace workspace =
            readPlane(suffix == "plane" ? readTextFile(pathOrName, largestPlane) : workspaceIn(pathOrName), pathOrName);
        // Saving must never write over a figure.
        workspace = withOrigin(std::move(workspace), suffix == "plane" ? pathOrName : "");
        if (!preset.empty())
            workspace.settings = settingsFor(*workspace.model, preset);
        return workspace;
    }
    const ModelPtr model = loadModel(pathOrName);
    std::error_code ignored;
    return withOrigin(workspaceFor(model, preset),
                      std::filesystem::is_regular_file(pathOrName, ignored) ? pathOrName : "");
}

Workspace withOrigin(Workspace workspace, const std::string& path) {
    std::error_code ignored;
    workspace.origin = nullptr;
    workspace.origin = std::make_shared<Origin>(
        Origin{path.empty() ? path : std::filesystem::absolute(path, ignored).string(), workspace});
    return workspace;
}

} // namespace switchplane
