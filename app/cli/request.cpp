// Loads the workspace that a subcommand's options ask for.
#include "app/cli/command.h"
#include "core/model/commentary.h"
#include "core/scene/backdrop.h"

namespace switchplane {

Workspace Request::load(const Console& console) const {
    Workspace workspace = loadWorkspace(file, preset);
    const Model& model = *workspace.model;
    Settings& settings = workspace.settings;
    applyAssignments(model, assignments, settings);
    // A workspace's view is the user's own.
    if (!isWorkspaceFile(file))
        refitView(model, settings);
    applyView(model, view, settings);
    checkDelays(model, settings, file);
    for (const std::string& remark : model.remarks)
        console.warn(remark);
    if (const std::string warning = unvaluedWarning(model, settings); !warning.empty())
        console.warn(warning);
    if (workspace.draft)
        console.warn("The workspace holds an unfinished edit; its last working equations are used.");
    for (const Claim* assumption : commentOn(model, settings.parameters).brokenAssumptions)
        console.warn(plainText(warningFor(*assumption)));
    return workspace;
}

} // namespace switchplane
