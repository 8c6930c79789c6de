#include "app/document/workspace.h"

#include "app/document/embedding.h"
#include "app/document/files.h"
#include "app/document/plane_file.h"
#include "core/import/load.h"
#include "core/model/text_file.h"

#include <filesystem>

namespace switchplane {

Workspace loadWorkspace(const std::string& pathOrName, const std::string& preset) {
    if (const std::string suffix = suffixOf(pathOrName); suffix == "plane" || canCarryWorkspace(suffix)) {
        Workspace workspace =
            readPlane(suffix == "plane" ? readTextFile(pathOrName, largestPlane) : workspaceIn(pathOrName), pathOrName);
        if (!preset.empty())
            workspace.settings = settingsFor(*workspace.model, preset);
        // Saving must never write over a figure.
        return withOrigin(std::move(workspace), suffix == "plane" ? pathOrName : "");
    }
    const ModelPtr model = loadModel(pathOrName);
    std::error_code ignored;
    return withOrigin({model, settingsFor(*model, preset)},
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
