// Asks for a figure's size and format, with a preview drawn by the exporter's own code.
#pragma once

#include "app/document/document.h"
#include "app/export/exporter.h"
#include "app/export/figure_preview.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace switchplane {

class SeriesRows;
class SweepRows;

class ExportDialog : public QDialog {
    Q_OBJECT
public:
    /// A study is exported as `study`, the very scene that is on screen. Any other subject is drawn anew.
    ExportDialog(Document& document, Exporter& exporter, Subject subject, Scene study, QWidget* parent);

signals:
    void panelWanted(const switchplane::Panel& panel);

private:
    [[nodiscard]] QWidget* makeButtons();
    [[nodiscard]] FigureOptions options() const;
    [[nodiscard]] FigureFormat format() const;
    /// With the choices of this dialog.
    [[nodiscard]] Workspace workspace() const;
    [[nodiscard]] PictureSource source() const;
    void chooseSize(int index);
    void chooseFormat();
    void refresh();
    void addLabelRows(QFormLayout& form);
    void addPanelRows(QFormLayout& form);
    void addSweepRows(QFormLayout& form);
    void redraw();
    void showNotes(const QStringList& warnings);
    void keepOptions();
    void save();

    Document& document_;
    Exporter& exporter_;
    Subject subject_;
    Scene study_;
    QComboBox* size_;
    QComboBox* format_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QDoubleSpinBox* textSize_;
    QDoubleSpinBox* dpi_;
    QCheckBox* carries_;
    FigurePreview* preview_;
    QLabel* note_;
    QPushButton* save_ = nullptr;
    /// Each is null where the subject has no use for it.
    QDoubleSpinBox* columns_ = nullptr;
    SeriesRows* series_ = nullptr;
    std::array<QLineEdit*, 2> labels_{};
    SweepRows* sweep_ = nullptr;
};

} // namespace switchplane
