// Loads the workspace that a subcommand's options ask for.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "core/expr/error.h"
#include "core/model/commentary.h"
#include "core/scene/backdrop.h"
#include "core/scene/fit_view.h"

namespace switchplane {

Workspace Request::load(const Console& console) const {
    Workspace workspace = loadWorkspace(file, preset);
    const Model& model = *workspace.model;
    Settings& settings = workspace.settings;
    for (const std::string& list : assignments) {
        for (const auto& [index, text] : namedValues("--set", list, model.parameterNames(), "parameter")) {
            const double value = numberOf("--set " + model.parameters[index].name, text);
            settings.parameters[index] = value;
            settings.ranges[index] = settings.ranges[index].hull({value, value});
        }
    }
    if (Setup setup = model.setupFor(settings.preset);
        setup.parameters != settings.parameters && suffixOf(file) != "plane") {
        setup.parameters = settings.parameters;
        std::ranges::copy(fittedView(model, setup), settings.home.begin());
        settings.view = settings.home;
    }
    applyView(model, view, settings);
    checkDelays(workspace);
    if (workspace.draft)
        console.warn("The workspace holds an unfinished edit; its last working equations are used.");
    for (const Claim* assumption : commentOn(model, settings.parameters).brokenAssumptions)
        console.warn(plainText(warningFor(*assumption)));
    return workspace;
}

void Request::checkDelays(const Workspace& workspace) const {
    try {
        workspace.model->checkDelays(workspace.settings.parameters, workspace.settings.duration);
    } catch (const TextError& error) {
        throw error.inFile(file);
    }
}

} // namespace switchplane
