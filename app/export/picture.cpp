#include "app/export/picture.h"

#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/scene/series_plot.h"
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

Picture plotOf(const ModelPtr& model, const Settings& settings, Subject subject, Quality quality,
               const std::stop_token& stop, Progress* progress) {
    if (subject == Subject::Study) {
        StudyResult result = computeStudyAsSeen(model, settings, stop, progress);
        if (!result.refusal.empty())
            throw InputError(result.refusal);
        Picture picture = styledStudy(std::move(result.scene), *model, settings);
        if (const std::string remarks = result.remarks(); !remarks.empty())
            picture.warnings.push_back(remarks);
        return picture;
    }
    const bool isSeries = subject == Subject::Series;
    const PortraitPtr portrait =
        computePortrait(model, isSeries ? settingsForSeries(settings) : settings, quality, stop, progress);
    if (stop.stop_requested())
        return {};
    Picture picture{isSeries ? seriesScene(*portrait) : portrait->scene, {}};
    if (isSeries)
        picture.warnings = applySharedStyling(settings.styling, settings.series.name(), picture.scene);
    for (const RichText& warning : portrait->warnings)
        picture.warnings.push_back(plainText(warning));
    return picture;
}

} // namespace

std::string plotNameOf(Subject subject, const Model& model, const Settings& settings) {
    if (subject == Subject::Series)
        return settings.series.name();
    return subject == Subject::Study ? studyPlotName(model, settings) : plotName(model, settings);
}

Picture styledStudy(Scene scene, const Model& model, const Settings& settings) {
    std::vector<std::string> warnings = applySharedStyling(settings.styling, studyPlotName(model, settings), scene);
    return {std::move(scene), std::move(warnings)};
}

Picture pictureOf(const Workspace& workspace, Subject subject, Quality quality, const std::stop_token& stop,
                  Progress* progress) {
    if (subject != Subject::Panels)
        return plotOf(workspace.model, workspace.settings, subject, quality, stop, progress);
    Picture sheet;
    std::vector<Scene> scenes;
    for (const Settings& settings : workspace.panels) {
        Picture panel = plotOf(workspace.model, settings, Subject::Portrait, quality, stop, progress);
        if (settings.styling.title.empty())
            firstPlotOf(panel.scene).title = differenceOf(*workspace.model, settings, workspace.panels);
        scenes.push_back(std::move(panel.scene));
        std::ranges::move(panel.warnings, std::back_inserter(sheet.warnings));
    }
    sheet.scene = sheetOf(std::move(scenes), static_cast<std::size_t>(workspace.figure.columns));
    sheet.scene.isGrey = workspace.settings.styling.isGrey;
    sheet.scene.appearance = workspace.settings.styling.appearance;
    return sheet;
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
