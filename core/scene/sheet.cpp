#include "core/scene/sheet.h"

namespace switchplane {
namespace {

/// The same words may name a line in one panel and a marker in another.
bool isSameEntry(const LegendEntry& one, const LegendEntry& other) {
    return plainText(one.text) == plainText(other.text) && one.key == other.key && one.colour == other.colour;
}

} // namespace

Scene& firstPlotOf(Scene& scene) {
    return scene.panels.empty() ? scene : scene.panels.front();
}

std::string panelLetter(std::size_t index) {
    return {'(', static_cast<char>('a' + index % 26), ')', ' '};
}

Scene sheetOf(std::vector<Scene> scenes, std::size_t columns) {
    Scene sheet;
    // Each different caption, with the letters of the panels that have it.
    std::vector<std::pair<RichText, std::string>> captions;
    for (Scene& scene : scenes) {
        const std::size_t index = sheet.panels.size();
        std::ranges::copy_if(scene.legend, std::back_inserter(sheet.legend), [&](const LegendEntry& entry) {
            return std::ranges::none_of(sheet.legend,
                                        [&](const LegendEntry& listed) { return isSameEntry(listed, entry); });
        });
        const std::string letter = panelLetter(index);
        const auto twin = std::ranges::find(captions, scene.caption, &std::pair<RichText, std::string>::first);
        if (twin != captions.end())
            twin->second += letter;
        else if (!scene.caption.empty())
            captions.emplace_back(scene.caption, letter);
        Scene& panel = sheet.panels.emplace_back(std::move(scene));
        panel.cell = {static_cast<int>(index / columns), static_cast<int>(index % columns)};
        firstPlotOf(panel).title = prose(letter) + firstPlotOf(panel).title;
    }
    for (const auto& [caption, letters] : captions)
        sheet.caption = sheet.caption + prose(letters) + caption + prose(" ");
    return sheet;
}

} // namespace switchplane
