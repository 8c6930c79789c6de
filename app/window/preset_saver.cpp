#include "app/window/preset_saver.h"

#include "app/window/dialogs.h"
#include "core/model/edit.h"
#include "core/model/preset_text.h"

#include <QInputDialog>

namespace switchplane {

PresetSaver::PresetSaver(Document& document, const TextReader& reader, QWidget& window)
    : QObject(&window), document_(document), reader_(reader), window_(window) {}

void PresetSaver::refuse(const QString& cause) {
    complain(&window_, tr("No preset was saved"), cause);
}

bool PresetSaver::checkText() {
    if (!document_.workspace().draft)
        return true;
    if (const auto& mistake = reader_.mistake())
        refuse(tr("A preset is written into the equations, and they have a mistake. Correct it first.\n\nLine %1: %2")
                   .arg(mistake->place.line)
                   .arg(QString::fromStdString(mistake->cause)));
    else
        refuse(tr("The equations are still being read. Try again in a moment."));
    return false;
}

void PresetSaver::askForName() {
    if (!checkText())
        return;
    const auto suggested = [](std::size_t number) { return tr("Preset %1").arg(number); };
    std::size_t number = document_.model().presets.size() + 1;
    while (presetCalled(document_.model(), suggested(number).toStdString()) != nullptr)
        ++number;
    auto* const dialog = new QInputDialog(&window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save as a preset"));
    dialog->setLabelText(tr("A &name for the sliders' present values:"));
    dialog->setTextValue(suggested(number));
    connect(dialog, &QInputDialog::textValueSelected, this, &PresetSaver::confirm, Qt::QueuedConnection);
    dialog->open();
}

void PresetSaver::confirm(const QString& words) {
    if (words.trimmed().isEmpty())
        return refuse(tr("A preset needs a name."));
    const Preset* const existing = presetCalled(document_.model(), words.toStdString());
    if (existing == nullptr)
        return save(words.toStdString());
    ask(&window_,
        tr("There is already a preset “%1”. Replace its values?").arg(QString::fromStdString(existing->caption)),
        QMessageBox::Yes | QMessageBox::No, [this, words](int answer) {
            if (answer == QMessageBox::Yes)
                save(words.toStdString());
        });
}

void PresetSaver::save(const std::string& words) {
    using Change = std::function<void(Workspace&)>;
    document_.editWhenReady(tr("Save preset"), [this, words](const Workspace& before) -> Change {
        const Settings& settings = before.settings;
        try {
            const PresetEdit edit = withPresetSaved(*before.model, words, settings.parameters, settings.preset);
            return [this, name = edit.name, model = parseEdit(edit.text, before.model)](Workspace& workspace) {
                if (!checkText())
                    return;
                // The equations are the same, so all other settings still fit.
                workspace.model = model;
                workspace.settings.preset = name;
                emit said(tr("The preset is in the model's text. On the command line it is --preset %1")
                              .arg(QString::fromStdString(name)));
            };
        } catch (const TextError& error) {
            return [this, cause = QString::fromUtf8(error.what())](Workspace&) { refuse(cause); };
        }
    });
}

} // namespace switchplane
