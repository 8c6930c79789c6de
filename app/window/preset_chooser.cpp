#include "app/window/preset_chooser.h"

#include "app/document/shared_edits.h"

#include <QComboBox>
#include <QScreen>

namespace switchplane {
namespace {

/// The preset that the settings began as.
std::optional<std::size_t> lastChosenPreset(const Document& document) {
    const std::vector<Preset>& presets = document.model().presets;
    const auto found = std::ranges::find(presets, document.settings().preset, &Preset::name);
    return found == presets.end() ? std::nullopt : std::optional<std::size_t>(found - presets.begin());
}

/// A preset's name stands only while its values do.
std::optional<std::size_t> shownPreset(const Document& document) {
    const std::vector<Preset>& presets = document.model().presets;
    const auto fits = [&](const Preset& preset) { return preset.setup.parameters == document.settings().parameters; };
    if (const auto chosen = lastChosenPreset(document); chosen && fits(presets[*chosen]))
        return chosen;
    const auto found = std::ranges::find_if(presets, fits);
    return found == presets.end() ? std::nullopt : std::optional<std::size_t>(found - presets.begin());
}

} // namespace

void stepPreset(Document& document, bool forward) {
    const std::vector<Preset>& presets = document.model().presets;
    if (presets.empty())
        return;
    const std::size_t last = presets.size() - 1;
    const std::size_t from = shownPreset(document).value_or(lastChosenPreset(document).value_or(forward ? last : 0));
    applyPreset(document, presets[(from + (forward ? 1 : last)) % presets.size()].name);
}

QComboBox* presetChooser(Document& document) {
    auto* const box = new QComboBox;
    box->setObjectName("presets");
    box->setAccessibleName(Document::tr("Preset"));
    box->setToolTip(box->accessibleName());
    box->setMinimumContentsLength(box->screen()->availableSize().width() < 1200 ? 18 : 30);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto refresh = [box, &document] {
        const std::optional<std::size_t> shown = shownPreset(document);
        box->setCurrentIndex(shown ? static_cast<int>(*shown) : -1);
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
