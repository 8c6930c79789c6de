// The model's title and equations, and a row for each parameter.
#pragma once

#include "app/panels/parameter_row.h"

class QVBoxLayout;

namespace switchplane {

class ModelPanel : public QWidget {
    Q_OBJECT
public:
    explicit ModelPanel(Document& document);

private:
    void rebuild();
    void addSomeRows();
    void showAbout();

    Document& document_;
    SliderMarks marks_;
    QLabel* equations_;
    QLabel* parametersHeading_;
    QVBoxLayout* rowLayout_;
    QLabel* about_;
    std::vector<ParameterRow*> rows_;
    /// The model that the rows are of.
    ModelPtr shown_;
    QTimer moreRows_;
};

} // namespace switchplane
