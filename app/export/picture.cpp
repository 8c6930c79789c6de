#include "app/export/picture.h"

#include "core/expr/error.h"
#include "core/scene/series_plot.h"
#include "core/scene/sheet.h"
#include "core/scene/ticks.h"
#include "core/study/zoom.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

/// Whether the picture depends on the parameter's present value, as that of a study which varies it does not.
bool isHeld(const Panel& panel, std::size_t parameter) {
    const std::size_t varied = panel.subject == Subject::Study ? variedCount(panel.settings) : 0;
    return std::ranges::count(std::span(panel.settings.study.parameters).first(varied), parameter) == 0;
}

/// The values that tell a panel from the others, if they are few.
RichText differenceOf(const Model& model, const Panel& panel, const std::vector<Panel>& all) {
    constexpr int mostNamed = 2;
    // Enough for a value that was typed or set with a slider.
    constexpr int digits = 6;
    const Vector& values = panel.settings.parameters;
    RichText text;
    int count = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto differs = [&](const Panel& other) {
            return isHeld(other, i) && other.settings.parameters[i] != values[i];
        };
        if (isHeld(panel, i) && std::ranges::any_of(all, differs))
            text = text + prose(count++ > 0 ? ", " : "") +
                   valueEquation(typesetName(model.parameters[i].name), values[i], digits);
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
    if (const std::string chatter = isSeries ? chatterWarning(*portrait) : ""; !chatter.empty())
        picture.warnings.push_back(chatter);
    for (const RichText& warning : portrait->warnings)
        picture.warnings.push_back(plainText(warning));
    return picture;
}

Picture panelsOf(const Workspace& workspace, Quality quality, const std::stop_token& stop, Progress* progress) {
    const bool isMixed =
        std::ranges::any_of(workspace.panels, [](const Panel& panel) { return panel.subject != Subject::Study; });
    Picture sheet;
    std::vector<Scene> scenes;
    for (const Panel& panel : workspace.panels) {
        const std::string letter = panelLetter(scenes.size());
        Picture picture;
        try {
            picture = plotOf(workspace.model, panel.settings, panel.subject, quality, stop, progress);
        } catch (const InputError& error) {
            throw InputError(letter + error.what());
        }
        const std::string& title = panel.settings.styling.title;
        const auto hasSameTitle = [&](const Panel& other) { return other.settings.styling.title == title; };
        if (title.empty() || std::ranges::count_if(workspace.panels, hasSameTitle) > 1) {
            RichText& shown = firstPlotOf(picture.scene).title;
            const RichText difference = differenceOf(*workspace.model, panel, workspace.panels);
            shown = shown + prose(shown.empty() || difference.empty() ? "" : ", ") + difference;
        }
        // A study gives its own meanings to the colours of orbits.
        if (panel.subject == Subject::Study && isMixed) {
            for (LegendEntry& entry : picture.scene.legend)
                entry.text = entry.text.empty() ? entry.text : prose(letter) + entry.text;
        }
        scenes.push_back(std::move(picture.scene));
        for (const std::string& warning : picture.warnings)
            sheet.warnings.push_back(letter + warning);
    }
    sheet.scene = sheetOf(std::move(scenes), static_cast<std::size_t>(workspace.figure.columns));
    sheet.scene.isGrey = workspace.settings.styling.isGrey;
    sheet.scene.appearance = workspace.settings.styling.appearance;
    return sheet;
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
    if (subject == Subject::Panels)
        return panelsOf(workspace, quality, stop, progress);
    return plotOf(workspace.model, workspace.settings, subject, quality, stop, progress);
}

PictureSource sourceOf(const Workspace& workspace, Subject subject) {
    return [=](const std::stop_token& stop, Progress* progress) {
        return pictureOf(workspace, subject, Quality::Print, stop, progress);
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
