// The main window's menus and toolbar.
#include "app/document/edits.h"
#include "app/export/export_dialog.h"
#include "app/panels/orbit_panel.h"
#include "app/plot/time_series.h"
#include "app/window/layer_menu.h"
#include "app/window/main_window.h"
#include "app/window/preset_chooser.h"
#include "app/window/theme.h"

#include "app/panels/study_panel.h"
#include "app/window/table_menu.h"
#include "core/scene/spread.h"

#include <QComboBox>

#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace switchplane {

QAction* MainWindow::addCommand(QMenu* menu, const QString& name, const QString& text, const QList<QKeySequence>& keys,
                                const std::function<void()>& act) {
    QAction* const action = menu->addAction(themedIcon(name), text, this, act);
    action->setObjectName(name);
    action->setShortcuts(keys);
    if (!keys.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), keys.front().toString(QKeySequence::NativeText)));
    return action;
}

void MainWindow::addFileMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&File"));
    QMenu* const templates = menu->addMenu(tr("&New"));
    const auto addTemplate = [&](const QString& name, const QString& text, const QList<QKeySequence>& keys = {}) {
        addCommand(templates, "new " + name, text, keys, [this, name] { files_.beginFrom(name); });
    };
    addTemplate("threshold", tr("Model with a &threshold"), {QKeySequence::New});
    addTemplate("smooth", tr("&Smooth model"));
    addTemplate("three", tr("Model in three &variables"));
    addTemplate("delay", tr("Model with a &delay"));
    addTemplate("empty", tr("&Empty"), {tr("Ctrl+Shift+N")});
    addCommand(menu, "gallery", tr("&Gallery…"), {tr("Ctrl+G")}, [this] { showGallery(); })->setIconText(tr("Gallery"));
    addCommand(menu, "open", tr("&Open…"), {QKeySequence::Open}, [this] { files_.open(); });
    QMenu* const recent = menu->addMenu(tr("Open recen&t"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_.fillRecentMenu(*recent); });
    menu->addSeparator();
    addCommand(menu, "save", tr("&Save"), {QKeySequence::Save}, [this] { files_.save(); });
    addCommand(menu, "saveWorkspace", tr("Save &workspace as…"), {tr("Ctrl+Shift+S")},
               [this] { files_.saveAs("plane"); });
    addCommand(menu, "saveModel", tr("Save &model as…"), {}, [this] { files_.saveAs("eqs"); });
    menu->addSeparator();
    addCommand(menu, "export", tr("&Export figure…"), {tr("Ctrl+E")}, [this] {
        exportFigure(Subject::Portrait);
    })->setIconText(tr("Export"));
    addCommand(menu, "copy", tr("&Copy figure"), {QKeySequence::Copy},
               [this] { exporter_.copyFigure(document_.workspace(), Subject::Portrait); });
    addTableActions(*menu->addMenu(tr("Export as CS&V")), document_, exporter_);
    menu->addSeparator();
    addCommand(menu, "quit", tr("&Quit"), {tr("Ctrl+Q")}, [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Edit"));
    const auto addHistory = [&](QAction* action, const QString& name, const QList<QKeySequence>& keys) {
        action->setObjectName(name);
        action->setIcon(themedIcon(name));
        action->setShortcuts(keys);
        menu->addAction(action);
    };
    addHistory(document_.history().createUndoAction(menu), "undo", {QKeySequence::Undo});
    addHistory(document_.history().createRedoAction(menu), "redo", {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    menu->addSeparator();
    QAction* const edit = addCommand(menu, "edit", tr("&Equations"), {tr("Ctrl+M")},
                                     [this] { showEditor(findChild<QAction*>("edit")->isChecked()); });
    edit->setCheckable(true);
    menu->addSeparator();
    addCommand(menu, "add", tr("&Add an orbit by coordinates"), {tr("Ctrl+K")},
               [this] { orbitPanel_->addTypedOrbit(); });
    addCommand(menu, "delete", tr("&Delete the selected orbit"), {QKeySequence(Qt::Key_Delete)},
               [this] { deleteSelectedOrbit(document_); });
    addCommand(menu, "fill", tr("&Fill the view with orbits"), {tr("Ctrl+F")}, [this] {
        fillView();
    })->setIconText(tr("Fill"));
    addCommand(menu, "clear", tr("&Clear all orbits"), {tr("Ctrl+L")}, [this] {
        document_.edit(tr("Clear orbits"), [](Settings& settings) { settings.seeds.clear(); });
    })->setIconText(tr("Clear"));
}

void MainWindow::addViewMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&View"));
    addCommand(menu, "zoom-in", tr("Zoom &in"), {tr("Ctrl++"), tr("Ctrl+=")}, [this] {
        zoomView(document_, {0.5, 0.5}, {0.8, 0.8});
    });
    addCommand(menu, "zoom-out", tr("Zoom &out"), {tr("Ctrl+-")}, [this] {
        zoomView(document_, {0.5, 0.5}, {1.25, 1.25});
    });
    addCommand(menu, "home", tr("&Home view"), {tr("Ctrl+0"), QKeySequence(Qt::Key_Home)},
               [this] { document_.edit(tr("Home view"), [](Settings& settings) { settings.view = settings.home; }); });
    addCommand(menu, "fit", tr("&Fit the view to the orbits"), {tr("Ctrl+Shift+F")}, [this] { fitView(document_); });
    menu->addSeparator();
    addCommand(menu, "axes", tr("&Axes and layout"), {tr("Ctrl+B")}, [this] {
        showAxesBar(findChild<QAction*>("axes")->isChecked());
    })->setCheckable(true);
    QMenu* const layers = menu->addMenu(themedIcon("layers"), tr("&Layers"));
    layers->setObjectName("layers");
    addLayerActions(*layers, document_);
    QAction* const series = addCommand(menu, "series", tr("&Time series"), {tr("Ctrl+T")}, [] {});
    connect(series, &QAction::toggled, timeSeries_, &QWidget::setVisible);
    series->setCheckable(true);
    series->setChecked(true);
    addCommand(menu, "dark", tr("&Dark theme"), {tr("Ctrl+D")}, [this] {
        const bool dark = findChild<QAction*>("dark")->isChecked();
        QSettings().setValue("dark", dark);
        setDark(dark);
    })->setCheckable(true);
}

void MainWindow::addStudyMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Study"));
    menu->setObjectName("studies");
    for (const char* layer : {"layer cycles", "layer separatrices", "layer basins"})
        menu->addAction(findChild<QAction*>(layer));
    menu->addSeparator();
    const QStringList titles = StudyPanel::titles();
    for (int i = 0; i < titles.size(); ++i) {
        const auto kind = static_cast<Study::Kind>(i + 1);
        const QString name = "study " + QString::fromUtf8(studyNames.at(static_cast<std::size_t>(kind)));
        QAction* const action =
            addCommand(menu, name, titles[i], {QKeySequence(QString("F%1").arg(i + 5))}, [this, kind] {
                document_.edit(tr("Change study"), [kind](Settings& settings) {
                    settings.open(settings.study.kind == kind ? Study::Kind::None : kind);
                });
            });
        action->setCheckable(true);
        const auto refresh = [this, action, kind] { action->setChecked(document_.settings().study.kind == kind); };
        connect(&document_, &Document::changed, action, refresh);
        refresh();
    }
}

void MainWindow::addHelpMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "help", tr("&Mouse and keys"), {QKeySequence::HelpContents}, [this] {
        const QList<std::pair<QString, QString>> rows{
            {tr("Click"), tr("start an orbit, or select the one under the pointer")},
            {tr("Shift-click"), tr("start an orbit both forward and backward")},
            {tr("Drag a square"), tr("move that orbit's start")},
            {tr("Drag the switching line"), tr("change its threshold")},
            {tr("Drag elsewhere, or arrow keys"), tr("pan")},
            {tr("Wheel"), tr("zoom; beside an axis, that axis alone")},
            {tr("Ctrl-drag"), tr("zoom to a box")},
            {tr("Home"), tr("return to the model's view")},
            {tr("Delete"), tr("delete the selected orbit")}};
        QString html = "<table cellspacing=5>";
        for (const auto& [input, effect] : rows)
            html += QString("<tr><td style='white-space: pre'><b>%1</b></td><td style='white-space: pre'>%2</td>")
                        .arg(input, effect);
        QMessageBox(QMessageBox::NoIcon, tr("Mouse and keys"), html + "</table>", QMessageBox::Close, this).exec();
    });
    addCommand(menu, "about", tr("&About Switchplane"), {}, [this] {
        QMessageBox::about(this, tr("About Switchplane"),
                           tr("Switchplane %1\n\nA phase-plane explorer for models with a threshold. It is free "
                              "software under the GNU GPL, version 3, built on Qt, QCustomPlot, Eigen and Boost.")
                               .arg(SWITCHPLANE_VERSION));
    });
}

void MainWindow::addTools() {
    QToolBar* const bar = addToolBar(tr("Tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);

    const auto add = [&](QAction* action, bool withText) {
        bar->addAction(action);
        auto* const button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(withText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        button->setPopupMode(QToolButton::InstantPopup);
    };
    add(findChild<QAction*>("gallery"), true);
    add(findChild<QAction*>("edit"), true);
    bar->addWidget(presetChooser(document_));
    for (const QStringList& group : {QStringList{"undo", "redo"}, {"zoom-in", "zoom-out", "home"}, {"fill", "clear"}}) {
        bar->addSeparator();
        for (const QString& name : group)
            add(findChild<QAction*>(name), group.contains("fill"));
    }
    bar->addSeparator();
    add(findChild<QMenu*>("layers")->menuAction(), true);
    add(findChild<QMenu*>("studies")->menuAction(), true);
    add(findChild<QAction*>("export"), true);
}

void MainWindow::fillView() {
    constexpr std::size_t count = 12;
    if (document_.currentPortrait() == nullptr)
        return;
    filler_.submit([this, portrait = document_.portrait()](const std::stop_token& stop) {
        return [this, portrait, seeds = spreadSeeds(*portrait, count, stop)] {
            if (portrait->model == document_.workspace().model)
                document_.edit(tr("Fill the view"), [&](Settings& settings) {
                    std::ranges::copy(seeds, std::back_inserter(settings.seeds));
                });
        };
    });
}

} // namespace switchplane
