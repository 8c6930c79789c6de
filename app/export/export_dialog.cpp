#include "app/export/export_dialog.h"

#include "app/document/embedding.h"
#include "app/export/figure.h"
#include "app/export/save_dialog.h"
#include "app/export/series_rows.h"
#include "app/export/sweep_rows.h"
#include "app/panels/parts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace switchplane {
namespace {

struct SizePreset {
    const char* name;
    double width;
    double height;
    double textSize;
};

constexpr std::array<SizePreset, 3> sizePresets{{
    {QT_TRANSLATE_NOOP("switchplane::ExportDialog", "One column"), FigureOptions::oneColumn, 80, 8},
    {QT_TRANSLATE_NOOP("switchplane::ExportDialog", "Two columns"), FigureOptions::twoColumns, 125, 9},
    {QT_TRANSLATE_NOOP("switchplane::ExportDialog", "Slide"), 254, 143, 16},
}};

} // namespace

ExportDialog::ExportDialog(Document& document, Exporter& exporter, Subject subject, Scene study, QWidget* parent)
    : QDialog(parent), document_(document), exporter_(exporter), subject_(subject), study_(std::move(study)),
      size_(new QComboBox), format_(new QComboBox),
      width_(spinBox("width", FigureOptions::sideLimits, document.workspace().figure.width, tr("mm"), 1)),
      height_(spinBox("height", FigureOptions::sideLimits, document.workspace().figure.height, tr("mm"), 1)),
      textSize_(spinBox("textSize", FigureOptions::textLimits, document.workspace().figure.textSize, tr("pt"), 1)),
      dpi_(spinBox("dpi", FigureOptions::dpiLimits, document.workspace().figure.dpi, tr("DPI"), 0)),
      carries_(new QCheckBox(tr("Include the w&orkspace"))), preview_(new FigurePreview), note_(new QLabel) {
    setWindowTitle(tr("Export figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    size_->setObjectName("size");
    for (const SizePreset& preset : sizePresets)
        size_->addItem(tr(preset.name));
    size_->addItem(tr("Custom"));
    format_->setObjectName("format");
    const bool maySweep = subject == Subject::Portrait && !document.model().parameters.empty();
    for (const FormatRow& row : figureFormats()) {
        if (row.format != FigureFormat::Gif || maySweep)
            format_->addItem(QString::fromStdString(row.title), QString::fromStdString(row.suffixes.front()));
    }
    carries_->setObjectName("carriesWorkspace");
    carries_->setChecked(document.workspace().figure.carriesWorkspace);
    carries_->setToolTip(tr("The figure then opens as the live picture, and whoever has it can read the whole model"));
    note_->setObjectName("exportNotes");
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);

    auto* const form = new QFormLayout;
    form->addRow(tr("Si&ze"), size_);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("&Height"), height_);
    form->addRow(tr("&Text"), textSize_);
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("&Resolution"), dpi_);
    form->addRow(carries_);
    if (subject == Subject::Series) {
        series_ = new SeriesRows(document, *form, this);
        connect(series_, &SeriesRows::changed, this, &ExportDialog::redraw);
    }
    if (subject == Subject::Study || subject == Subject::Series)
        addLabelRows(*form);
    if (subject == Subject::Panels)
        addPanelRows(*form);
    if (maySweep)
        addSweepRows(*form);
    auto* const layout = new QGridLayout(this);
    layout->addWidget(preview_, 0, 0);
    layout->addLayout(form, 0, 1);
    layout->addWidget(note_, 1, 0, 1, 2);
    layout->addWidget(makeButtons(), 2, 0, 1, 2);
    layout->setColumnMinimumWidth(1, 220);

    nameFields(*form);
    for (const QDoubleSpinBox* box : {width_, height_, textSize_, dpi_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(size_, &QComboBox::activated, this, &ExportDialog::chooseSize);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::chooseFormat);

    connect(preview_, &FigurePreview::presented, this, &ExportDialog::showNotes);
    connect(preview_, &FigurePreview::refused, this, [this](const QString& cause) {
        save_->setEnabled(false);
        note_->setText(tr("Not possible: %1.").arg(cause));
    });
    redraw();
}

QWidget* ExportDialog::makeButtons() {
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    save_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    save_->setObjectName("save");
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->addButton(tr("Cop&y"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this, [this] {
        keepOptions();
        exporter_.copyFigure(workspace(), source());
        accept();
    });
    if (subject_ == Subject::Panels || document_.workspace().panels.size() == FigureOptions::mostPanels)
        return buttons;
    QPushButton* const setAside = buttons->addButton(tr("A&dd as a panel"), QDialogButtonBox::ActionRole);
    setAside->setObjectName("setAside");
    connect(preview_, &FigurePreview::presented, setAside, [setAside] { setAside->setEnabled(true); });
    connect(preview_, &FigurePreview::refused, setAside, [setAside] { setAside->setEnabled(false); });
    connect(setAside, &QPushButton::clicked, this, [this] {
        emit panelWanted({workspace().settings, subject_});
        accept();
    });
    return buttons;
}

void ExportDialog::addLabelRows(QFormLayout& form) {
    auto saved = document_.settings().styling.otherAxisLabels;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        QLineEdit* const line = labels_.at(axis) = new QLineEdit(
            QString::fromStdString(saved[plotNameOf(subject_, document_.model(), document_.settings())].at(axis)));
        line->setObjectName(axis == 0 ? "plotXLabel" : "plotYLabel");
        line->setPlaceholderText(tr("Automatic"));
        form.addRow(axis == 0 ? tr("Horizontal &label") : tr("&Vertical label"), line);
        connect(line, &QLineEdit::textEdited, this, &ExportDialog::redraw);
    }
}

void ExportDialog::addPanelRows(QFormLayout& form) {
    const auto count = static_cast<double>(document_.workspace().panels.size());
    columns_ = spinBox("columns", {1, count}, count == 4 ? 2 : document_.workspace().figure.columns, "", 0);
    form.addRow(tr("Colu&mns"), columns_);
    const auto arrange = [this, count] {
        const FigureOptions fitted = sizedForPanels(options(), static_cast<std::size_t>(count));
        width_->setValue(fitted.width);
        height_->setValue(fitted.height);
        redraw();
    };
    connect(columns_, &QDoubleSpinBox::valueChanged, this, arrange);
    arrange();
}

void ExportDialog::addSweepRows(QFormLayout& form) {
    sweep_ = new SweepRows(document_.workspace(), form, this);
    connect(sweep_, &SweepRows::changed, this, [this] {
        if (!sweep_->sweep() && format() == FigureFormat::Gif)
            format_->setCurrentIndex(static_cast<int>(FigureFormat::Png));
        refresh();
    });
}

FigureOptions ExportDialog::options() const {
    FigureOptions figure = document_.workspace().figure;
    figure.width = width_->value();
    figure.height = height_->value();
    figure.dpi = dpi_->value();
    figure.textSize = textSize_->value();
    figure.columns = columns_ != nullptr ? qRound(columns_->value()) : figure.columns;
    figure.carriesWorkspace = carries_->isChecked();
    if (sweep_ != nullptr)
        sweep_->applyTo(figure);
    return figure;
}

FigureFormat ExportDialog::format() const {
    return static_cast<FigureFormat>(format_->currentIndex());
}

Workspace ExportDialog::workspace() const {
    Workspace chosen = document_.workspace();
    chosen.figure = options();
    if (series_ != nullptr)
        chosen.settings.series = series_->choice();
    if (labels_[0] != nullptr) {
        auto& all = chosen.settings.styling.otherAxisLabels;
        all[plotNameOf(subject_, *chosen.model, chosen.settings)] = {labels_[0]->text().toStdString(),
                                                                     labels_[1]->text().toStdString()};
        std::erase_if(all, [](const auto& entry) { return entry.second[0].empty() && entry.second[1].empty(); });
    }
    return chosen;
}

PictureSource ExportDialog::source() const {
    if (subject_ != Subject::Study)
        return sourceOf(workspace(), subject_);
    return [picture = styledStudy(study_, document_.model(), workspace().settings)](const std::stop_token&, Progress*) {
        return picture;
    };
}

void ExportDialog::chooseSize(int index) {
    if (std::cmp_less(index, sizePresets.size())) {
        const SizePreset& preset = sizePresets.at(static_cast<std::size_t>(index));
        width_->setValue(preset.width);
        height_->setValue(preset.height);
        textSize_->setValue(preset.textSize);
    }
}

void ExportDialog::chooseFormat() {
    if (sweep_ != nullptr)
        sweep_->setAnimated(format() == FigureFormat::Gif);
    refresh();
}

void ExportDialog::redraw() {
    preview_->setSource(source());
    refresh();
}

void ExportDialog::refresh() {
    const FigureOptions figure = options();
    const auto preset = std::ranges::find_if(sizePresets, [&](const SizePreset& size) {
        return size.width == figure.width && size.height == figure.height;
    });
    size_->setCurrentIndex(static_cast<int>(preset - sizePresets.begin()));
    dpi_->setEnabled(rowOf(format()).hasPixels && format() != FigureFormat::Gif);
    carries_->setEnabled(canCarryWorkspace(rowOf(format()).suffixes.front()));
    preview_->present(figure, format());
}

void ExportDialog::showNotes(const QStringList& warnings) {
    // More would push the buttons off a small screen.
    constexpr qsizetype mostWarnings = 3;
    const QSize pixels = pixelsOf(options(), format());
    QString notes = tr("Vector curves, with text that stays text.");
    if (rowOf(format()).hasPixels)
        notes = tr("%1 × %2 pixels.").arg(pixels.width()).arg(pixels.height());
    else if (format() == FigureFormat::Eps)
        notes = tr("Vector curves, with letters as outlines that need no font.");
    else if (format() == FigureFormat::Tex)
        notes = tr("Shown as in this preview, with the text set in the paper's own fonts.");
    for (const QString& warning : warnings.mid(0, mostWarnings))
        notes += "\n⚠ " + warning;
    note_->setText(notes + (warnings.size() > mostWarnings ? "\n…" : ""));
    save_->setEnabled(true);
}

void ExportDialog::keepOptions() {
    document_.replace(tr("Change figure size"), workspace());
}

void ExportDialog::save() {
    const std::string ending = subject_ == Subject::Study    ? "-" + document_.settings().study.name
                               : subject_ == Subject::Series ? "-series"
                                                             : "";
    const QString path = askForPath(this, document_, format_->currentText().section(' ', 0, 0),
                                    format_->currentData().toString(), QString::fromStdString(ending));
    if (path.isEmpty())
        return;
    keepOptions();
    if (const std::optional<Sweep> sweep = sweep_ != nullptr ? sweep_->sweep() : std::nullopt)
        exporter_.saveFrames(workspace(), *sweep, path);
    else
        exporter_.saveFigure(workspace(), source(), path);
    accept();
}

} // namespace switchplane
