#include "app/document/edits.h"

namespace switchplane {

void setParameter(Document& document, std::size_t parameter, double value) {
    const QString name = QString::fromStdString(plainText(typesetName(document.model().parameters[parameter].name)));
    document.edit(Document::tr("Change %1").arg(name), [&](Settings& settings) {
        settings.parameters[parameter] = value;
        settings.ranges[parameter] = settings.ranges[parameter].hull({value, value});
    });
}

void addOrbit(Document& document, const Seed& seed) {
    document.edit(Document::tr("Add orbit"), [&](Settings& settings) { settings.seeds.push_back(seed); });
    document.select(document.settings().seeds.size() - 1);
}

void deleteSelectedOrbit(Document& document) {
    if (const auto selected = document.selected())
        document.edit(Document::tr("Delete orbit"), [&](Settings& settings) {
            settings.seeds.erase(settings.seeds.begin() + static_cast<std::ptrdiff_t>(*selected));
        });
}

void zoomView(Document& document, Vec2 fixed, Vec2 factors) {
    const auto zoomed = [](Interval side, double share, double factor) {
        return factor == 1 ? side : Interval{side.at(share * (1 - factor)), side.at(share + (1 - share) * factor)};
    };
    document.continueBriefGesture();
    document.edit(Document::tr("Zoom"), [&](Settings& settings) {
        const Rect view = settings.rect();
        settings.setRect({zoomed(view.x, fixed.x, factors.x), zoomed(view.y, fixed.y, factors.y)});
    });
}

void panView(Document& document, Vec2 shift) {
    document.continueBriefGesture();
    document.edit(Document::tr("Pan"), [&](Settings& settings) {
        const Vec2 low = settings.rect().at(shift);
        const Vec2 high = settings.rect().at(shift + Vec2{1, 1});
        settings.setRect({{low.x, high.x}, {low.y, high.y}});
    });
}

void applyPreset(Document& document, const std::string& preset) {
    document.edit(Document::tr("Choose preset"), [&](Settings& settings) {
        Settings fresh = settingsFor(document.model(), preset);
        fresh.layers = settings.layers;
        fresh.section.axes = settings.section.axes;
        settings = std::move(fresh);
    });
}

} // namespace switchplane
