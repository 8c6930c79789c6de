#include "app/document/workspace.h"

#include "app/document/files.h"
#include "app/document/plane_file.h"
#include "core/import/load.h"
#include "core/model/text_file.h"

#include <filesystem>

namespace switchplane {

Workspace loadWorkspace(const std::string& pathOrName, const std::string& preset) {
    if (suffixOf(pathOrName) == "plane") {
        Workspace workspace = readPlane(readTextFile(pathOrName, largestPlane), pathOrName);
        if (!preset.empty())
            workspace.settings = settingsFor(*workspace.model, preset);
        return withOrigin(std::move(workspace), pathOrName);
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
