#include "core/scene/styling.h"

#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/plain_form.h"
#include "core/expr/words.h"
#include "core/scene/lettering/caption.h"

#include <set>

namespace switchplane {

std::vector<std::string> applyStyling(const Styling& styling, Scene& scene) {
    std::vector<std::string> warnings;
    scene.isGrey = styling.isGrey;
    scene.appearance = styling.appearance;
    scene.labelOffsets = styling.labelOffsets;
    (scene.panels.empty() ? scene : scene.panels.front()).title = captionText(styling.title, warnings);
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (!styling.axisLabels.at(axis).empty() && !scene.axisLabels.at(axis).empty())
            scene.axisLabels.at(axis) = captionText(styling.axisLabels.at(axis), warnings);
    }
    for (LegendEntry& entry : scene.legend) {
        entry.original = plainText(entry.text);
        if (const auto found = styling.legend.find(entry.original); found != styling.legend.end())
            entry.text = captionText(found->second, warnings);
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
