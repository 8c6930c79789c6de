#include "app/window/main_window.h"

#include "app/panels/findings_panel.h"
#include "app/panels/model_panel.h"
#include "app/panels/orbit_panel.h"
#include "app/plot/phase_view.h"
#include "app/plot/time_series.h"
#include "app/window/notices.h"
#include "app/window/status_line.h"
#include "app/window/theme.h"

#include <QMessageBox>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>

namespace switchplane {
namespace {

QWidget* scrolling(QWidget* content) {
    auto* const area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QSplitter* split(Qt::Orientation orientation, const QWidgetList& widgets, const QList<int>& sizes, int stretching) {
    auto* const splitter = new QSplitter(orientation);
    for (QWidget* widget : widgets)
        splitter->addWidget(widget);
    splitter->setStretchFactor(stretching, 1);
    splitter->setCollapsible(stretching, false);
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

MainWindow::MainWindow(Workspace workspace, const QString& /*origin*/) : document_(std::move(workspace)) {
    const bool dark = QSettings().value("dark", palette().window().color().lightness() < 128).toBool();
    applyTheme(dark);
    setWindowIcon(QIcon(":/icons/switchplane.svg"));
    arrangePanels();
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addHelpMenu();
    addTools();
    setDark(dark);

    const auto retitle = [this] { setWindowTitle(QString::fromStdString(document_.model().title) + " — Switchplane"); };
    connect(&document_, &Document::modelChanged, this, retitle);
    connect(&exporter_, &Exporter::finished, status_, &StatusLine::say);
    connect(&exporter_, &Exporter::failed, this,
            [this](const QString& cause) { complain(tr("Nothing was exported"), cause); });
    connect(&document_.worker(), &Worker::failed, this,
            [this](const QString& cause) { complain(tr("The picture is out of date"), cause); });
    retitle();
    resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    phaseView_->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which as a member would otherwise go first.
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::arrangePanels() {
    phaseView_ = new PhaseView(document_);
    timeSeries_ = new TimeSeries(document_);
    orbitPanel_ = new OrbitPanel(document_);
    status_ = new StatusLine(document_);
    new Notices(document_, *phaseView_);
    QSplitter* const plots = split(Qt::Vertical, {phaseView_, timeSeries_}, {600, 160}, 0);
    QSplitter* const results =
        split(Qt::Vertical, {scrolling(new FindingsPanel(document_)), orbitPanel_}, {500, 210}, 0);
    setCentralWidget(split(Qt::Horizontal, {scrolling(new ModelPanel(document_)), plots, results}, {330, 700, 310}, 1));
    setStatusBar(status_);
    status_->watch(exporter_.worker(), &exporter_.progress());
    status_->watch(filler_, nullptr);
    connect(phaseView_, &PhaseView::pointed, status_, &StatusLine::showPlace);
    connect(phaseView_, &PhaseView::refused, status_, &StatusLine::say);
    connect(orbitPanel_, &OrbitPanel::refused, status_, &StatusLine::say);
    connect(timeSeries_, &TimeSeries::pointed, phaseView_, &PhaseView::setSpot);
}

void MainWindow::setDark(bool dark) {
    applyTheme(dark);
    phaseView_->setLook({.dark = dark});
    timeSeries_->setLook({.dark = dark});
    findChild<QAction*>("dark")->setChecked(dark);
}

void MainWindow::complain(const QString& title, const QString& cause) {
    auto* const box = new QMessageBox(QMessageBox::Warning, title, title + ":\n\n" + cause, QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace switchplane
