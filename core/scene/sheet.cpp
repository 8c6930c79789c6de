#include "core/scene/sheet.h"

#include <set>

namespace switchplane {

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
