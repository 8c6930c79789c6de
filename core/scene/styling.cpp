#include "core/scene/styling.h"

#include "core/scene/lettering/caption.h"

namespace switchplane {

std::vector<std::string> applyStyling(const Styling& styling, Scene& scene) {
    std::vector<std::string> warnings;
    scene.isGrey = styling.isGrey;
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

} // namespace switchplane
