// A model's equations, typeset. What cannot be broken to the width scrolls sideways.
#pragma once

#include "app/paint/equation_layout.h"

#include <QScrollBar>

#include <map>

namespace switchplane {

class EquationView : public QWidget {
    Q_OBJECT
public:
    EquationView();

    void setSheet(FormulaSheet sheet);
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] const MathBox& pageFor(int width) const;
    void layOutAnew();
    void fitScrollBar();

    FormulaSheet sheet_;
    /// By width. A layout asks about the same few again and again.
    mutable std::map<int, MathBox> pages_;
    QScrollBar* scrollBar_;
};

} // namespace switchplane
