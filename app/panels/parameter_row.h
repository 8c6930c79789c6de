// One parameter: its slider, number field, range and reset.
#pragma once

#include "app/panels/marked_slider.h"
#include "app/panels/parts.h"

class QGridLayout;
class QToolButton;

namespace switchplane {

class ParameterRow : public QWidget {
    Q_OBJECT
public:
    ParameterRow(Document& document, const SliderMarks& marks, std::size_t index);

    void refresh();
    [[nodiscard]] QSlider& slider() const { return *slider_; }

signals:
    void themeChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// In a narrow row the value stands beside the name, and leaves its line to the slider.
    void arrange();
    void slide(int position);
    [[nodiscard]] NumberField* boundField(bool upper);
    [[nodiscard]] double presetValue() const;

    Document& document_;
    const SliderMarks& marks_;
    std::size_t index_;
    QString name_;
    QLabel* label_;
    MarkedSlider* slider_;
    NumberField* value_;
    NumberField* low_;
    NumberField* high_;
    QToolButton* reset_;
    QGridLayout* grid_;
    bool isNarrow_ = false;
};

} // namespace switchplane
