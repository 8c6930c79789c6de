#include "core/scene/inset.h"

#include "core/expr/words.h"

namespace switchplane {

std::optional<Settings> insetSettings(Portrait& portrait) {
    Settings settings = portrait.settings;
    const std::optional<Inset>& inset = portrait.settings.styling.inset;
    if (!inset || settings.layout != Layout::Plane || inset->plot != plotName(*portrait.model, settings))
        return std::nullopt;
    const Vec2 low = portrait.scene.placeOf({inset->box.x.lo, inset->box.y.lo});
    const Vec2 high = portrait.scene.placeOf({inset->box.x.hi, inset->box.y.hi});
    settings.setRect({{low.x, high.x}, {low.y, high.y}});
    if (settings.rect() == portrait.settings.rect()) {
        portrait.warnings.push_back(
            prose(worded("The inset is left out: its box is too small, or not a part of these axes.")));
        return std::nullopt;
    }
    settings.styling = {};
    settings.styling.levels = portrait.settings.styling.levels;
    settings.styling.showsLevelValues = portrait.settings.styling.showsLevelValues;
    settings.layers.erase(Layer::Field);
    return settings;
}

void addInset(const Portrait& magnified, Portrait& portrait) {
    Scene& inset = portrait.scene.insets.emplace_back(magnified.scene);
    // The plot around it has the names, and here they would have no room.
    inset.regionLabels.clear();
    for (Marker& marker : inset.markers)
        marker.label.clear();
    inset.insetCentre = portrait.settings.styling.inset->centre;

    for (const RichText& warning : magnified.warnings) {
        if (std::ranges::count(portrait.warnings, warning) == 0)
            portrait.warnings.push_back(prose(worded("In the inset: ")) + warning);
    }
}

} // namespace switchplane
