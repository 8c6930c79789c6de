// Shows a model in another notation beside its translation and its typeset equations, before it replaces anything.
#pragma once

#include "app/document/worker.h"
#include "core/import/reader_table.h"

#include <QDialog>

#include <optional>

class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace switchplane {

class EquationView;

class PasteDialog : public QDialog {
    Q_OBJECT
public:
    /// A null reader stands for `.eqs` text.
    PasteDialog(const QString& source, const ModelReader* reader, QWidget* parent);

    /// Whether what is shown belongs to the source as it stands.
    [[nodiscard]] bool isSettled() const { return !pause_.isActive() && !worker_.isBusy(); }

signals:
    /// The dialog stays open after this one, so that a mended source survives if the user then has second thoughts.
    void translationChosen(const std::string& eqs);
    void plainTextChosen(const QString& source);

private:
    struct Preview;

    [[nodiscard]] static Preview previewOf(const std::string& source, const ModelReader* reader);
    [[nodiscard]] static QString notesOn(const Preview& preview);
    void choose(const ModelReader* reader);
    void arrange();
    void translate();
    void showPreview(const Preview& preview);
    void goTo(Place place);

    QComboBox* notation_;
    QPlainTextEdit* source_;
    QPlainTextEdit* translation_;
    EquationView* equations_;
    QLabel* notes_;
    QPushButton* use_;
    QPushButton* plain_;
    std::string translated_;
    /// Whether the user has chosen the notation, which otherwise follows the source.
    bool isChosen_ = false;
    bool isFirstPreview_ = true;
    QTimer pause_;
    Worker worker_;
};

} // namespace switchplane
