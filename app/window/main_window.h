// Puts the plots, panels, menus and toolbar together around one document.
#pragma once

#include "app/document/document.h"
#include "app/document/player.h"
#include "app/document/study_runner.h"
#include "app/document/text_reader.h"
#include "app/export/exporter.h"
#include "app/window/file_commands.h"

#include <QMainWindow>
#include <QPointer>

class QSplitter;

namespace switchplane {

class AxesBar;
class EditorPanel;
class Gallery;
class LanguagePage;
class ModelPanel;
class OrbitPanel;
class PhaseView;
class StatusLine;
class StudyPanel;
class StyleDialog;
class TimeSeries;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Workspace workspace);
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Exporter& exporter() { return exporter_; }
    [[nodiscard]] FileCommands& files() { return files_; }
    /// Whether no work is under way or waiting.
    [[nodiscard]] bool isSettled();
    /// The size and the panels as they were when a window last closed, as far as this screen allows.
    void restoreLayout();
    /// Whether it closed only to change the language.
    [[nodiscard]] bool wantsRestart() const { return wantsRestart_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Those of the menus' commands that the toolbar or the window itself needs again.
    struct Actions {
        QAction* gallery = nullptr;
        QAction* undo = nullptr;
        QAction* redo = nullptr;
        QAction* equations = nullptr;
        QAction* fill = nullptr;
        QAction* clear = nullptr;
        QAction* savePreset = nullptr;
        QAction* play = nullptr;
        QAction* zoomIn = nullptr;
        QAction* zoomOut = nullptr;
        QAction* home = nullptr;
        QAction* axes = nullptr;
        QAction* layerMenu = nullptr;
        std::map<Layer, QAction*> layers;
        QAction* series = nullptr;
        QAction* dark = nullptr;
        QAction* presentLanguage = nullptr;
        QAction* studyMenu = nullptr;
        QAction* exportFigure = nullptr;
    };

    void arrangePanels();
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addStudyMenu();
    void addFigureMenu();
    void addAnnotationCommands(QMenu* menu);
    void addPanelCommands(QMenu* menu);
    void addParameterCommands(QMenu* menu);
    void addLanguageMenu(QMenu* parent);
    void addHelpMenu();
    void addTools();
    /// An icon of the same name, if there is one, goes with it.
    QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& act);
    /// Calls `proceed` at once unless an export is under way, and then if the user gives that up.
    void afterExport(const std::function<void()>& proceed);
    void showGallery();
    void showStyleDialog();
    void exportFigure(Subject subject);
    void exportReport();
    void addPanel(const Panel& panel);
    void changePanels(const QString& action, const Workspace& workspace);
    void showLowerPanel();
    /// An article gets most of the middle column, and gives it back.
    void giveRoomToArticle(bool wanted);
    void showEditor(bool shown);
    /// Whether the commands that change the view are meant for the study, and not for the portrait.
    [[nodiscard]] bool isStudyInHand() const;
    void zoomBy(double factor);
    void showHomeView();
    void fillView();
    void setDark(bool dark);

    Document document_;
    TextReader reader_;
    FileCommands files_;
    StudyRunner study_;
    Player player_;
    Exporter exporter_;
    Worker filler_;
    PhaseView* phaseView_ = nullptr;
    TimeSeries* timeSeries_ = nullptr;
    ModelPanel* modelPanel_ = nullptr;
    OrbitPanel* orbitPanel_ = nullptr;
    StatusLine* status_ = nullptr;
    EditorPanel* editor_ = nullptr;
    AxesBar* axesBar_ = nullptr;
    StudyPanel* studyPanel_ = nullptr;
    Gallery* gallery_ = nullptr;
    LanguagePage* languagePage_ = nullptr;
    QSplitter* columns_ = nullptr;
    QSplitter* plots_ = nullptr;
    /// The sizes of `plots_` before an article opened; empty while none is open.
    QByteArray plotsWithoutArticle_;
    /// Their sizes are saved under their positions in this list, so a new one goes last.
    QList<QSplitter*> splitters_;
    QPointer<StyleDialog> styleDialog_;
    Actions actions_;
    bool mayClose_ = false;
    bool wantsRestart_ = false;
};

} // namespace switchplane
