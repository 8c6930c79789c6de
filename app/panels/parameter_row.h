// One parameter: its slider, number field, range and reset.
#pragma once

#include "app/document/document.h"
#include "app/panels/parts.h"

class QSlider;
class QToolButton;

namespace switchplane {

class ParameterRow : public QWidget {
    Q_OBJECT
public:
    ParameterRow(Document& document, std::size_t index);

    void refresh();

private:
    void slide(int position);
    [[nodiscard]] NumberField* boundField(bool upper);
    [[nodiscard]] double presetValue() const;

    Document& document_;
    std::size_t index_;
    QString name_;
    QSlider* slider_;
    NumberField* value_;
    NumberField* low_;
    NumberField* high_;
    QToolButton* reset_;
};

} // namespace switchplane
