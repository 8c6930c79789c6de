// The text field for a model: colours, completion of names, and a mistake underlined.
#pragma once

#include "app/editor/highlighter.h"

#include <QCompleter>
#include <QPlainTextEdit>
#include <QStringListModel>

namespace switchplane {

[[nodiscard]] QFont codeFont();
[[nodiscard]] QTextCharFormat mistakeFormat();
/// Unlike `toPlainText`, keeps every character as it is.
[[nodiscard]] std::string contentsOf(const QPlainTextEdit& field);

class ModelEditor : public QPlainTextEdit {
    Q_OBJECT
public:
    ModelEditor();

    void underline(std::optional<Place> place);
    /// Selects the token at this place or, at the end of a line, the character before it.
    [[nodiscard]] QTextCursor cursorAt(Place place) const;
    [[nodiscard]] std::string contents() const { return contentsOf(*this); }

    /// Sees what is pasted or dropped, and whether no statement of the present text would remain. It returns true to
    /// keep the text out of the editor.
    using PasteFilter = std::function<bool(const QString& text, bool replacesAll)>;
    void setPasteFilter(PasteFilter filter) { pasteFilter_ = std::move(filter); }

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* data) const override;
    void insertFromMimeData(const QMimeData* data) override;

private:
    [[nodiscard]] QString wordBeforeCursor() const;
    void offerNames();
    void complete(const QString& name);

    Highlighter* highlighter_;
    QStringListModel names_;
    QCompleter completer_;
    PasteFilter pasteFilter_;
};

} // namespace switchplane
