#include "app/export/series_rows.h"

#include "core/scene/quantity.h"

#include <QLineEdit>

namespace switchplane {

SeriesRows::SeriesRows(const Document& document, QFormLayout& form, QObject* parent)
    : QObject(parent), saved_(document.settings().series), plots_(new QComboBox), orbit_(new QSpinBox),
      logarithmic_(new QCheckBox(tr("Lo&garithmic values"))) {
    plots_->setObjectName("seriesPlots");
    plots_->setEditable(true);
    plots_->setInsertPolicy(QComboBox::NoInsert);
    plots_->setCompleter(nullptr);
    plots_->addItem("");
    for (const std::string& name : document.model().variables)
        plots_->addItem(QString::fromStdString(name));
    if (const Portrait* const portrait = document.currentPortrait()) {
        for (const QuantityChoice& quantity : quantityChoices(*portrait->model, *portrait->system))
            plots_->addItem(QString::fromStdString(quantity.formula));
    }
    plots_->setEditText(QString::fromStdString(saved_.plots));
    plots_->lineEdit()->setPlaceholderText(tr("All, or such as x, y; V"));
    plots_->setToolTip(
        tr("Variables, outputs, V, control or expressions. Commas share a plot, and a semicolon begins the next."));
    orbit_->setObjectName("seriesOrbit");
    orbit_->setRange(1, std::max(1, static_cast<int>(document.settings().seeds.size())));
    orbit_->setValue(1 + static_cast<int>(document.selected().value_or(saved_.seed)));
    logarithmic_->setObjectName("seriesLog");
    logarithmic_->setChecked(saved_.isLogarithmic);
    form.addRow(tr("S&eries"), plots_);
    form.addRow(tr("Or&bit"), orbit_);
    form.addRow(logarithmic_);
    connect(plots_, &QComboBox::editTextChanged, this, &SeriesRows::changed);
    connect(orbit_, &QSpinBox::valueChanged, this, &SeriesRows::changed);
    connect(logarithmic_, &QCheckBox::toggled, this, &SeriesRows::changed);
}

SeriesChoice SeriesRows::choice() const {
    SeriesChoice chosen{plots_->currentText().toStdString(), static_cast<std::size_t>(orbit_->value() - 1),
                        logarithmic_->isChecked()};
    // Limits come from the command line, and suit only the series that they were given for.
    if (chosen.plots == saved_.plots)
        chosen.limits = saved_.limits;
    return chosen;
}

} // namespace switchplane
