// The text field for a model: colours, completion of names, and a mistake underlined.
#pragma once

#include "app/editor/highlighter.h"

#include <QCompleter>
#include <QPlainTextEdit>
#include <QStringListModel>

namespace switchplane {

class ModelEditor : public QPlainTextEdit {
    Q_OBJECT
public:
    ModelEditor();

    void underline(std::optional<Place> place);
    /// Selects the token at this place or, at the end of a line, the character before it.
    [[nodiscard]] QTextCursor cursorAt(Place place) const;
    /// Unlike `toPlainText`, keeps every character as it is.
    [[nodiscard]] std::string contents() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* data) const override;

private:
    [[nodiscard]] QString wordBeforeCursor() const;
    void offerNames();
    void complete(const QString& name);

    Highlighter* highlighter_;
    QStringListModel names_;
    QCompleter completer_;
};

} // namespace switchplane
