#include "app/export/export_dialog.h"

#include "core/expr/error.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>

namespace switchplane {
namespace {

constexpr QSize previewSize(600, 480);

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

QDoubleSpinBox* spinBox(const char* name, Interval limits, double value, const QString& unit, int decimals) {
    auto* const box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(limits.lo, limits.hi);
    box->setValue(value);
    box->setSuffix(" " + unit);
    box->setKeyboardTracking(false);
    return box;
}

} // namespace

ExportDialog::ExportDialog(Document& document, Exporter& exporter, Subject subject, Scene scene, QWidget* parent)
    : QDialog(parent), document_(document), exporter_(exporter), subject_(subject), scene_(std::move(scene)),
      size_(new QComboBox), format_(new QComboBox),
      width_(spinBox("width", FigureOptions::sideLimits, document.workspace().figure.width, tr("mm"), 1)),
      height_(spinBox("height", FigureOptions::sideLimits, document.workspace().figure.height, tr("mm"), 1)),
      textSize_(spinBox("textSize", FigureOptions::textLimits, document.workspace().figure.textSize, tr("pt"), 1)),
      dpi_(spinBox("dpi", FigureOptions::dpiLimits, document.workspace().figure.dpi, tr("DPI"), 0)),
      preview_(new QLabel), note_(new QLabel) {
    setWindowTitle(tr("Export figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    size_->setObjectName("size");
    for (const SizePreset& preset : sizePresets)
        size_->addItem(tr(preset.name));
    size_->addItem(tr("Custom"));
    format_->setObjectName("format");
    format_->addItems({"PDF", "SVG", "PNG"});
    preview_->setObjectName("preview");
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setFixedSize(previewSize + QSize(24, 24));
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setAutoFillBackground(true);
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);

    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    save_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    save_->setObjectName("save");
    QPushButton* const copy = buttons->addButton(tr("Cop&y"), QDialogButtonBox::ActionRole);
    auto* const form = new QFormLayout;
    form->addRow(tr("Si&ze"), size_);
    form->addRow(tr("&Width"), width_);
    form->addRow(tr("&Height"), height_);
    form->addRow(tr("&Text"), textSize_);
    form->addRow(tr("&Format"), format_);
    form->addRow(tr("&Resolution"), dpi_);
    form->addRow(note_);
    auto* const layout = new QGridLayout(this);
    layout->addWidget(preview_, 0, 0);
    layout->addLayout(form, 0, 1);
    layout->addWidget(buttons, 1, 0, 1, 2);
    layout->setColumnMinimumWidth(1, 220);

    for (const QDoubleSpinBox* box : {width_, height_, textSize_, dpi_})
        connect(box, &QDoubleSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(size_, &QComboBox::activated, this, &ExportDialog::chooseSize);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);

    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(copy, &QPushButton::clicked, this, [this] {
        keepOptions();
        exporter_.copyFigure(document_.workspace(), subject_);
        accept();
    });
    refresh();
}

FigureOptions ExportDialog::options() const {
    return {width_->value(), height_->value(), dpi_->value(), textSize_->value()};
}

void ExportDialog::chooseSize(int index) {
    if (std::cmp_less(index, sizePresets.size())) {
        const SizePreset& preset = sizePresets.at(static_cast<std::size_t>(index));
        width_->setValue(preset.width);
        height_->setValue(preset.height);
        textSize_->setValue(preset.textSize);
    }
}

void ExportDialog::refresh() {
    FigureOptions figure = options();
    const auto preset = std::ranges::find_if(sizePresets, [&](const SizePreset& size) {
        return size.width == figure.width && size.height == figure.height;
    });
    size_->setCurrentIndex(static_cast<int>(preset - sizePresets.begin()));
    const auto format = static_cast<FigureFormat>(format_->currentIndex());
    dpi_->setEnabled(format == FigureFormat::Png);
    try {
        checkFigure(figure, format);
    } catch (const InputError& error) {
        save_->setEnabled(false);
        return note_->setText(tr("Not possible: %1.").arg(QString::fromUtf8(error.what())));
    }
    save_->setEnabled(true);
    const QSize pixels = (QSizeF(figure.width, figure.height) * figure.dpi / 25.4).toSize();
    note_->setText(format == FigureFormat::Png ? tr("%1 × %2 pixels.").arg(pixels.width()).arg(pixels.height())
                                               : tr("Vector curves, with text that stays text."));

    figure.dpi =
        25.4 * devicePixelRatioF() * std::min(previewSize.width() / figure.width, previewSize.height() / figure.height);
    QImage image = figureImage(scene_, figure);
    image.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(QPixmap::fromImage(image));
}

void ExportDialog::keepOptions() {
    Workspace workspace = document_.workspace();
    workspace.figure = options();
    document_.replace(tr("Change figure size"), workspace);
}

void ExportDialog::save() {
    const QString path = askForPath(
        this, document_, format_->currentText(), format_->currentText().toLower(),
        subject_ == Subject::Study
            ? "-" + QString::fromUtf8(studyNames.at(static_cast<std::size_t>(document_.settings().study.kind)))
            : "");
    if (path.isEmpty())
        return;
    keepOptions();
    exporter_.saveFigure(document_.workspace(), subject_, path);
    accept();
}

QString askForPath(QWidget* parent, const Document& document, const QString& kind, const QString& suffix,
                   const QString& nameEnding) {
    static const QRegularExpression separators("\\W+", QRegularExpression::UseUnicodePropertiesOption);
    const std::string& preset = document.settings().preset;
    const auto& origin = document.workspace().origin;
    const QFileInfo file(origin ? QString::fromStdString(origin->path) : "");
    const QString name =
        file.exists() ? file.completeBaseName()
                      : QString::fromStdString(preset.empty() ? document.model().title : preset).left(60).toLower();
    QFileDialog dialog(parent, ExportDialog::tr("Save %1").arg(kind), file.exists() ? file.path() : "",
                       QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name.split(separators, Qt::SkipEmptyParts).join('-') + nameEnding + "." + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

} // namespace switchplane
