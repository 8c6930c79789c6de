#include "app/export/sweep.h"

#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/export/gif_writer.h"
#include "app/export/picture.h"
#include "core/expr/words.h"
#include "core/scene/ticks.h"

namespace switchplane {
namespace {

/// As it would be typed in a title.
std::string numberSource(double value) {
    const RichText number = figureNumber(value, 4);
    return number.size() == 1 ? plainText(number) : fmt::format("${}^{{{}}}$", number[0].text, number[1].text);
}

} // namespace

Workspace Sweep::frameOf(Workspace workspace, std::size_t frame) const {
    Settings& settings = workspace.settings;
    const double value = settings.parameters[parameter] =
        settings.ranges[parameter].at(static_cast<double>(frame) / static_cast<double>(frames - 1));
    settings.styling.title += fmt::format("{}${}$ = {}", settings.styling.title.empty() ? "" : ", ",
                                          workspace.model->parameters[parameter].name, numberSource(value));
    // A legend that gains a row would make the axes jump from frame to frame.
    settings.layers.erase(Layer::Legend);
    return workspace;
}

std::string Sweep::pathOf(const std::string& path, std::size_t frame) const {
    return std::string(path).insert(path.rfind('.'), fmt::format("-{:0{}}", frame + 1, frames < 1000 ? 3 : 4));
}

std::vector<std::string> writeSweep(const Workspace& workspace, const Sweep& sweep, const std::string& path,
                                    const std::stop_token& stop, Progress* progress) {
    const FigureFormat format = figureFormatOf(path);
    checkFigure(workspace.figure, format);
    GifWriter animation(workspace.figure.framesPerSecond);
    std::vector<std::string> warnings;
    expectWork(progress, sweep.frames);
    for (std::size_t frame = 0; frame < sweep.frames; ++frame) {
        const Workspace shown = sweep.frameOf(workspace, frame);
        const Picture picture = pictureOf(shown, Subject::Portrait, Quality::Print, stop);
        if (stop.stop_requested())
            return warnings;
        const Page page = pageFor(picture.scene, shown.figure);
        if (format == FigureFormat::Gif)
            animation.add(figureImage(page, shown.figure.animationDpi));
        else
            writeFile(sweep.pathOf(path, frame), figureFile(page, shown, format));
        for (const std::string& warning : warningsOf(picture, page))
            warnings.push_back(worded("frame {}: {}", frame + 1, warning));
        noteWork(progress);
    }
    if (format == FigureFormat::Gif)
        writeFile(path, animation.finish());
    return warnings;
}

} // namespace switchplane
