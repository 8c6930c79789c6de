// A slider with ticks at bifurcations and, for a delay, a band that shows where an equilibrium is stable.
#pragma once

#include "app/document/slider_marks.h"

#include <QSlider>

namespace switchplane {

class MarkedSlider : public QSlider {
    Q_OBJECT
public:
    static constexpr int steps = 1000;

    MarkedSlider();

    void setMarks(const Marks* marks, Interval range);
    [[nodiscard]] const Marks& marks() const { return marks_; }
    [[nodiscard]] QSize sizeHint() const override { return QSlider::sizeHint() + QSize(0, 10); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] double positionOf(double value) const;

    Marks marks_;
    Interval range_{0, 1};
};

} // namespace switchplane
