#include "app/panels/freeze_button.h"

#include "app/paint/typeset.h"
#include "core/expr/past.h"
#include "core/model/freeze.h"

#include <QMenu>

namespace switchplane {

FreezeButton::FreezeButton(Document& document, QWidget* parent) : QToolButton(parent), document_(document) {
    setObjectName("freeze");
    setText(tr("Freeze"));
    setToolTip(tr("Hold time or a variable still as a slider, to see the nullclines and equilibria of the rest"));
    setPopupMode(QToolButton::InstantPopup);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &FreezeButton::fillMenu);
    const auto refresh = [this] {
        const Model& model = document_.model();
        setVisible(model.dimension() > 2 || hasFrozen(model) || !freezable().empty());
    };
    connect(&document, &Document::modelChanged, this, refresh);
    connect(&document, &Document::changed, this, [this, refresh] {
        if (!document_.inGesture())
            refresh();
    });
    refresh();
}

std::vector<std::size_t> FreezeButton::freezable() const {
    const Model& model = document_.model();
    const Settings& settings = document_.settings();
    const std::size_t time = model.dimension();
    std::vector<std::size_t> coordinates;
    Graph graph = model.graph;
    if (const Nodes rates = atRest(graph, model.rates); graph.usesInputs(rates, time, time + 1))
        coordinates.push_back(time);
    for (std::size_t i = 0; i < model.dimension() && model.dimension() > 1; ++i) {
        if (std::ranges::count(settings.section.axes, i) == 0)
            coordinates.push_back(i);
    }
    return coordinates;
}

void FreezeButton::fillMenu() {
    menu()->clear();
    for (const Parameter& parameter : document_.model().parameters) {
        if (!parameter.isFrozen)
            continue;
        QAction* const action = menu()->addAction(plainName(parameter.name), this, [this, name = parameter.name] {
            change(tr("Thaw"), [name](const Workspace& before) { return withParameterThawed(before, name); });
        });
        action->setCheckable(true);
        action->setChecked(true);
    }
    for (const std::size_t coordinate : freezable()) {
        QAction* const action =
            menu()->addAction(plainName(coordinateName(document_.model(), coordinate)), this, [this, coordinate] {
                change(tr("Freeze"), [coordinate](const Workspace& before) {
                    return withCoordinateFrozen(before, coordinate, before.settings.section.base[coordinate]);
                });
            });
        action->setCheckable(true);
    }
}

void FreezeButton::change(const QString& action, const std::function<Workspace(const Workspace&)>& edit) {
    // The statement goes into the text, which would lose what is being typed.
    if (document_.workspace().draft)
        return emit refused(tr("Mend the mistake in the text first."));
    document_.editWhenReady(action, [edit](const Workspace& before) {
        return [after = edit(before)](Workspace& workspace) { workspace = workspace.draft ? workspace : after; };
    });
}

} // namespace switchplane
