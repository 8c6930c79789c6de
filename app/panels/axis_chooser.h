// Chooses what one axis shows: a coordinate, a quantity that the model offers, or a typed expression.
#pragma once

#include "app/document/document.h"
#include "core/scene/quantity.h"

#include <QComboBox>

namespace switchplane {

class AxisChooser : public QComboBox {
    Q_OBJECT
public:
    AxisChooser(Document& document, std::size_t axis, QWidget* parent);

private:
    void refresh();
    void choose(int index);
    void askForFormula(const QString& formula, const QString& complaint);
    void plot(const QString& formula);

    Document& document_;
    std::size_t axis_;
    /// What the list was made for: the model, whether its portrait was there, and the axis's own formula.
    std::tuple<ModelPtr, bool, std::string> listed_;
};

} // namespace switchplane
