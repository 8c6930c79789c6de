#include "app/window/choosers.h"

#include "app/document/edits.h"
#include "core/model/reader.h"

#include <QComboBox>

namespace switchplane {
namespace {

QComboBox* chooser(const char* name, const QString& meaning) {
    auto* const box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(meaning);
    box->setToolTip(meaning);
    box->setMinimumContentsLength(24);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return box;
}

} // namespace

QComboBox* modelChooser(Document& document) {
    QComboBox* const box = chooser("models", Document::tr("Model"));
    box->setPlaceholderText(Document::tr("Your own model"));
    for (const ShippedModel& shipped : shippedModels())
        box->addItem(QString::fromStdString(readModel(shipped.text, shipped.name)->title));
    const auto refresh = [box, &document] {
        const auto found = std::ranges::find(shippedModels(), document.model().source, &ShippedModel::text);
        box->setCurrentIndex(found == shippedModels().end() ? -1 : static_cast<int>(found - shippedModels().begin()));
    };
    QObject::connect(&document, &Document::modelChanged, box, refresh);
    QObject::connect(box, &QComboBox::activated, &document, [&document](int index) {
        const ShippedModel& shipped = shippedModels().at(static_cast<std::size_t>(index));
        const ModelPtr model = readModel(shipped.text, shipped.name);
        document.replace(Document::tr("Choose model"), {model, settingsFor(*model), document.workspace().figure});
    });
    refresh();
    return box;
}

QComboBox* presetChooser(Document& document) {
    QComboBox* const box = chooser("presets", Document::tr("Preset"));
    const auto refresh = [box, &document] {
        // A preset's name stands only while its values do.
        const std::vector<Preset>& presets = document.model().presets;
        const auto fits = [&](const Preset& preset) {
            return preset.setup.parameters == document.settings().parameters;
        };
        auto found = std::ranges::find(presets, document.settings().preset, &Preset::name);
        found = found != presets.end() && fits(*found) ? found : std::ranges::find_if(presets, fits);
        box->setCurrentIndex(found == presets.end() ? -1 : static_cast<int>(found - presets.begin()));
    };
    const auto rebuild = [box, &document] {
        box->clear();
        for (const Preset& preset : document.model().presets)
            box->addItem(QString::fromStdString(preset.caption));
        box->setEnabled(box->count() > 0);
        box->setPlaceholderText(box->count() > 0 ? Document::tr("Presets") : Document::tr("No presets"));
    };
    QObject::connect(&document, &Document::modelChanged, box, rebuild);
    QObject::connect(&document, &Document::changed, box, refresh);
    QObject::connect(box, &QComboBox::activated, &document, [&document](int index) {
        applyPreset(document, document.model().presets.at(static_cast<std::size_t>(index)).name);
    });
    rebuild();
    refresh();
    return box;
}

} // namespace switchplane
