// The editor, with what is wrong with its text and the ways to mend it.
#pragma once

#include "app/document/text_reader.h"
#include "app/editor/model_editor.h"

#include <QLabel>
#include <QPushButton>

namespace switchplane {

class EditorPanel : public QWidget {
    Q_OBJECT
public:
    EditorPanel(Document& document, TextReader& reader);

    [[nodiscard]] ModelEditor& field() { return *editor_; }

private:
    void showText();
    void showMistake();
    void showOffers(const Offers& offers);
    [[nodiscard]] static QString describe(const Mending& mending);
    [[nodiscard]] Offers offers() const;
    void rewrite(const std::string& text);

    Document& document_;
    TextReader& reader_;
    ModelEditor* editor_;
    QLabel* message_;
    QPushButton* replace_;
    QPushButton* defineOne_;
    QLabel* mending_;
    QPushButton* mendAll_;
    /// The document's text and the editor's, as last seen. Qt changes line ends, so they need not be equal.
    std::string documentText_;
    std::string editorText_;
};

} // namespace switchplane
