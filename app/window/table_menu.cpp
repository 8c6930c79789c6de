#include "app/window/table_menu.h"

#include "app/export/save_dialog.h"
#include "core/scene/backdrop.h"
#include "core/scene/csv.h"

namespace switchplane {

void addTableActions(QMenu& menu, Document& document, Exporter& exporter) {
    const auto add = [&](const QString& name, const QString& text, Layer layer,
                         const std::function<std::string(const Portrait&)>& table) {
        QAction* const action = menu.addAction(text, &menu, [&menu, &document, &exporter, name, layer, table] {
            Workspace workspace = document.workspace();
            workspace.settings.layers = {layer};
            if (const QString path = askForPath(menu.parentWidget()->window(), document, "CSV", "csv", "-" + name);
                !path.isEmpty())
                exporter.saveTable(workspace, path, table);
        });
        action->setObjectName(name + "Csv");
        QObject::connect(&document, &Document::portraitChanged, action, [action, layer, &document] {
            action->setEnabled(reasonAgainst(layer, *document.portrait()).empty());
        });
    };
    add("orbits", Document::tr("&Orbits…"), Layer::Markers,
        [](const Portrait& portrait) { return orbitsCsv(*portrait.model, portrait.solutions); });
    add("events", Document::tr("&Events…"), Layer::Markers,
        [](const Portrait& portrait) { return eventsCsv(*portrait.model, portrait.solutions); });
    add("equilibria", Document::tr("E&quilibria and tangencies…"), Layer::Markers,
        [](const Portrait& portrait) { return surveyCsv(*portrait.model, portrait.survey); });
    add("cycles", Document::tr("&Cycles…"), Layer::Cycles,
        [](const Portrait& portrait) { return cyclesCsv(*portrait.model, portrait.cycles.list); });
    add("separatrices", Document::tr("&Separatrices…"), Layer::Separatrices,
        [](const Portrait& portrait) { return separatricesCsv(*portrait.model, portrait.separatrices); });
    add("basins", Document::tr("&Basins…"), Layer::Basins, [](const Portrait& portrait) {
        return basinsCsv(*portrait.model, portrait.settings.section, portrait.basins.value_or(Basins{}));
    });
}

} // namespace switchplane
