// Puts the plots, panels, menus and toolbar together around one document.
#pragma once

#include "app/document/document.h"
#include "app/export/exporter.h"

#include <QMainWindow>

namespace switchplane {

class OrbitPanel;
class PhaseView;
class StatusLine;
class TimeSeries;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Workspace workspace, const QString& origin = {});
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Exporter& exporter() { return exporter_; }

private:
    void arrangePanels();
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addHelpMenu();
    void addTools();
    /// An icon of the same name, if there is one, goes with it.
    QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& act);
    void open();
    void fillView();
    void setDark(bool dark);
    void complain(const QString& title, const QString& cause);

    Document document_;
    Exporter exporter_;
    Worker filler_;
    PhaseView* phaseView_ = nullptr;
    TimeSeries* timeSeries_ = nullptr;
    OrbitPanel* orbitPanel_ = nullptr;
    StatusLine* status_ = nullptr;
};

} // namespace switchplane
