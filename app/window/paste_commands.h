// Takes a whole model from the clipboard or from a file that was refused, and begins a new model with it.
#pragma once

#include "app/window/file_commands.h"
#include "core/import/reader_table.h"

#include <QPointer>

namespace switchplane {

class ModelEditor;
class PasteDialog;

class PasteCommands : public QObject {
    Q_OBJECT
public:
    PasteCommands(Document& document, FileCommands& files, ModelEditor& editor, QWidget& window);

    /// Edit ▸ Paste a model. A text field that has the focus keeps its key to itself.
    [[nodiscard]] QAction* action() const { return action_; }

private:
    void pasteClipboard();
    /// Returns whether it has dealt with the text, which the editor then leaves alone.
    bool takeFromEditor(const QString& text, bool replacesAll);
    void mend(const QString& path, const QString& text);
    /// Tells the user if it is not.
    bool isSmallEnough(const QString& text);
    [[nodiscard]] bool replacesModel(const std::string& eqs) const;
    /// Asks about unsaved work first.
    void begin(const std::string& eqs);
    PasteDialog* showDialog(const QString& source, const ModelReader* reader);

    Document& document_;
    FileCommands& files_;
    ModelEditor& editor_;
    QWidget& window_;
    QAction* action_;
    QPointer<PasteDialog> dialog_;
};

} // namespace switchplane
