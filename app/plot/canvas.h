// Shows a Scene in the window. What follows the pointer lies on a layer of its own, and repaints nothing else.
#pragma once

#include "app/paint/page.h"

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
    /// Lines through this place in every panel; a coordinate that is NaN has none.
    void setCrosshair(Vec2 place);

    /// Redraws now, where the setters only ask for it.
    void redraw();

    /// These are as last painted.
    [[nodiscard]] const std::vector<Plot>& plots() const { return page_.plots(); }
    [[nodiscard]] const Sketch& sketch(std::size_t panel = 0) const { return plots()[panel].sketch(); }
    /// What the markers at this position are, as HTML.
    [[nodiscard]] QStringList markersAt(QPointF position) const;
    /// Which of the scene's panels lies at this position.
    [[nodiscard]] std::optional<std::size_t> panelAt(QPointF position) const;
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return plots().front().labels(); }
    [[nodiscard]] const Scene& scene() const { return *scene_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void paintOverlay(QPainter& painter) const;
    void redrawSoon();

    QCustomPlot* plot_;
    Look look_;
    std::shared_ptr<const Scene> scene_;
    Rect view_{{0, 1}, {0, 1}};
    std::optional<std::size_t> selected_;
    std::optional<Vec2> spot_;
    std::optional<QRectF> rubberBand_;
    Vec2 crosshair_{NAN, NAN};
    /// The scene of the page, which a newer one may have replaced since.
    std::shared_ptr<const Scene> painted_;
    Page page_;
    bool isStale_ = true;
};

} // namespace switchplane
