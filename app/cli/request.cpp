// Loads the workspace that a subcommand's options ask for.
#include "app/cli/command.h"
#include "core/model/commentary.h"
#include "core/scene/backdrop.h"

namespace switchplane {
namespace {

Workspace withFreezing(Workspace workspace, const std::string& text) {
    const std::vector<std::string> names = joined(workspace.model->variables, {"t"});
    for (const auto& [index, number] : namedValues("--freeze", text, names, "variable")) {
        const double value = numberOf("--freeze " + names[index], number);
        const std::size_t coordinate = choiceOf("variable", names[index], joined(workspace.model->variables, {"t"}));
        try {
            workspace = withCoordinateFrozen(workspace, coordinate, value);
        } catch (const TextError& error) {
            throw InputError(std::string("--freeze: ") + error.what());
        }
    }
    return workspace;
}

} // namespace

Workspace Request::load(const Console& console) const {
    Workspace workspace = loadWorkspace(file, preset);
    const std::vector<std::string> remarks = workspace.model->remarks;
    if (!frozen.empty())
        workspace = withFreezing(std::move(workspace), frozen);
    const Model& model = *workspace.model;
    Settings& settings = workspace.settings;
    applyAssignments(model, assignments, settings);
    // A workspace's view is the user's own.
    if (!isWorkspaceFile(file))
        refitView(model, settings);
    applyView(model, view, settings);
    checkDelays(model, settings, file);
    for (const std::string& remark : remarks)
        console.warn(remark);
    if (const std::string warning = unvaluedWarning(model, settings); !warning.empty())
        console.warn(warning);
    if (workspace.draft)
        console.warn("The workspace holds an unfinished edit; its last working equations are used.");
    for (const Claim* assumption : commentOn(model, settings.parameters).brokenAssumptions)
        console.warn(plainText(warningFor(*assumption)));
    workspace.figure.carriesWorkspace = carriesWorkspace.value_or(workspace.figure.carriesWorkspace);
    return workspace;
}

} // namespace switchplane
