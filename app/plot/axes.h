// What all our QCustomPlot plots share: the style of their axes, and a way to paint on them.
#pragma once

#include "app/paint/look.h"

#include <qcustomplot.h>

namespace switchplane {

/// A full box with outward ticks, round steps and true minus signs.
void styleAxes(QCPAxisRect& rect, const Look& look, int tickCount);

/// In units.
inline constexpr double axisLabelRoom = 22;

/// Sets the ranges, ticks and margins for a scene that has about this much room.
void fitAxes(QCPAxisRect& rect, const Scene& scene, const Rect& view, QSizeF room, const Look& look);
/// QCustomPlot's own labels cannot mix styles.
void paintAxisLabels(QPainter& painter, const QCPAxisRect& rect, const Scene& scene, const Look& look);

/// Paints on a layer of a plot, which owns it. Nothing is clipped.
class Painting : public QCPLayerable {
public:
    Painting(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    std::function<void(QPainter&)> paint_;
};

} // namespace switchplane
