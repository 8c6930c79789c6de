// The subcommand of any study: loads the model, runs the study, and writes and prints what it returns.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/window/launch.h"
#include "core/study/table.h"

namespace switchplane {
namespace {

struct StudyRequest : Request {
    StudyArguments arguments;
};

void answer(const Study& study, const StudyRequest& request, const Console& console) {
    request.checkOutput(study.display == Study::Display::SidePanel ? Writes::Data : Writes::DataOrFigure);
    Workspace workspace = request.load(console);
    StudyJob job{workspace.model, workspace.settings, request.arguments, isFigurePath(request.output)};
    const StudyResult result = console.withProgress(study.name, [&](Progress* progress) {
        job.progress = progress;
        return runStudy(study, job);
    });
    if (job.wantsScene) {
        workspace.model = job.model;
        workspace.settings = job.settings;
        const FigureFormat format = figureFormatOf(request.output);
        withoutDisplay([&] {
            const Page page = pageFor(result.scene, workspace.figure);
            writeFile(request.output, figureFile(page, workspace, format));
            for (const std::string& warning : page.warnings())
                console.warn(warning);
        });
    } else {
        writeData(request.output, result.json, result.csv);
    }
    console.out << (request.json ? result.json() : result.report());
    for (const std::string& caveat : result.caveats)
        console.warn(caveat);
}

} // namespace

void addStudyCommands(CLI::App& app, const Console& console) {
    for (const Study& study : studies()) {
        const auto request = std::make_shared<StudyRequest>();
        CLI::App* const command = addModelCommand(app, study.name, study.summary, *request, study.outputHelp);
        request->arguments.bindTo(*command, study.options);
        if (study.display != Study::Display::SidePanel)
            addWorkspaceFlag(*command, *request);
        command->callback([&study, request, &console] { answer(study, *request, console); });
    }
}

} // namespace switchplane
