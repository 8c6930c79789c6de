#include "app/panels/settings_form.h"

#include "app/paint/typeset.h"
#include "app/panels/parts.h"
#include "core/scene/lettering/caption.h"

#include <QCheckBox>
#include <QComboBox>

namespace switchplane {

SettingsForm::SettingsForm(Document& document)
    : document_(document), form_(new QFormLayout(this)), complaint_(richLabel("complaint")) {
    complaint_->setStyleSheet(warningColours + "; padding: 3px 8px");
    form_->addRow(complaint_);
    complaint_->hide();
}

void SettingsForm::addRow(const QString& label, QWidget* field) {
    form_->insertRow(form_->rowCount() - 1, label, field);
    nameFields(*form_);
}

void SettingsForm::follow(QWidget* widget, const std::function<void(Settings)>& refresh) {
    const auto update = [this, refresh] { refresh(document_.settings()); };
    connect(&document_, &Document::changed, widget, update);
    connect(&document_, &Document::selectionChanged, widget, update);
    update();
}

void SettingsForm::edit(const std::function<void(Settings&)>& change) {
    document_.edit(tr("Change style"), change);
}

void SettingsForm::complain(const QString& text) {
    complaint_->setText(toHtml(prose(text.toStdString())));
    complaint_->setVisible(!text.isEmpty());
}

void SettingsForm::addCaption(const char* name, const QString& label, const Field<std::string>& field) {
    auto* const line = new QLineEdit;
    line->setObjectName(name);
    line->setMaxLength(longestCaption);
    line->setPlaceholderText(tr("Words, or $\\beta=0.05$"));
    addRow(label, line);
    follow(line, [line, field](Settings settings) {
        if (const QString text = QString::fromStdString(field(settings)); text != line->text())
            line->setText(text);
    });
    connect(line, &QLineEdit::textEdited, this, [this, field](const QString& text) {
        document_.continueBriefGesture();
        edit([&](Settings& settings) { field(settings) = text.toStdString(); });
        std::vector<std::string> warnings;
        static_cast<void>(captionText(text.toStdString(), warnings));
        complain(warnings.empty() ? QString() : QString::fromStdString(warnings.front()));
    });
}

void SettingsForm::addFlag(const char* name, const QString& label, const Field<bool>& field) {
    auto* const box = new QCheckBox(label);
    box->setObjectName(name);
    addRow("", box);
    follow(box, [box, field](Settings settings) { box->setChecked(field(settings)); });
    connect(box, &QCheckBox::clicked, this,
            [this, field](bool checked) { edit([&](Settings& settings) { field(settings) = checked; }); });
}

void SettingsForm::addFactor(const char* name, const QString& label, Interval limits, const Field<double>& field) {
    QDoubleSpinBox* const box = spinBox(name, limits, 1, "×", 2);
    box->setSingleStep(0.25);
    addRow(label, box);
    follow(box, [box, field](Settings settings) {
        const QSignalBlocker silence(box);
        box->setValue(field(settings));
    });
    connect(box, &QDoubleSpinBox::valueChanged, this,
            [this, field](double value) { edit([&](Settings& settings) { field(settings) = value; }); });
}

void SettingsForm::addChoice(const char* name, const QString& label, const QStringList& choices,
                             const std::function<int(const Settings&)>& get,
                             const std::function<void(Settings&, int)>& set) {
    auto* const box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    addRow(label, box);
    follow(box, [box, get](const Settings& settings) {
        box->setCurrentIndex(get(settings));
        box->setEnabled(box->currentIndex() >= 0);
    });
    connect(box, &QComboBox::activated, this,
            [this, set](int index) { edit([&](Settings& settings) { set(settings, index); }); });
}

} // namespace switchplane
