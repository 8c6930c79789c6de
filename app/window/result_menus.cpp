// The main window's Study and Figure menus.
#include "app/panels/study_panel.h"
#include "app/window/main_window.h"
#include "app/window/status_line.h"
#include "core/expr/words.h"

#include <QMenuBar>

namespace switchplane {

void MainWindow::addStudyMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Study"));
    menu->setObjectName("studies");
    actions_.studyMenu = menu->menuAction();
    for (const Study& study : studies()) {
        if (study.display == Study::Display::Layer)
            menu->addAction(actions_.layers.at(study.layers.front()));
    }
    menu->addSeparator();
    for (const Study* study : panelStudies()) {
        const auto isOpen = [this, study] { return document_.settings().study.name == study->name; };
        const auto toggle = [this, study, isOpen] {
            document_.edit(tr("Change study"), [study, closes = isOpen()](Settings& settings) {
                if (closes)
                    settings.study.close();
                else
                    study->open(settings);
            });
            studyPanel_->focusInput();
        };
        const QString name = QString::fromStdString("study " + study->name);
        const QString title = QString::fromStdString(translated(study->title));
        const QKeySequence key(QString::fromStdString(study->key));
        QAction* const action = addCommand(menu, name, title, {key}, toggle);
        action->setCheckable(true);
        const auto refresh = [action, isOpen] { action->setChecked(isOpen()); };
        connect(&document_, &Document::changed, action, refresh);
        refresh();
    }
}

void MainWindow::addFigureMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("Fi&gure"));
    actions_.exportFigure =
        addCommand(menu, "export", tr("&Export figure…"), {tr("Ctrl+E")}, [this] { exportFigure(Subject::Portrait); });
    actions_.exportFigure->setIconText(tr("Export"));
    addCommand(menu, "copy", tr("&Copy figure"), {QKeySequence::Copy}, [this] {
        exporter_.copyFigure(document_.workspace(), sourceOf(document_.workspace(), Subject::Portrait));
    });
    addCommand(menu, "style", tr("&Labels and style…"), {tr("Ctrl+Shift+L")}, [this] { showStyleDialog(); });
    menu->addSeparator();
    const auto editPanels = [this](const QString& action, const std::function<void(std::vector<Settings>&)>& change) {
        Workspace workspace = document_.workspace();
        change(workspace.panels);
        document_.replace(action, workspace);
        status_->say(tr("Panels set aside: %1. Figure ▸ Export panels joins them.").arg(workspace.panels.size()));
    };
    QAction* const add =
        addCommand(menu, "addPanel", tr("&Add this view as a panel"), {tr("Ctrl+P")}, [this, editPanels] {
            editPanels(tr("Add panel"),
                       [this](std::vector<Settings>& panels) { panels.push_back(document_.settings()); });
        });
    QAction* const remove = addCommand(menu, "removePanel", tr("&Remove the last panel"), {}, [editPanels] {
        editPanels(tr("Remove panel"), [](std::vector<Settings>& panels) { panels.pop_back(); });
    });
    QAction* const join = addCommand(menu, "exportPanels", tr("Export &panels…"), {tr("Ctrl+Shift+E")},
                                     [this] { exportFigure(Subject::Panels); });
    const auto refresh = [=, this] {
        const std::size_t count = document_.workspace().panels.size();
        add->setEnabled(count < FigureOptions::mostPanels && document_.settings().layout <= Layout::Space);
        remove->setEnabled(count > 0);
        join->setEnabled(count > 0);
    };
    connect(&document_, &Document::changed, this, refresh);
    refresh();
}

} // namespace switchplane
