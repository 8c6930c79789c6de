// The model language on one page, in a window that can stay open beside the editor.
#pragma once

#include <QDialog>

namespace switchplane {

class LanguagePage : public QDialog {
    Q_OBJECT
public:
    /// It opens over the right side of `window`, since the editor is on the left.
    explicit LanguagePage(QWidget& window);

    /// A whole model.
    [[nodiscard]] static QString example();

private:
    [[nodiscard]] static QString definitions();
    [[nodiscard]] static QString expressions();
    [[nodiscard]] static QString switchesAndDelays();
    [[nodiscard]] static QString pictureStatements();
    [[nodiscard]] static QString claims();
    [[nodiscard]] static QString pasting();
};

} // namespace switchplane
