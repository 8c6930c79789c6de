#include "app/export/sweep_rows.h"

#include "app/paint/typeset.h"
#include "app/panels/parts.h"

namespace switchplane {

SweepRows::SweepRows(const Workspace& workspace, QFormLayout& form, QObject* parent)
    : QObject(parent), likelyParameter_(workspace.settings.study.parameters[0]), swept_(new QComboBox),
      frames_(spinBox("frames", {2, 4096}, 40, "", 0)),
      frameRate_(spinBox("frameRate", FigureOptions::frameRateLimits, workspace.figure.framesPerSecond, "", 1)),
      dpi_(spinBox("animationDpi", FigureOptions::dpiLimits, workspace.figure.animationDpi, tr("DPI"), 0)) {
    swept_->setObjectName("swept");
    swept_->addItem(tr("None: one figure"));
    for (const Parameter& parameter : workspace.model->parameters)
        swept_->addItem(plainName(parameter.name));
    swept_->setToolTip(tr("Writes numbered frames, or one GIF, over the range of this parameter's slider"));
    frames_->setEnabled(false);
    setAnimated(false);
    form.addRow(tr("Swee&p"), swept_);
    form.addRow(tr("Fr&ames"), frames_);
    form.addRow(tr("Frames a seco&nd"), frameRate_);
    form.addRow(tr("&GIF resolution"), dpi_);
    connect(swept_, &QComboBox::currentIndexChanged, this, [this] {
        frames_->setEnabled(sweep().has_value());
        emit changed();
    });
    connect(dpi_, &QDoubleSpinBox::valueChanged, this, &SweepRows::changed);
}

std::optional<Sweep> SweepRows::sweep() const {
    if (swept_->currentIndex() == 0)
        return std::nullopt;
    return Sweep{static_cast<std::size_t>(swept_->currentIndex() - 1), static_cast<std::size_t>(frames_->value())};
}

void SweepRows::applyTo(FigureOptions& options) const {
    options.framesPerSecond = frameRate_->value();
    options.animationDpi = dpi_->value();
}

void SweepRows::setAnimated(bool isAnimated) {
    frameRate_->setEnabled(isAnimated);
    dpi_->setEnabled(isAnimated);
    if (isAnimated && !sweep())
        swept_->setCurrentIndex(1 + static_cast<int>(likelyParameter_));
}

} // namespace switchplane
