// The main window's Study and Figure menus.
#include "app/export/save_dialog.h"
#include "app/panels/study_panel.h"
#include "app/plot/annotator.h"
#include "app/plot/phase_view.h"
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
    menu->addSeparator();
    addCommand(menu, "report", tr("&Report…"), {tr("Ctrl+Shift+R")}, [this] { exportReport(); });
}

void MainWindow::exportReport() {
    const QString path =
        askForPathAmong(this, document_, tr("Save the report"), {{"PDF", "pdf"}, {"LaTeX", "tex"}}, "-report");
    if (!path.isEmpty())
        exporter_.saveReport(document_.workspace(), path);
}

void MainWindow::addAnnotationCommands(QMenu* menu) {
    auto* const annotator = new Annotator(document_, this);
    annotator->watch(*phaseView_, plotName);
    annotator->watch(studyPanel_->view(), studyPlotName);
    connect(annotator, &Annotator::said, status_, &StatusLine::say);
    const auto addTool = [&](const char* name, const QString& text, const QString& key, Annotator::Tool tool) {
        return addCommand(menu, name, text, {key}, [this, annotator, tool] {
            // So that Esc reaches it.
            phaseView_->setFocus();
            annotator->arm(tool);
        });
    };
    phaseView_->addActions({addTool("addText", tr("Add &text"), tr("Ctrl+Shift+T"), Annotator::Tool::Text),
                            addTool("addArrow", tr("Add an arro&w"), tr("Ctrl+Shift+A"), Annotator::Tool::Arrow),
                            addTool("addInset", tr("Add an &inset"), tr("Ctrl+I"), Annotator::Tool::Inset)});
    QAction* const clear =
        addCommand(menu, "clearAnnotations", tr("&Delete all texts, arrows and the inset"), {}, [this] {
            document_.edit(tr("Delete annotations"), [](Settings& settings) {
                settings.styling.annotations.clear();
                settings.styling.inset.reset();
            });
        });
    const auto refresh = [this, clear] {
        clear->setEnabled(!document_.settings().styling.annotations.empty() || document_.settings().styling.inset);
    };
    connect(&document_, &Document::changed, clear, refresh);
    refresh();
}

void MainWindow::addFigureMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("Fi&gure"));
    actions_.exportFigure =
        addCommand(menu, "export", tr("&Export figure…"), {tr("Ctrl+E")}, [this] { exportFigure(Subject::Portrait); });
    actions_.exportFigure->setIconText(tr("Export"));
    addCommand(menu, "exportSeries", tr("Export time &series…"), {tr("Ctrl+Alt+E")},
               [this] { exportFigure(Subject::Series); });
    addCommand(menu, "copy", tr("&Copy figure"), {QKeySequence::Copy}, [this] {
        exporter_.copyFigure(document_.workspace(), sourceOf(document_.workspace(), Subject::Portrait));
    });
    addCommand(menu, "style", tr("&Labels and style…"), {tr("Ctrl+Shift+L")}, [this] { showStyleDialog(); });
    menu->addSeparator();
    addAnnotationCommands(menu);
    menu->addSeparator();
    addPanelCommands(menu);
}

void MainWindow::addPanelCommands(QMenu* menu) {
    const auto addAdder = [&](const char* name, const QString& text, const QList<QKeySequence>& keys, Subject subject) {
        return addCommand(menu, name, text, keys, [this, subject] {
            Panel panel{document_.settings(), subject};
            if (subject == Subject::Series)
                panel.settings.series.seed = document_.selected().value_or(0);
            addPanel(panel);
        });
    };
    QAction* const addView = addAdder("addPanel", tr("&Add this view as a panel"), {tr("Ctrl+P")}, Subject::Portrait);
    QAction* const addSeries = addAdder("addSeriesPanel", tr("Add the ti&me series as a panel"), {}, Subject::Series);
    QAction* const addStudy = addAdder("addStudyPanel", tr("Add the st&udy as a panel"), {}, Subject::Study);
    QAction* const remove = addCommand(menu, "removePanel", tr("&Remove the last panel"), {}, [this] {
        Workspace workspace = document_.workspace();
        workspace.panels.pop_back();
        changePanels(tr("Remove panel"), workspace);
    });
    QAction* const join = addCommand(menu, "exportPanels", tr("Export &panels…"), {tr("Ctrl+Shift+E")},
                                     [this] { exportFigure(Subject::Panels); });
    const auto refresh = [=, this] {
        const std::size_t count = document_.workspace().panels.size();
        const bool hasRoom = count < FigureOptions::mostPanels;
        addView->setEnabled(hasRoom);
        addSeries->setEnabled(hasRoom && !document_.settings().seeds.empty());
        addStudy->setEnabled(hasRoom && hasStudyPlot(document_.settings()));
        remove->setEnabled(count > 0);
        join->setEnabled(count > 0);
    };
    connect(&document_, &Document::changed, this, refresh);
    refresh();
}

void MainWindow::addPanel(const Panel& panel) {
    Workspace workspace = document_.workspace();
    workspace.panels.push_back(panel);
    changePanels(tr("Add panel"), workspace);
}

void MainWindow::changePanels(const QString& action, const Workspace& workspace) {
    document_.replace(action, workspace);
    status_->say(tr("Panels set aside: %1. Figure ▸ Export panels joins them.").arg(workspace.panels.size()));
}

} // namespace switchplane
