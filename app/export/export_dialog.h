// Asks for a figure's size and format, with a preview drawn by the exporter's own code.
#pragma once

#include "app/document/document.h"
#include "app/export/exporter.h"
#include "app/export/figure.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace switchplane {

class ExportDialog : public QDialog {
    Q_OBJECT
public:
    /// The preview shows `scene`, which is the subject as it is on screen. Panels are drawn anew.
    /// A study is exported as that very scene, with its zoom.
    ExportDialog(Document& document, Exporter& exporter, Subject subject, Scene scene, QWidget* parent);

private:
    [[nodiscard]] FigureOptions options() const;
    void chooseSize(int index);
    void refresh();
    void addPanelRows(QFormLayout& form);
    void addSweepRows(QFormLayout& form);
    void previewPanels();
    void keepOptions();
    void save();

    Document& document_;
    Exporter& exporter_;
    Subject subject_;
    Scene scene_;
    QComboBox* size_;
    QComboBox* format_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QDoubleSpinBox* textSize_;
    QDoubleSpinBox* dpi_;
    QLabel* preview_;
    QLabel* note_;
    QPushButton* save_ = nullptr;
    /// Each is null where the subject has no use for it.
    QDoubleSpinBox* columns_ = nullptr;
    QComboBox* swept_ = nullptr;
    QDoubleSpinBox* frames_ = nullptr;
    Worker previewer_;
};

} // namespace switchplane
