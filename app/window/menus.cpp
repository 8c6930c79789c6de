// The main window's File, Edit, View and Help menus.
#include "app/document/shared_edits.h"
#include "app/editor/editor_panel.h"
#include "app/panels/axes_bar.h"
#include "app/panels/model_panel.h"
#include "app/panels/orbit_panel.h"
#include "app/panels/study_panel.h"
#include "app/plot/phase_view.h"
#include "app/plot/time_series.h"
#include "app/window/help_dialog.h"
#include "app/window/language.h"
#include "app/window/language_page.h"
#include "app/window/layer_menu.h"
#include "app/window/main_window.h"
#include "app/window/paste_commands.h"
#include "app/window/preset_chooser.h"
#include "app/window/preset_saver.h"
#include "app/window/status_line.h"
#include "app/window/table_menu.h"
#include "app/window/theme.h"
#include "core/scene/spread.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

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
    templates->setObjectName("templates");
    const auto addTemplate = [&](const QString& name, const QString& text, const QList<QKeySequence>& keys = {}) {
        addCommand(templates, "new " + name, text, keys, [this, name] { files_.beginFrom(name); });
    };
    addTemplate("threshold", tr("Model with a &threshold"), {QKeySequence::New});
    addTemplate("smooth", tr("&Smooth model"));
    addTemplate("three", tr("Model in three &variables"));
    addTemplate("delay", tr("Model with a &delay"));
    addTemplate("empty", tr("&Empty"), {tr("Ctrl+Shift+N")});
    actions_.gallery = addCommand(menu, "gallery", tr("&Gallery…"), {tr("Ctrl+G")}, [this] { showGallery(); });
    actions_.gallery->setIconText(tr("Gallery"));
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
        return action;
    };
    actions_.undo = addHistory(document_.history().createUndoAction(menu), "undo", {QKeySequence::Undo});
    actions_.redo = addHistory(document_.history().createRedoAction(menu), "redo", {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    menu->addSeparator();
    menu->addAction((new PasteCommands(document_, files_, editor_->field(), *this))->action());
    actions_.equations = addCommand(menu, "edit", tr("&Equations"), {tr("Ctrl+M")},
                                    [this] { showEditor(actions_.equations->isChecked()); });
    actions_.equations->setCheckable(true);
    menu->addSeparator();
    addCommand(menu, "add", tr("&Add an orbit by coordinates"), {tr("Ctrl+K")},
               [this] { orbitPanel_->addTypedOrbit(); });
    addCommand(menu, "delete", tr("&Delete the selected orbit"), {QKeySequence(Qt::Key_Delete)},
               [this] { deleteSelectedOrbit(document_); });
    actions_.fill = addCommand(menu, "fill", tr("&Fill the view with orbits"), {tr("Ctrl+F")}, [this] { fillView(); });
    actions_.fill->setIconText(tr("Fill"));
    actions_.clear = addCommand(menu, "clear", tr("&Clear all orbits"), {tr("Ctrl+L")}, [this] {
        document_.edit(tr("Clear orbits"), [](Settings& settings) { settings.seeds.clear(); });
    });
    actions_.clear->setIconText(tr("Clear"));
    menu->addSeparator();
    addParameterCommands(menu);
}

void MainWindow::addViewMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&View"));
    actions_.zoomIn =
        addCommand(menu, "zoom-in", tr("Zoom &in"), {tr("Ctrl++"), tr("Ctrl+=")}, [this] { zoomBy(0.8); });
    actions_.zoomOut = addCommand(menu, "zoom-out", tr("Zoom &out"), {tr("Ctrl+-")}, [this] { zoomBy(1.25); });
    actions_.home = addCommand(menu, "home", tr("&Home view"), {tr("Ctrl+0"), QKeySequence(Qt::Key_Home)},
                               [this] { showHomeView(); });
    studyPanel_->setHomeIcon(actions_.home->icon());
    addCommand(menu, "fit", tr("&Fit the view to the orbits"), {tr("Ctrl+Shift+F")}, [this] { fitView(document_); });
    menu->addSeparator();
    actions_.axes = addCommand(menu, "axes", tr("&Axes and layout"), {tr("Ctrl+B")}, [] {});
    connect(actions_.axes, &QAction::toggled, axesBar_, &QWidget::setVisible);
    actions_.axes->setCheckable(true);
    actions_.axes->setChecked(true);
    QMenu* const layers = menu->addMenu(themedIcon("layers"), tr("&Layers"));
    layers->setObjectName("layers");
    actions_.layerMenu = layers->menuAction();
    actions_.layers = addLayerActions(*layers, document_);
    actions_.series = addCommand(menu, "series", tr("&Time series"), {tr("Ctrl+T")}, [] {});
    connect(actions_.series, &QAction::toggled, timeSeries_, &QWidget::setVisible);
    actions_.series->setCheckable(true);
    actions_.series->setChecked(true);
    actions_.dark = addCommand(menu, "dark", tr("&Dark theme"), {tr("Ctrl+D")}, [this] {
        const bool dark = actions_.dark->isChecked();
        QSettings().setValue("dark", dark);
        setDark(dark);
    });
    actions_.dark->setCheckable(true);
    addLanguageMenu(menu);
}

void MainWindow::addParameterCommands(QMenu* menu) {
    addCommand(menu, "nextPreset", tr("&Next preset"), {tr("Ctrl+]")}, [this] { stepPreset(document_, true); });
    addCommand(menu, "previousPreset", tr("&Previous preset"), {tr("Ctrl+[")},
               [this] { stepPreset(document_, false); });
    auto* const saver = new PresetSaver(document_, reader_, *this);
    connect(saver, &PresetSaver::said, status_, &StatusLine::say);
    actions_.savePreset = addCommand(menu, "savePreset", tr("Sa&ve the sliders as a preset…"), {tr("Ctrl+Shift+P")},
                                     [saver] { saver->askForName(); });
    const auto offerSaving = [this] { actions_.savePreset->setEnabled(!document_.model().parameters.empty()); };
    connect(&document_, &Document::modelChanged, this, offerSaving);
    offerSaving();
    addCommand(menu, "nextSlider", tr("Go to a &slider, then the next"), {tr("Ctrl+J")},
               [this] { modelPanel_->focusNextSlider(); });
    actions_.play = addCommand(menu, "play", tr("Pla&y a sweep of that slider"), {tr("Ctrl+R")},
                               [this] { player_.toggle(modelPanel_->chosenParameter()); });
    actions_.play->setCheckable(true);
    actions_.play->setIconText(tr("Sweep"));
    connect(&player_, &Player::playingChanged, actions_.play, &QAction::setChecked);
}

void MainWindow::addLanguageMenu(QMenu* parent) {
    // In both languages, for whoever cannot read the present one.
    QMenu* const menu = parent->addMenu("Language · 语言");
    auto* const group = new QActionGroup(menu);
    for (const auto& [name, title] : {std::pair("en", "English"), std::pair("zh", "简体中文")}) {
        QAction* const action = addCommand(menu, QString("language ") + name, title, {}, [this, code = name] {
            if (Language::preferred() == code)
                return;
            // The tick stays with the present language if the user decides to wait.
            if (actions_.presentLanguage != nullptr)
                actions_.presentLanguage->setChecked(true);
            afterExport([this, code] {
                Language::prefer(code);
                wantsRestart_ = mayClose_ = true;
                close();
            });
        });
        group->addAction(action)->setCheckable(true);
        if (Language::preferred() == name) {
            action->setChecked(true);
            actions_.presentLanguage = action;
        }
    }
}

void MainWindow::addHelpMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "help", tr("&Cheat sheet and glossary"), {QKeySequence::HelpContents},
               [this] { (new HelpDialog(*menuBar(), actions_.dark->isChecked(), this))->show(); });
    addCommand(menu, "modelLanguage", tr("Model &language"), {QKeySequence(Qt::Key_F2)}, [this] {
        if (languagePage_ == nullptr)
            languagePage_ = new LanguagePage(*this);
        languagePage_->show();
        languagePage_->raise();
    });
    addCommand(menu, "about", tr("&About Switchplane"), {}, [this] {
        QMessageBox::about(this, tr("About Switchplane"),
                           tr("Switchplane %1\n\nA phase-plane explorer for models with a threshold. It is free "
                              "software under the GNU GPL, version 3, built on Qt, QCustomPlot, Eigen and Boost.")
                               .arg(SWITCHPLANE_VERSION));
    });
}

bool MainWindow::isStudyInHand() const {
    return studyPanel_->view().hasFocus() && !phaseView_->underMouse();
}

void MainWindow::zoomBy(double factor) {
    if (isStudyInHand())
        studyPanel_->view().zoomBy(factor);
    else
        zoomView(document_, {0.5, 0.5}, {factor, factor});
}

void MainWindow::showHomeView() {
    if (isStudyInHand())
        showWholeStudy(document_);
    else
        document_.edit(tr("Home view"), [](Settings& settings) { settings.goHome(); });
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
