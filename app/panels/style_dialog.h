// Edits the picture's title, axis labels, legend and scales, and the selected orbit's line. The picture follows at
// once.
#pragma once

#include "app/document/document.h"

#include <QComboBox>
#include <QDialog>
#include <QListWidget>
#include <QTabWidget>

namespace switchplane {

class StyleDialog : public QDialog {
    Q_OBJECT
public:
    StyleDialog(Document& document, QWidget* parent);

    void showLines() { pages_->setCurrentIndex(1); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QWidget* textPage();
    [[nodiscard]] QWidget* linePage();
    [[nodiscard]] QWidget* legendPage();
    void showLegend();

    Document& document_;
    QTabWidget* pages_;
    QListWidget* legend_;
};

} // namespace switchplane
