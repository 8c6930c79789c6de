// The model's title and equations, and a row for each parameter.
#pragma once

#include "app/panels/equation_view.h"
#include "app/panels/parameter_row.h"

class QVBoxLayout;

namespace switchplane {

class ModelPanel : public QWidget {
    Q_OBJECT
public:
    explicit ModelPanel(Document& document);

    /// The parameter whose slider has the window's focus or, failing that, the one that a study would vary.
    [[nodiscard]] std::size_t chosenParameter() const;
    /// Goes to the chosen parameter's slider or, from there, to the next one.
    void focusNextSlider();

private:
    [[nodiscard]] std::optional<std::size_t> focusedSlider() const;
    void rebuild();
    void showEquations();
    void showRemarks();
    void addSomeRows();
    void showAbout();

    Document& document_;
    SliderMarks marks_;
    QLabel* title_;
    EquationView* equations_;
    QLabel* remarks_;
    QLabel* parametersHeading_;
    QVBoxLayout* rowLayout_;
    QLabel* about_;
    std::vector<ParameterRow*> rows_;
    /// The model that the rows are of.
    ModelPtr shown_;
    QTimer moreRows_;
    Worker typesetter_;
};

} // namespace switchplane
