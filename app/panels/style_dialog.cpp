#include "app/panels/style_dialog.h"

#include "app/panels/parts.h"
#include "app/panels/settings_form.h"
#include "core/expr/error.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QPushButton>

namespace switchplane {
namespace {

QString textOfLevels(const Vector& levels) {
    QStringList numbers;
    for (const double level : levels)
        numbers << QString::number(level, 'g', QLocale::FloatingPointShortest);
    return numbers.join(", ");
}

/// A list with a mistake stays in the field, and is explained.
void addLevelsField(SettingsForm& form) {
    auto* const line = new QLineEdit;
    line->setObjectName("levels");
    line->setPlaceholderText(StyleDialog::tr("Automatic, or such as 1, 5, 20"));
    form.addRow(StyleDialog::tr("Lev&els of V"), line);
    form.follow(line, [line](const Settings& settings) {
        if (!line->isModified())
            line->setText(textOfLevels(settings.styling.levels));
    });
    QObject::connect(line, &QLineEdit::editingFinished, &form, [&form, line] {
        if (!line->isModified())
            return;
        try {
            const Vector levels = readLevels(line->text().toStdString());
            line->setModified(false);
            form.complain("");
            form.edit([&](Settings& settings) {
                settings.styling.levels = levels;
                settings.layers.insert(Layer::Levels);
            });
        } catch (const InputError& error) {
            form.complain(QString::fromUtf8(error.what()));
        }
    });
}

void addFontChoice(SettingsForm& form, const std::string& present) {
    QStringList families = QStringList{"", "serif", "sans"} + QFontDatabase::families();
    // A workspace may come from a machine with other fonts.
    if (!families.contains(QString::fromStdString(present)))
        families << QString::fromStdString(present);
    const QStringList titles{StyleDialog::tr("Sans serif, with formulas in Times"),
                             StyleDialog::tr("Serif, like Times"), StyleDialog::tr("Sans serif, like Arial")};
    form.addChoice(
        "font", StyleDialog::tr("&Font"), titles + families.mid(titles.size()),
        [families](const Settings& settings) {
            return std::max<int>(
                0, static_cast<int>(families.indexOf(QString::fromStdString(settings.styling.appearance.font))));
        },
        [families](Settings& settings, int index) {
            settings.styling.appearance.font = families[index].toStdString();
        });
}

} // namespace

StyleDialog::StyleDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), pages_(new QTabWidget), legend_(new QListWidget) {
    setWindowTitle(tr("Labels and style"));
    setAttribute(Qt::WA_DeleteOnClose);
    pages_->setObjectName("stylePages");
    pages_->addTab(textPage(), tr("Text and axes"));
    pages_->addTab(linePage(), tr("Lines"));
    pages_->addTab(legendPage(), tr("Legend"));
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const QPushButton* const reset = buttons->addButton(tr("&Put dragged labels back"), QDialogButtonBox::ResetRole);
    connect(reset, &QPushButton::clicked, this, [this] {
        document_.edit(tr("Move label"), [](Settings& settings) { settings.styling.labelOffsets.clear(); });
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* const rows = new QVBoxLayout(this);
    rows->addWidget(pages_);
    rows->addWidget(buttons);
}

/// Return ends an entry, and must not close the dialog over a complaint about it.
void StyleDialog::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
}

QWidget* StyleDialog::textPage() {
    auto* const form = new SettingsForm(document_);
    form->addCaption("title", tr("&Title"), [](Settings& settings) -> std::string& { return settings.styling.title; });
    form->addCaption("xLabel", tr("&Horizontal label"),
                     [](Settings& settings) -> std::string& { return settings.styling.axisLabels[0]; });
    form->addCaption("yLabel", tr("&Vertical label"),
                     [](Settings& settings) -> std::string& { return settings.styling.axisLabels[1]; });
    form->addCaption("zLabel", tr("Thi&rd label, in 3D"),
                     [](Settings& settings) -> std::string& { return settings.styling.axisLabels[2]; });
    addFontChoice(*form, document_.settings().styling.appearance.font);
    form->addFlag("xLog", tr("L&ogarithmic horizontal axis"),
                  [](Settings& settings) -> bool& { return settings.section.logarithmic[0]; });
    form->addFlag("yLog", tr("Lo&garithmic vertical axis"),
                  [](Settings& settings) -> bool& { return settings.section.logarithmic[1]; });
    return form;
}

QWidget* StyleDialog::linePage() {
    auto* const form = new SettingsForm(document_);
    form->addFactor("lineWidth", tr("&Width of all lines"), Appearance::weightLimits,
                    [](Settings& settings) -> double& { return settings.styling.appearance.lineWeight; });
    form->addFactor("orbitWidth", tr("Width of &orbits"), Appearance::weightLimits,
                    [](Settings& settings) -> double& { return settings.styling.appearance.orbitWeight; });
    const auto addOrbitChoice = [&](const char* name, const QString& label, const QStringList& choices,
                                    int (*get)(const Seed&), void (*set)(Seed&, int)) {
        form->addChoice(
            name, label, choices,
            [this, get](const Settings& settings) {
                return document_.selected() ? get(settings.seeds[*document_.selected()]) : -1;
            },
            [this, set](Settings& settings, int index) { set(settings.seeds[*document_.selected()], index); });
    };
    addOrbitChoice(
        "orbitColour", tr("Selected orbit's &colour"),
        {tr("Blue"), tr("Vermilion"), tr("Green"), tr("Purple"), tr("Orange"), tr("Sky blue")},
        [](const Seed& seed) { return static_cast<int>(seed.colour.value_or(0)); },
        [](Seed& seed, int index) { seed.colour = index == 0 ? Colour{} : Colour(index); });
    addOrbitChoice(
        "orbitDash", tr("Its &line"), {tr("Solid"), tr("Dashed"), tr("Dotted")},
        [](const Seed& seed) { return static_cast<int>(seed.dash); },
        [](Seed& seed, int index) { seed.dash = static_cast<Dash>(index); });
    addLevelsField(*form);
    form->addFlag("levelValues", tr("&Values on the level sets"),
                  [](Settings& settings) -> bool& { return settings.styling.showsLevelValues; });
    form->addFlag("grey", tr("Gre&yscale"), [](Settings& settings) -> bool& { return settings.styling.isGrey; });
    return form;
}

QWidget* StyleDialog::legendPage() {
    auto* const form = new SettingsForm(document_);
    form->addChoice(
        "legendPlace", tr("Pl&ace"),
        {tr("Above"), tr("Below"), tr("At the right"), tr("Inside, top left"), tr("Inside, top right"),
         tr("Inside, bottom left"), tr("Inside, bottom right")},
        [](const Settings& settings) { return static_cast<int>(settings.styling.appearance.legendPlace); },
        [](Settings& settings, int index) {
            settings.styling.appearance.legendPlace = static_cast<LegendPlace>(index);
        });
    QStringList counts{tr("Automatic")};
    for (int count = 1; count <= Appearance::mostLegendColumns; ++count)
        counts << QString::number(count);
    form->addChoice(
        "legendColumns", tr("&Columns"), counts,
        [](const Settings& settings) { return settings.styling.appearance.legendColumns; },
        [](Settings& settings, int index) { settings.styling.appearance.legendColumns = index; });
    legend_->setObjectName("legendEntries");
    legend_->setToolTip(tr("Double-click an entry to reword it; untick it to leave it out"));
    form->addRow(tr("&Entries"), legend_);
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
    return form;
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
