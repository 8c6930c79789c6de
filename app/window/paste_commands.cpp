#include "app/window/paste_commands.h"

#include "app/editor/model_editor.h"
#include "app/editor/paste_dialog.h"
#include "app/window/dialogs.h"
#include "core/import/recognition.h"
#include "core/model/text_file.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QUrl>

namespace switchplane {

PasteCommands::PasteCommands(Document& document, FileCommands& files, ModelEditor& editor, QWidget& window)
    : QObject(&files), document_(document), files_(files), editor_(editor), window_(window),
      action_(new QAction(tr("Paste a &model…"), &window)) {
    action_->setObjectName("pasteModel");
    action_->setShortcut(QKeySequence::Paste);
    connect(action_, &QAction::triggered, this, &PasteCommands::pasteClipboard);
    connect(&files.filing(), &Filing::refused, this, &PasteCommands::mend);
    editor.setPasteFilter([this](const QString& text, bool replacesAll) { return takeFromEditor(text, replacesAll); });
}

void PasteCommands::pasteClipboard() {
    const QMimeData* const data = QGuiApplication::clipboard()->mimeData();
    if (data != nullptr && data->urls().value(0).isLocalFile())
        return files_.openPath(data->urls().value(0).toLocalFile());
    const QString text = QGuiApplication::clipboard()->text();
    if (!isSmallEnough(text))
        return;
    const std::string utf8 = text.toStdString();
    const ModelReader* const reader = readerOfText(utf8);
    if (reader != nullptr || !holdsEquation(utf8)) {
        connect(showDialog(text, reader), &PasteDialog::plainTextChosen, this,
                [this](const QString& source) { begin(source.toStdString()); });
    } else if (replacesModel(utf8)) {
        begin(utf8);
    } else {
        emit files_.textWanted();
        editor_.selectAll();
        editor_.insertPlainText(text);
    }
}

bool PasteCommands::takeFromEditor(const QString& text, bool replacesAll) {
    if (!isSmallEnough(text))
        return true;
    const std::string utf8 = text.toStdString();
    if (const ModelReader* const reader = readerOfText(utf8)) {
        connect(showDialog(text, reader), &PasteDialog::plainTextChosen, this, [this](const QString& source) {
            dialog_->accept();
            editor_.insertPlainText(source);
        });
        return true;
    }
    if (!replacesAll || !replacesModel(utf8))
        return false;
    begin(utf8);
    return true;
}

void PasteCommands::mend(const QString& path, const QString& text) {
    const QFileInfo file(path);
    PasteDialog* const dialog = showDialog(text, readerFor(path.toStdString()));
    dialog->setWindowTitle(tr("Open %1").arg(file.fileName()));
    // Unsaved work was asked about before the file was read.
    const auto open = [this, title = file.completeBaseName()](const std::string& eqs) {
        dialog_->accept();
        files_.filing().adopt(eqs, title, tr("Open"));
    };
    dialog->disconnect(this);
    connect(dialog, &PasteDialog::translationChosen, this, open);
    connect(dialog, &PasteDialog::plainTextChosen, this, [open](const QString& source) { open(source.toStdString()); });
}

bool PasteCommands::isSmallEnough(const QString& text) {
    const bool fits = static_cast<std::size_t>(text.toUtf8().size()) <= largestModel;
    if (!fits)
        complain(&window_, tr("Nothing was pasted"),
                 tr("The text is larger than the limit of 1 MiB. Copy only the model."));
    return fits;
}

bool PasteCommands::replacesModel(const std::string& eqs) const {
    // A blank model has nothing to hand down, and its file is waiting for just this text.
    return !document_.workspace().isBlank() && isAnotherModel(eqs, document_.model().source);
}

void PasteCommands::begin(const std::string& eqs) {
    const auto proceed = [this, eqs] {
        if (dialog_ != nullptr)
            dialog_->accept();
        files_.filing().adopt(eqs, tr("Pasted model"), tr("Paste a model"));
    };
    // Whoever has just deleted the text must not be led to save that over the file.
    if (saysNothing(document_.workspace().text()))
        proceed();
    else
        files_.afterSaving(proceed);
}

PasteDialog* PasteCommands::showDialog(const QString& source, const ModelReader* reader) {
    if (dialog_ != nullptr)
        dialog_->reject();
    dialog_ = new PasteDialog(source, reader, &window_);
    connect(dialog_, &PasteDialog::translationChosen, this, &PasteCommands::begin);
    dialog_->open();
    return dialog_;
}

} // namespace switchplane
