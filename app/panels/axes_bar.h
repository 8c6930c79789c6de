// Chooses the layout, what the axes show and their limits, and the values of the other coordinates.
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

signals:
    void refused(const QString& cause);

private:
    void rebuild();
    void refresh();
    [[nodiscard]] std::size_t variableOf(std::size_t field) const;

    Document& document_;
    QButtonGroup layouts_;
    QScrollArea* others_;
    /// Null unless the variables share one field.
    QComboBox* chooser_ = nullptr;
    /// For each variable.
    std::vector<std::pair<QLabel*, NumberField*>> fields_;
};

} // namespace switchplane
