#include "core/scene/styling.h"

#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/plain_form.h"
#include "core/expr/words.h"
#include "core/scene/lettering/caption.h"
#include "core/scene/sheet.h"

#include <boost/algorithm/string/trim.hpp>
#include <set>

namespace switchplane {
namespace {

/// The panels of a sheet, or else the scene itself.
std::span<Scene> plotsIn(Scene& scene) {
    return scene.panels.empty() ? std::span(&scene, 1) : scene.panels;
}

} // namespace

std::vector<std::string> annotate(const Styling& styling, const std::string& plot, Scene& scene) {
    scene.appearance = styling.appearance;
    std::vector<std::string> warnings;
    const std::span<Scene> panels = plotsIn(scene);
    for (Scene& panel : panels)
        panel.callouts.clear();
    for (std::size_t i = 0; i < styling.annotations.size(); ++i) {
        const Annotation& note = styling.annotations[i];
        if (note.plot != plot)
            continue;
        if (note.panel >= panels.size()) {
            warnings.push_back(
                worded("A text or an arrow is for plot {}, and there are only {}.", note.panel + 1, panels.size()));
            continue;
        }
        Scene& panel = panels[note.panel];
        const std::optional<Vec2> tip = note.tip ? std::optional(panel.placeOf(*note.tip)) : std::nullopt;
        panel.callouts.push_back({i, captionText(note.text, warnings), panel.placeOf(note.at), tip});
    }
    return warnings;
}

std::vector<std::string> applyStyling(const Styling& styling, const std::string& plot, Scene& scene) {
    std::vector<std::string> warnings = annotate(styling, plot, scene);
    scene.isGrey = styling.isGrey;
    scene.labelOffsets = styling.labelOffsets;
    firstPlotOf(scene).title = captionText(styling.title, warnings);
    for (std::size_t axis = 0; axis < styling.axisLabels.size(); ++axis) {
        const RichText label = captionText(styling.axisLabels.at(axis), warnings);
        if (axis < scene.axisLabels.size() && !label.empty() && !scene.axisLabels.at(axis).empty())
            scene.axisLabels.at(axis) = label;
    }
    for (LegendEntry& entry : scene.legend) {
        entry.original = plainText(entry.text);
        if (const auto found = styling.legend.find(entry.original); found != styling.legend.end())
            entry.text = captionText(found->second, warnings);
    }
    return warnings;
}

std::vector<std::string> applySharedStyling(const Styling& styling, const std::string& plot, Scene& scene) {
    Styling shared = styling;
    shared.axisLabels = {};
    shared.labelOffsets.clear();
    std::vector<std::string> warnings = applyStyling(shared, plot, scene);
    const auto labels = styling.otherAxisLabels.find(plot);
    if (labels == styling.otherAxisLabels.end())
        return warnings;
    const std::span<Scene> panels = plotsIn(scene);
    const auto relabel = [&](RichText& label, const std::string& text) {
        if (!text.empty() && !label.empty())
            label = captionText(text, warnings);
    };
    std::string rest = labels->second[1];
    for (Scene& panel : panels) {
        relabel(panel.axisLabels[0], labels->second[0]);
        const std::size_t end = &panel == &panels.back() ? std::string::npos : rest.find(';');
        relabel(panel.axisLabels[1], boost::trim_copy(rest.substr(0, end)));
        rest.erase(0, end == std::string::npos ? end : end + 1);
    }
    return warnings;
}

Vector readLevels(const std::string& text) {
    std::set<double> levels;
    for (const std::string& item : splitOutsideBrackets(plainForm(text))) {
        if (item.find_first_not_of(' ') != std::string::npos)
            levels.insert(parseNumber(item));
    }
    if (levels.size() > Styling::mostLevels)
        throw InputError(worded("at most {} levels can be drawn", Styling::mostLevels));
    return {levels.begin(), levels.end()};
}

} // namespace switchplane
