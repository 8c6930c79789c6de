#include "core/scene/sheet.h"

namespace switchplane {

RichText captionText(const std::string& text) {
    RichText result;
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t open = text.find('$', from);
        const std::size_t close = open == std::string::npos ? open : text.find('$', open + 1);
        if (close == std::string::npos || close == open + 1)
            return result + prose(text.substr(from));
        result = result + prose(text.substr(from, open - from)) + typesetName(text.substr(open + 1, close - open - 1));
        from = close + 1;
    }
    return result;
}

void applyStyling(const Styling& styling, Scene& scene) {
    scene.isGrey = styling.isGrey;
    scene.labelOffsets = styling.labelOffsets;
    (scene.panels.empty() ? scene : scene.panels.front()).title = captionText(styling.title);
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (!styling.axisLabels.at(axis).empty() && !scene.axisLabels.at(axis).empty())
            scene.axisLabels.at(axis) = captionText(styling.axisLabels.at(axis));
    }
    for (LegendEntry& entry : scene.legend) {
        entry.original = plainText(entry.text);
        if (const auto found = styling.legend.find(entry.original); found != styling.legend.end())
            entry.text = captionText(found->second);
    }
}

Scene sheetOf(std::vector<Scene> scenes, std::size_t columns) {
    Scene sheet;
    std::set<std::string> listed;
    for (Scene& scene : scenes) {
        const std::size_t index = sheet.panels.size();
        std::ranges::copy_if(scene.legend, std::back_inserter(sheet.legend),
                             [&](const LegendEntry& entry) { return listed.insert(plainText(entry.text)).second; });
        const RichText letter = prose({'(', static_cast<char>('a' + index % 26), ')', ' '});
        if (!scene.caption.empty())
            sheet.caption = sheet.caption + letter + scene.caption + prose(" ");
        Scene& panel = sheet.panels.emplace_back(std::move(scene.panels.empty() ? scene : scene.panels.front()));
        panel.cell = {static_cast<int>(index / columns), static_cast<int>(index % columns)};
        panel.title = letter + panel.title;
    }
    return sheet;
}

} // namespace switchplane
