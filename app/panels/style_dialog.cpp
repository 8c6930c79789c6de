#include "app/panels/style_dialog.h"

#include "app/panels/parts.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>

namespace switchplane {

StyleDialog::StyleDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), form_(new QFormLayout(this)), legend_(new QListWidget) {
    setWindowTitle(tr("Labels and style"));
    setAttribute(Qt::WA_DeleteOnClose);
    addText("title", tr("&Title"), [](Settings& settings) -> std::string& { return settings.styling.title; });
    addText("xLabel", tr("&Horizontal label"),
            [](Settings& settings) -> std::string& { return settings.styling.axisLabels[0]; });
    addText("yLabel", tr("&Vertical label"),
            [](Settings& settings) -> std::string& { return settings.styling.axisLabels[1]; });
    addFlag("xLog", tr("L&ogarithmic horizontal axis"),
            [](Settings& settings) -> bool& { return settings.section.logarithmic[0]; });
    addFlag("yLog", tr("Lo&garithmic vertical axis"),
            [](Settings& settings) -> bool& { return settings.section.logarithmic[1]; });
    addFlag("grey", tr("Gre&yscale"), [](Settings& settings) -> bool& { return settings.styling.isGrey; });
    addOrbitChoice(
        "orbitColour", tr("Selected orbit's &colour"),
        {tr("Blue"), tr("Vermilion"), tr("Green"), tr("Purple"), tr("Orange"), tr("Sky blue")},
        [](const Seed& seed) { return static_cast<int>(seed.colour.value_or(0)); },
        [](Seed& seed, int index) { seed.colour = index == 0 ? Colour{} : Colour(index); });
    addOrbitChoice(
        "orbitDash", tr("Its &line"), {tr("Solid"), tr("Dashed"), tr("Dotted")},
        [](const Seed& seed) { return static_cast<int>(seed.dash); },
        [](Seed& seed, int index) { seed.dash = static_cast<Dash>(index); });
    addLegendList();
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const QPushButton* const reset = buttons->addButton(tr("&Put dragged labels back"), QDialogButtonBox::ResetRole);
    connect(reset, &QPushButton::clicked, this, [this] {
        document_.edit(tr("Move label"), [](Settings& settings) { settings.styling.labelOffsets.clear(); });
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form_->addRow(buttons);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
}

void StyleDialog::addText(const char* name, const QString& label, const std::function<std::string&(Settings&)>& field) {
    auto* const edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setMaxLength(200);
    edit->setPlaceholderText(tr("Text, with LaTeX such as $\\beta=0.05$"));
    form_->addRow(label, edit);
    const auto refresh = [this, edit, field] {
        Settings settings = document_.settings();
        if (const QString text = QString::fromStdString(field(settings)); text != edit->text())
            edit->setText(text);
    };
    connect(&document_, &Document::changed, edit, refresh);
    connect(edit, &QLineEdit::textEdited, this, [this, field](const QString& text) {
        document_.continueBriefGesture();
        document_.edit(tr("Change style"), [&](Settings& settings) { field(settings) = text.toStdString(); });
    });
    refresh();
}

void StyleDialog::addFlag(const char* name, const QString& label, const std::function<bool&(Settings&)>& field) {
    auto* const box = new QCheckBox(label);
    box->setObjectName(name);
    form_->addRow("", box);
    const auto refresh = [this, box, field] {
        Settings settings = document_.settings();
        box->setChecked(field(settings));
    };
    connect(&document_, &Document::changed, box, refresh);
    connect(box, &QCheckBox::clicked, this, [this, field](bool checked) {
        document_.edit(tr("Change style"), [&](Settings& settings) { field(settings) = checked; });
    });
    refresh();
}

void StyleDialog::addOrbitChoice(const char* name, const QString& label, const QStringList& choices,
                                 const std::function<int(const Seed&)>& get,
                                 const std::function<void(Seed&, int)>& set) {
    auto* const box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    form_->addRow(label, box);
    const auto refresh = [this, box, get] {
        const auto selected = document_.selected();
        box->setEnabled(selected.has_value());
        box->setCurrentIndex(selected ? get(document_.settings().seeds[*selected]) : -1);
    };
    connect(&document_, &Document::changed, box, refresh);
    connect(&document_, &Document::selectionChanged, box, refresh);
    connect(box, &QComboBox::activated, this, [this, set](int index) {
        if (const auto selected = document_.selected())
            document_.edit(tr("Change style"), [&](Settings& settings) { set(settings.seeds[*selected], index); });
    });
    refresh();
}

void StyleDialog::addLegendList() {
    legend_->setObjectName("legendEntries");
    legend_->setToolTip(tr("Double-click an entry to reword it; untick it to leave it out"));
    form_->addRow(tr("L&egend"), legend_);
    nameFields(*form_);
    connect(&document_, &Document::portraitChanged, this, &StyleDialog::showLegend);
    connect(legend_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const std::string original = item->data(Qt::UserRole).toString().toStdString();
        const std::string text = item->checkState() == Qt::Checked ? item->text().toStdString() : "";
        document_.edit(tr("Change style"), [&](Settings& settings) {
            settings.styling.legend[original] = text;
            if (text == original)
                settings.styling.legend.erase(original);
        });
    });
    showLegend();
}

void StyleDialog::showLegend() {
    if (!document_.portrait())
        return;
    const QSignalBlocker quiet(legend_);
    const int current = legend_->currentRow();
    const auto& texts = document_.settings().styling.legend;
    legend_->clear();
    for (const LegendEntry& entry : document_.portrait()->scene.legend) {
        const std::string own = texts.contains(entry.original) ? texts.at(entry.original) : entry.original;
        auto* const item = new QListWidgetItem(QString::fromStdString(own.empty() ? entry.original : own), legend_);
        item->setData(Qt::UserRole, QString::fromStdString(entry.original));
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setCheckState(own.empty() ? Qt::Unchecked : Qt::Checked);
    }
    legend_->setCurrentRow(current);
}

} // namespace switchplane
