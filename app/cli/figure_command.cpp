// `switchplane figure`: writes what the window would show.
#include "app/cli/figure_request.h"
#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/export/picture.h"
#include "app/export/sweep.h"
#include "app/window/language.h"
#include "app/window/launch.h"
#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/scene/backdrop.h"
#include "core/study/zoom.h"

#include <QFileInfo>
#include <fmt/format.h>

namespace switchplane {
namespace {

std::vector<std::string> writeFrames(const FigureRequest& request, Workspace workspace, Progress* progress) {
    const std::size_t count = applyVaried(*workspace.model, request.sweep, 0, workspace.settings);
    const Sweep sweep{workspace.settings.study.parameters[0], count > 0 ? count : 40};
    for (std::size_t frame = 0; frame < sweep.frames; ++frame) {
        const std::string path = sweep.pathOf(request.output, frame);
        request.checkSparesInput("-o", path);
        // Only a link can lead two of these names to one file.
        for (std::size_t other = 0; other < sweep.frames && QFileInfo(QFile::decodeName(path.c_str())).isSymLink();
             ++other)
            checkApart("-o", path, other == frame ? "" : sweep.pathOf(request.output, other));
    }
    return writeSweep(workspace, sweep, request.output, {}, progress);
}

void warnOfUndrawnLayers(const std::vector<std::string>& names, const Workspace& workspace,
                         std::vector<std::string>& warnings) {
    if (names.empty())
        return;
    Settings bare = workspace.settings;
    bare.seeds.clear();
    bare.layers.clear();
    const auto portrait = computePortrait(workspace.model, bare, Quality::Draft);
    for (const std::string& name : names) {
        if (const std::string reason = reasonAgainst(layerNamed(name), *portrait); !reason.empty())
            warnings.push_back(fmt::format("The layer '{}' is not drawn. {}", name, reason));
    }
}

std::vector<std::string> writePicture(const FigureRequest& request, const Workspace& workspace, FigureFormat format,
                                      Progress* progress) {
    const Subject own = subjectOf(request, workspace.settings);
    const bool showsPanels = !request.panels.empty() || (own == Subject::Portrait && !workspace.panels.empty());
    const Subject subject = showsPanels ? Subject::Panels : own;
    Picture picture = pictureOf(workspace, subject, Quality::Print, {}, progress);
    const Page page = pageFor(picture.scene, workspace.figure);
    writeFile(request.output, figureFile(page, workspace, format));
    if (subject == Subject::Study && !request.logarithmic.empty())
        picture.warnings.push_back(worded("Only the portrait in one plane has logarithmic axes."));
    warnOfUndrawnLayers(shownLayers(request), workspace, picture.warnings);
    return warningsOf(picture, page);
}

void writeFigure(const FigureRequest& request, const Console& console) {
    const FigureFormat format = figureFormatOf(request.output);
    if (format == FigureFormat::Gif && request.sweep.empty())
        throw InputError("-o: a GIF is an animation; add --sweep p=LO:HI:N, or end the name in one of " +
                         figureSuffixes());
    if (request.sweep.empty() || format == FigureFormat::Gif)
        request.checkSparesInput("-o", request.output);
    std::vector<std::string> warnings;
    withoutDisplay([&] {
        ProgressLine line(console.terminalBeside({request.output}), "figure");
        const Language language(QString::fromStdString(request.language.empty() ? "en" : request.language));
        const Workspace workspace = figureWorkspace(request);
        checkFigure(workspace.figure, format);
        warnings = request.sweep.empty() ? writePicture(request, workspace, format, line.progress())
                                         : writeFrames(request, workspace, line.progress());
        warnings.insert(warnings.begin(), workspace.model->remarks.begin(), workspace.model->remarks.end());
    });
    for (const std::string& warning : warnings)
        console.warn(warning);
    if (request.json)
        console.print(Json{{"file", request.output}, {"warnings", warnings}});
}

} // namespace

void addFigureCommand(CLI::App& app, const Console& console) {
    const auto request = std::make_shared<FigureRequest>();
    CLI::App* const command = addModelCommand(app, "figure", "Write the phase portrait", *request,
                                              "The figure, in one of " + figureSuffixes() + "; or .gif for a sweep");
    command->get_option("--output")->required();
    addFigureOptions(*command, *request);
    command->callback([request, &console] { writeFigure(*request, console); });
}

} // namespace switchplane
