// Chooses the layout, the coordinates on the axes, and the values of the others.
#pragma once

#include "app/document/document.h"
#include "app/panels/parts.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QHBoxLayout>
#include <QScrollArea>

namespace switchplane {

class AxesBar : public QWidget {
    Q_OBJECT
public:
    explicit AxesBar(Document& document);

private:
    void rebuild();
    void refresh();

    Document& document_;
    QButtonGroup layouts_;
    std::array<QComboBox*, 3> axes_{};
    QScrollArea* others_;
    /// For each variable.
    std::vector<std::pair<QLabel*, NumberField*>> fields_;
};

} // namespace switchplane
