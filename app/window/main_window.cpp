#include "app/window/main_window.h"

#include "app/editor/editor_panel.h"
#include "app/export/export_dialog.h"
#include "app/export/save_dialog.h"
#include "app/panels/axes_bar.h"
#include "app/panels/findings_panel.h"
#include "app/panels/gallery.h"
#include "app/panels/model_panel.h"
#include "app/panels/orbit_panel.h"
#include "app/panels/study_panel.h"
#include "app/panels/style_dialog.h"
#include "app/plot/phase_view.h"
#include "app/plot/time_series.h"
#include "app/window/dialogs.h"
#include "app/window/notices.h"
#include "app/window/screen_fit.h"
#include "app/window/status_line.h"
#include "app/window/theme.h"

#include <QCloseEvent>
#include <QMimeData>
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

MainWindow::MainWindow(Workspace workspace)
    : document_(std::move(workspace)), reader_(document_), files_(document_, *this), study_(document_),
      player_(document_) {
    const bool dark = QSettings().value("dark", palette().window().color().lightness() < 128).toBool();
    applyTheme(dark);
    setWindowIcon(QIcon(":/icons/switchplane.svg"));
    arrangePanels();
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addStudyMenu();
    addFigureMenu();
    addHelpMenu();
    addTools();
    setDark(dark);

    setAcceptDrops(true);
    connect(&files_, &FileCommands::said, status_, &StatusLine::say);
    connect(&files_, &FileCommands::textWanted, this, [this] { showEditor(true); });
    connect(&exporter_, &Exporter::finished, status_, &StatusLine::say);
    connect(&exporter_, &Exporter::failed, this,
            [this](const QString& cause) { complain(this, tr("Nothing was exported"), cause); });
    connect(&document_.worker(), &Worker::failed, this,
            [this](const QString& cause) { complain(this, tr("The picture is out of date"), cause); });
    connect(&document_, &Document::changed, this, &MainWindow::showLowerPanel);
    resize(QSize(1440, 900).boundedTo(largestSizeFor(*this)));
    showLowerPanel();
    phaseView_->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which as a member would otherwise go first.
    QObjectList widgets = children();
    widgets.removeIf([](const QObject* child) { return !child->isWidgetType(); });
    qDeleteAll(widgets);
}

void MainWindow::arrangePanels() {
    phaseView_ = new PhaseView(document_);
    timeSeries_ = new TimeSeries(document_);
    modelPanel_ = new ModelPanel(document_);
    orbitPanel_ = new OrbitPanel(document_);
    status_ = new StatusLine(document_);
    editor_ = new EditorPanel(document_, reader_);
    editor_->hide();
    axesBar_ = new AxesBar(document_);
    studyPanel_ = new StudyPanel(document_, study_, reader_);
    auto* const picture = new QWidget;
    auto* const rows = new QVBoxLayout(picture);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(axesBar_);
    rows->addWidget(phaseView_, 1);
    rows->addWidget(new Notices(document_, reader_, *phaseView_));
    // On a low screen the fixed parts shrink in proportion, or they would leave nothing to the stretching ones.
    const auto high = [share = std::min(1.0, largestSizeFor(*this).height() / 820.0)](int usual) {
        return qRound(share * usual);
    };
    QSplitter* const inputs = split(Qt::Vertical, {editor_, scrolling(modelPanel_)}, {high(440), 360}, 1);
    plots_ = split(Qt::Vertical, {picture, timeSeries_, studyPanel_}, {600, high(160), high(330)}, 0);
    QSplitter* const results =
        split(Qt::Vertical, {scrolling(new FindingsPanel(document_, study_)), orbitPanel_}, {500, high(210)}, 0);
    const int side = std::clamp(screen()->availableSize().width() / 4, 280, 330);
    columns_ = split(Qt::Horizontal, {inputs, plots_, results}, {side, 700, side - 20}, 1);
    // Room for a slider with its track and a scroll bar.
    inputs->setMinimumWidth(29 * fontMetrics().horizontalAdvance('0'));
    // Whatever the panels ask for, they must not push the window beyond the screen.
    columns_->setMinimumSize(QSize(760, 380).boundedTo(0.75 * largestSizeFor(*this)));
    setCentralWidget(columns_);
    splitters_ = {columns_, results, plots_, inputs};
    setStatusBar(status_);
    status_->watch(exporter_.worker(), &exporter_.progress());
    status_->watch(filler_, nullptr);
    status_->watch(document_.preparer(), nullptr);
    status_->watch(study_.worker(), &study_.progress());
    status_->watch(studyPanel_->checks().worker(), &studyPanel_->checks().progress());
    connect(&studyPanel_->checks(), &CheckPanel::copied, status_, &StatusLine::say);
    connect(studyPanel_, &StudyPanel::figureWanted, this,
            [this] { exportFigure(hasStudyPlot(document_.settings()) ? Subject::Study : Subject::Portrait); });
    connect(studyPanel_, &StudyPanel::tableWanted, this, [this] {
        const auto table = [result = study_.result()] { return result->wholeCsv(); };
        if (const QString path = askForPath(this, document_, "CSV", "csv", "-study"); !path.isEmpty())
            exporter_.saveText(path, table);
    });
    connect(studyPanel_, &StudyPanel::reportWanted, this, &MainWindow::exportReport);
    connect(studyPanel_, &StudyPanel::said, status_, &StatusLine::say);
    status_->watch(files_.filing().worker(), nullptr);
    status_->watch(reader_.worker(), nullptr);
    connect(phaseView_, &PhaseView::pointed, status_, &StatusLine::showPlace);
    connect(phaseView_, &PhaseView::styleWanted, this, [this] {
        showStyleDialog();
        styleDialog_->showLines();
    });
    connect(phaseView_, &PhaseView::refused, status_, &StatusLine::say);
    connect(axesBar_, &AxesBar::refused, status_, &StatusLine::say);
    connect(orbitPanel_, &OrbitPanel::refused, status_, &StatusLine::say);
    connect(timeSeries_, &TimeSeries::pointed, phaseView_, &PhaseView::setSpot);
}

void MainWindow::setDark(bool dark) {
    applyTheme(dark);
    phaseView_->setLook({.dark = dark});
    timeSeries_->setLook({.dark = dark});
    studyPanel_->view().setLook({.dark = dark});
    actions_.dark->setChecked(dark);
}

void MainWindow::showEditor(bool shown) {
    constexpr int extraWidth = 130;
    actions_.equations->setChecked(shown);
    if (editor_->isHidden() == shown) {
        const QList<int> sizes = columns_->sizes();
        const int shift = shown ? extraWidth : -extraWidth;
        columns_->setSizes({sizes[0] + shift, sizes[1] - shift, sizes[2]});
    }
    editor_->setVisible(shown);
    (shown ? static_cast<QWidget*>(editor_) : phaseView_)->setFocus();
}

void MainWindow::showLowerPanel() {
    // On a small screen there is room for only one of the two.
    const bool studying = document_.settings().study.isOpen();
    if (studyPanel_->isHidden() == studying)
        actions_.series->setChecked(!studying);
    studyPanel_->setVisible(studying);
    giveRoomToArticle(hasArticle(document_.settings()));
}

void MainWindow::giveRoomToArticle(bool wanted) {
    // What is left still shows the portrait following the sliders.
    constexpr double share = 0.6;
    if (wanted != plotsWithoutArticle_.isEmpty())
        return;
    if (!wanted) {
        plots_->restoreState(std::exchange(plotsWithoutArticle_, {}));
        return;
    }
    plotsWithoutArticle_ = plots_->saveState();
    const int room = isVisible() ? plots_->height() : height() - statusBar()->height();
    const int article = std::max(qRound(share * room), plots_->sizes().back());
    // The time series is hidden, but keeps a height for when it is asked for.
    plots_->setSizes({room - article, room / 6, article});
}

void MainWindow::exportFigure(Subject subject) {
    const Scene study = subject == Subject::Study ? studyPanel_->view().scene() : Scene{};
    auto* const dialog = new ExportDialog(document_, exporter_, subject, study, this);
    connect(dialog, &ExportDialog::panelWanted, this, &MainWindow::addPanel);
    dialog->open();
}

void MainWindow::showGallery() {
    if (gallery_ == nullptr) {
        gallery_ = new Gallery(this);
        connect(gallery_, &Gallery::chosen, &files_, &FileCommands::openShipped);
    }
    gallery_->open();
}

void MainWindow::showStyleDialog() {
    if (styleDialog_ == nullptr)
        styleDialog_ = new StyleDialog(document_, this);
    // Beside the picture, which follows it.
    styleDialog_->move(centralWidget()->mapToGlobal(QPoint()));
    styleDialog_->show();
}

bool MainWindow::isSettled() {
    return document_.isSettled() && reader_.isSettled() && !files_.filing().worker().isBusy() &&
           !exporter_.worker().isBusy() && !filler_.isBusy() && study_.isSettled() &&
           !studyPanel_->checks().worker().isBusy();
}

void MainWindow::restoreLayout() {
    const bool fits = restoreWithinScreen(*this, QSettings().value("geometry").toByteArray());
    actions_.series->setChecked(QSettings().value("series", true).toBool() && studyPanel_->isHidden());
    actions_.axes->setChecked(QSettings().value("axes", true).toBool());
    giveRoomToArticle(false);
    // The panels of a larger window would leave no room for the picture.
    for (qsizetype i = 0; fits && i < splitters_.size(); ++i)
        splitters_[i]->restoreState(QSettings().value(QString("splitter%1").arg(i)).toByteArray());
    giveRoomToArticle(hasArticle(document_.settings()));
}

void MainWindow::afterExport(const std::function<void()>& proceed) {
    if (!exporter_.worker().isBusy())
        return proceed();
    ask(this, tr("An export is still under way. Give it up?"), QMessageBox::Yes | QMessageBox::No,
        [proceed](int answer) {
            if (answer == QMessageBox::Yes)
                proceed();
        });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayClose_ || (!files_.filing().hasUnsavedWork() && !exporter_.worker().isBusy()));
    if (event->isAccepted()) {
        showEditor(false);
        giveRoomToArticle(false);
        QSettings().setValue("geometry", saveGeometry());
        // An open study hides the time series, which is not the user's choice.
        if (studyPanel_->isHidden())
            QSettings().setValue("series", actions_.series->isChecked());
        QSettings().setValue("axes", actions_.axes->isChecked());
        for (qsizetype i = 0; i < splitters_.size(); ++i)
            QSettings().setValue(QString("splitter%1").arg(i), splitters_[i]->saveState());
        return;
    }
    afterExport([this] {
        files_.afterSaving([this] {
            mayClose_ = true;
            close();
        });
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.openPath(event->mimeData()->urls().value(0).toLocalFile());
    event->acceptProposedAction();
}

} // namespace switchplane
