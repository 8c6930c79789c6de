// Shows a Scene on QCustomPlot's axes. The window and every export draw through this one class.
#pragma once

#include "app/plot/legend_box.h"
#include "app/plot/sketch.h"

#include <QWidget>

#include <memory>

class QCustomPlot;

namespace switchplane {

class Canvas : public QWidget {
    Q_OBJECT
public:
    explicit Canvas(QWidget* parent = nullptr);

    /// `view` may differ from the scene's own while a newer scene is on its way.
    void present(std::shared_ptr<const Scene> scene, const Rect& view, bool draft = false);
    void setLook(const Look& look);
    void setSelected(std::optional<std::size_t> track);
    /// A ring around a point of an orbit, and a box being dragged out.
    void setSpot(std::optional<Vec2> place);
    void setRubberBand(std::optional<QRectF> box);

    /// Paints the whole picture at this size, in the painter's units.
    void paintOn(QPaintDevice& device, QSize size, double magnification);
    /// Redraws now, where the setters only ask for it.
    void redraw();

    /// As last painted.
    [[nodiscard]] const Sketch& sketch() const { return sketch_; }
    [[nodiscard]] const std::vector<QRectF>& labelBoxes() const { return labelBoxes_; }
    [[nodiscard]] const Scene& scene() const { return *scene_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void paintFrame(QPainter& painter);
    void paintOverlay(QPainter& painter) const;
    void redrawSoon();

    QCustomPlot* plot_;
    Look look_;
    std::shared_ptr<const Scene> scene_;
    Rect view_{{0, 1}, {0, 1}};
    std::optional<std::size_t> selected_;
    std::optional<Vec2> spot_;
    std::optional<QRectF> rubberBand_;
    Sketch sketch_;
    bool sketchIsStale_ = true;
    std::vector<QRectF> labelBoxes_;
    LegendBox legend_;
    /// It does not shrink during a drag, or the plot would move under the pointer.
    double legendRoom_ = 0;
};

} // namespace switchplane
