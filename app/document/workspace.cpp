#include "app/document/workspace.h"

#include "core/import/load.h"

namespace switchplane {

Workspace loadWorkspace(const std::string& pathOrName, const std::string& preset) {
    const ModelPtr model = loadModel(pathOrName);
    return {model, settingsFor(*model, preset)};
}

} // namespace switchplane
