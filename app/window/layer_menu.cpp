#include "app/window/layer_menu.h"

#include "app/paint/typeset.h"
#include "core/scene/backdrop.h"

#include <QMenu>

namespace switchplane {
namespace {

struct LayerEntry {
    Layer layer;
    QString title;
    const char* key;
};

std::vector<LayerEntry> layerEntries() {
    return {{Layer::Regions, Document::tr("Tinted &regions"), "Ctrl+1"},
            {Layer::Switching, Document::tr("&Switching line"), "Ctrl+2"},
            {Layer::Field, Document::tr("Direction &field"), "Ctrl+3"},
            {Layer::Nullclines, Document::tr("&Nullclines"), "Ctrl+4"},
            {Layer::Markers, Document::tr("&Markers"), "Ctrl+5"},
            {Layer::Levels, Document::tr("Lyapuno&v level sets"), "Ctrl+6"},
            {Layer::Curves, Document::tr("&Invariant regions and curves"), "Ctrl+7"},
            {Layer::Legend, Document::tr("&Legend"), "Ctrl+8"},
            {Layer::Cycles, Document::tr("Limit &cycles"), "Alt+1"},
            {Layer::Separatrices, Document::tr("Se&paratrices"), "Alt+2"},
            {Layer::Basins, Document::tr("&Basins"), "Alt+3"},
            {Layer::Rising, Document::tr("&Where V rises"), "Alt+4"}};
}

} // namespace

std::map<Layer, QAction*> addLayerActions(QMenu& menu, Document& document) {
    menu.setToolTipsVisible(true);
    std::map<Layer, QAction*> actions;
    for (const LayerEntry& entry : layerEntries()) {
        const Layer layer = entry.layer;
        QAction* const action = menu.addAction(entry.title);
        action->setObjectName("layer " + QString::fromUtf8(layerNames.at(static_cast<std::size_t>(layer))));
        action->setCheckable(true);
        action->setShortcut(QKeySequence(entry.key));
        const auto refresh = [action, layer, &document] {
            const std::string reason = document.portrait() ? reasonAgainst(layer, *document.portrait()) : "";
            action->setChecked(document.settings().shows(layer));
            action->setEnabled(reason.empty());
            action->setToolTip(asTip(reason));
        };
        QObject::connect(&document, &Document::changed, action, refresh);
        QObject::connect(&document, &Document::portraitChanged, action, refresh);
        QObject::connect(action, &QAction::triggered, &document, [layer, &document] {
            document.edit(Document::tr("Change layers"), [&](Settings& settings) {
                if (settings.layers.erase(layer) == 0)
                    settings.layers.insert(layer);
            });
        });
        refresh();
        actions[layer] = action;
    }
    return actions;
}

} // namespace switchplane
