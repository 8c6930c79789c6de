#include "app/window/layer_menu.h"

#include "app/plot/typeset.h"
#include "core/scene/backdrop.h"

#include <QMenu>

namespace switchplane {

void addLayerActions(QMenu& menu, Document& document) {
    const std::array<QString, layerNames.size()> titles{Document::tr("Tinted &regions"),
                                                        Document::tr("&Switching line"),
                                                        Document::tr("Direction &field"),
                                                        Document::tr("&Nullclines"),
                                                        Document::tr("&Markers"),
                                                        Document::tr("Lyapuno&v level sets"),
                                                        Document::tr("&Invariant regions and curves"),
                                                        Document::tr("&Legend"),
                                                        Document::tr("Limit &cycles"),
                                                        Document::tr("Se&paratrices"),
                                                        Document::tr("&Basins"),
                                                        Document::tr("&Where V rises")};
    menu.setToolTipsVisible(true);
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const auto layer = static_cast<Layer>(i);
        QAction* const action = menu.addAction(titles.at(i));
        action->setObjectName("layer " + QString::fromUtf8(layerNames.at(i)));
        action->setCheckable(true);
        action->setShortcut(layer <= Layer::Legend
                                ? QKeySequence(QString("Ctrl+%1").arg(i + 1))
                                : QKeySequence(QString("Alt+%1").arg(i - static_cast<std::size_t>(Layer::Legend))));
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
    }
}

} // namespace switchplane
