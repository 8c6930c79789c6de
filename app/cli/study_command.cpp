// The subcommand of any study: loads the model, runs the study, and writes and prints what it returns.
#include "app/cli/command.h"
#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/export/report.h"
#include "app/window/language.h"
#include "app/window/launch.h"
#include "core/study/table.h"

namespace switchplane {
namespace {

struct StudyRequest : Request {
    StudyArguments arguments;
    std::string language = "en";
};

void writeReport(const std::string& path, const StudyJob& job, const Article& article, const Console& console) {
    const Report report = console.withProgress(
        "report", [&](Progress* progress) { return reportOf(job.model, job.settings, article, {}, progress); });
    withoutDisplay([&] {
        const ReportFile file = reportFile(report, path);
        writeFile(path, file.bytes);
        for (const std::string& warning : file.warnings)
            console.warn(warning);
    });
}

void answer(const Study& study, const StudyRequest& request, const Console& console) {
    request.checkOutput(study.display == Study::Display::SidePanel ? Writes::Data : Writes::DataOrFigure);
    Workspace workspace = request.load(console);
    const bool wantsReport = study.display == Study::Display::Article && isReportPath(request.output);
    StudyJob job{workspace.model, workspace.settings, request.arguments, isFigurePath(request.output) && !wantsReport};
    const StudyResult result = console.withProgress(study.name, [&](Progress* progress) {
        job.progress = progress;
        return runStudy(study, job);
    });
    if (wantsReport) {
        writeReport(request.output, job, *result.article, console);
    } else if (job.wantsScene) {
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

void answerInLanguage(const Study& study, const StudyRequest& request, const Console& console) {
    if (choiceOf("language", request.language, {"en", "zh"}) == 0)
        return answer(study, request, console);
    // Qt translates only within an application.
    withoutDisplay([&] {
        const Language language(QString::fromStdString(request.language));
        answer(study, request, console);
    });
}

} // namespace

void addStudyCommands(CLI::App& app, const Console& console) {
    for (const Study& study : studies()) {
        const auto request = std::make_shared<StudyRequest>();
        CLI::App* const command = addModelCommand(app, study.name, study.summary, *request, study.outputHelp);
        request->arguments.bindTo(*command, study.options);
        if (study.display != Study::Display::SidePanel)
            addWorkspaceFlag(*command, *request);
        if (study.display == Study::Display::Article)
            command->add_option("--language", request->language, "Of the text and the report (default: en)")
                ->type_name("en|zh");
        command->callback([&study, request, &console] { answerInLanguage(study, *request, console); });
    }
}

} // namespace switchplane
