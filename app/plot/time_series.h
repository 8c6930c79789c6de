// The selected orbit against time: its variables, its controls, and the Lyapunov function, side by side.
#pragma once

#include "app/document/document.h"
#include "app/paint/look.h"
#include "core/scene/series.h"

#include <QWidget>

class QCustomPlot;

namespace switchplane {

class TimeSeries : public QWidget {
    Q_OBJECT
public:
    explicit TimeSeries(Document& document);

    void setLook(const Look& look);
    [[nodiscard]] const std::vector<Series>& series() const { return series_; }

signals:
    /// The orbit's place in the phase plane at the time under the pointer.
    void pointed(std::optional<switchplane::Vec2> place);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void arrange(std::size_t groups);
    void paintSeries(QPainter& painter) const;
    void paintTitles(QPainter& painter) const;

    Document& document_;
    QCustomPlot* plot_;
    Look look_;
    /// What the series are of.
    PortraitPtr shown_;
    std::size_t seed_ = 0;
    std::vector<Series> series_;
    /// Each has its own pair of axes.
    std::size_t groups_ = 0;
    std::optional<double> cursor_;
};

} // namespace switchplane
