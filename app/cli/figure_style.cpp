// Reads the options of `switchplane figure` that give words and looks.
#include "app/cli/figure_request.h"
#include "core/expr/error.h"
#include "core/expr/plain_form.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

void applyAppearance(const FigureRequest& request, Appearance& appearance) {
    if (!request.lineWidth.empty())
        appearance.lineWeight = numberOf("--line-width", request.lineWidth, Appearance::weightLimits);
    if (!request.orbitWidth.empty())
        appearance.orbitWeight = numberOf("--orbit-width", request.orbitWidth, Appearance::weightLimits);
    if (!request.font.empty())
        appearance.font = request.font;
    if (!request.legend.empty())
        appearance.legendPlace = static_cast<LegendPlace>(
            choiceOf("place of the legend", request.legend, {legendPlaceNames.begin(), legendPlaceNames.end()}));
    if (request.legendColumns >= 0)
        appearance.legendColumns = request.legendColumns;
}

/// Reads `--text X,Y:TEXT` or `--arrow X,Y:X,Y[:TEXT]`. The first place may end in `@N`, for the N-th plot.
Annotation annotationOf(const std::string& option, const std::string& value, const std::string& plot) {
    const bool isArrow = option == "--arrow";
    const std::size_t colon = value.find(':');
    if (colon == std::string::npos || colon + 1 == value.size())
        throw InputError(fmt::format("{}: expected {}, but found '{}'", option,
                                     isArrow ? "X,Y:X,Y or X,Y:X,Y:TEXT" : "X,Y:TEXT", value));
    const auto placeOf = [&](const std::string& text) {
        const auto [x, y] = pairOf(option, text, ',', {-HUGE_VAL, HUGE_VAL});
        return Vec2{x, y};
    };
    const std::size_t mark = std::min(colon, value.find('@'));
    // More than any figure has.
    constexpr double mostPlots = 100;
    const double number = mark < colon ? numberOf(option, value.substr(mark + 1, colon - mark - 1), {1, mostPlots}) : 1;
    Annotation note{plot, static_cast<std::size_t>(number) - 1, value.substr(colon + 1),
                    placeOf(value.substr(0, mark))};
    if (isArrow) {
        const std::size_t second = note.text.find(':');
        note.tip = placeOf(note.text.substr(0, second));
        note.text.erase(0, second == std::string::npos ? second : second + 1);
    }
    return note;
}

Inset insetOf(const FigureRequest& request, const std::string& plot) {
    const std::vector<std::string> sides = splitOutsideBrackets(request.inset);
    if (sides.size() != 2)
        throw InputError("--inset: expected XLO:XHI,YLO:YHI, but found '" + request.inset + "'");
    Inset inset{plot, {viewRangeOf("--inset", sides[0]), viewRangeOf("--inset", sides[1])}};
    if (!request.insetCentre.empty()) {
        const auto [x, y] = pairOf("--inset-at", request.insetCentre, ',', {0, 1});
        inset.centre = {x, y};
    }
    return inset;
}

} // namespace

void applyStyle(const FigureRequest& request, const Model& model, Settings& settings) {
    Styling& styling = settings.styling;
    styling.title = request.title.empty() ? styling.title : request.title;
    applyAppearance(request, styling.appearance);
    if (!request.levels.empty()) {
        try {
            styling.levels = readLevels(request.levels);
        } catch (const InputError& error) {
            throw InputError(std::string("--levels: ") + error.what());
        }
    }
    styling.showsLevelValues = styling.showsLevelValues && !request.hidesLevelValues;
    styling.isGrey = styling.isGrey || request.grey;
    const Subject subject = subjectOf(request, settings);
    const std::string plot = plotNameOf(subject, model, settings);
    const bool isPortrait = subject == Subject::Portrait;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (!request.labels.at(axis).empty())
            (isPortrait ? styling.axisLabels.at(axis) : styling.otherAxisLabels[plot].at(axis)) =
                request.labels.at(axis);
        if (subject != Subject::Series)
            settings.section.logarithmic.at(axis) |=
                request.logarithmic.find(axis == 0 ? 'x' : 'y') != std::string::npos;
    }
    if (!request.thirdLabel.empty())
        styling.axisLabels[2] = request.thirdLabel;
    if (!request.inset.empty()) {
        if (settings.layout != Layout::Plane || !isPortrait)
            throw InputError("--inset: only the portrait in one plane can have an inset");
        styling.inset = insetOf(request, plot);
    }
    for (const std::string& text : request.texts)
        styling.annotations.push_back(annotationOf("--text", text, plot));
    for (const std::string& text : request.arrows)
        styling.annotations.push_back(annotationOf("--arrow", text, plot));
}

} // namespace switchplane
