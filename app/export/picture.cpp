#include "app/export/picture.h"

#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/scene/sheet.h"
#include "core/study/zoom.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

/// The values that tell a panel from the others, if they are few.
RichText differenceOf(const Model& model, const Settings& panel, const std::vector<Settings>& all) {
    constexpr int mostNamed = 2;
    RichText text;
    int count = 0;
    for (std::size_t i = 0; i < panel.parameters.size(); ++i) {
        if (std::ranges::any_of(all, [&](const Settings& other) { return other.parameters[i] != panel.parameters[i]; }))
            text = text + prose(count++ > 0 ? ", " : "") + typesetName(model.parameters[i].name) +
                   upright(" = " + shownNumber(panel.parameters[i], 4));
    }
    return count > mostNamed ? RichText{} : text;
}

} // namespace

Picture styledStudy(Scene scene, const Model& model, const Settings& settings) {
    std::vector<std::string> warnings = applySharedStyling(settings.styling, studyPlotName(model, settings), scene);
    return {std::move(scene), std::move(warnings)};
}

Picture pictureOf(const Workspace& workspace, Subject subject, Quality quality, const std::stop_token& stop,
                  Progress* progress) {
    const Styling& styling = workspace.settings.styling;
    if (subject == Subject::Study) {
        StudyResult result = computeStudyAsSeen(workspace.model, workspace.settings, stop, progress);
        if (!result.refusal.empty())
            throw InputError(result.refusal);
        Picture picture = styledStudy(std::move(result.scene), *workspace.model, workspace.settings);
        if (const std::string remarks = result.remarks(); !remarks.empty())
            picture.warnings.push_back(remarks);
        return picture;
    }
    Picture picture;
    std::vector<Scene> scenes;
    for (const Settings& settings : subject == Subject::Panels ? workspace.panels : std::vector{workspace.settings}) {
        const PortraitPtr portrait = computePortrait(workspace.model, settings, quality, stop, progress);
        scenes.push_back(portrait->scene);
        if (subject == Subject::Panels && settings.styling.title.empty())
            scenes.back().title = differenceOf(*workspace.model, settings, workspace.panels);
        for (const RichText& warning : portrait->warnings)
            picture.warnings.push_back(plainText(warning));
    }
    picture.scene = subject == Subject::Panels
                        ? sheetOf(std::move(scenes), static_cast<std::size_t>(workspace.figure.columns))
                        : std::move(scenes.front());
    picture.scene.isGrey = styling.isGrey;
    picture.scene.appearance = styling.appearance;
    return picture;
}

PictureSource sourceOf(const Workspace& workspace, Subject subject, Quality quality) {
    return [=](const std::stop_token& stop, Progress* progress) {
        return pictureOf(workspace, subject, quality, stop, progress);
    };
}

FigureOptions sizedForPanels(FigureOptions options, std::size_t count) {
    constexpr double legendHeight = 12;
    const double columns = std::min(static_cast<double>(options.columns), static_cast<double>(count));
    options.width = columns > 1 ? FigureOptions::twoColumns : FigureOptions::oneColumn;
    options.height = std::min(
        FigureOptions::sideLimits.hi,
        std::round(legendHeight + std::ceil(static_cast<double>(count) / columns) * 0.9 * options.width / columns));
    options.height = std::max(options.height, 5 * options.textSize);
    return options;
}

} // namespace switchplane
