// Shows a Scene on QCustomPlot's axes. The window and every export draw through this one class.
#pragma once

#include "app/paint/legend_box.h"
#include "app/paint/paint_markers.h"

#include <QWidget>

#include <memory>

class QCPAxisRect;
class QCPMarginGroup;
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

    /// Paints the whole picture at this size, in the painter's units.
    void paintOn(QPaintDevice& device, QSize size, double magnification);
    /// Redraws now, where the setters only ask for it.
    void redraw();

    /// As last painted.
    [[nodiscard]] const Sketch& sketch(std::size_t panel = 0) const { return panes_[panel].sketch; }
    /// What the markers at this position are, as HTML.
    [[nodiscard]] QStringList markersAt(QPointF position) const;
    /// Which of the scene's panels lies at this position.
    [[nodiscard]] std::optional<std::size_t> panelAt(QPointF position) const;
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return labels_; }
    [[nodiscard]] const Scene& scene() const { return *scene_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The axes of the scene itself, or of one of its panels.
    struct Pane {
        QCPAxisRect* axes;
        std::array<int, 2> cell;
        Sketch sketch{};
    };

    [[nodiscard]] const Scene& sceneOf(std::size_t pane) const {
        return scene_->panels.empty() ? *scene_ : scene_->panels[pane];
    }
    [[nodiscard]] Rect viewOf(std::size_t pane) const { return scene_->panels.empty() ? view_ : sceneOf(pane).view; }
    void arrange();
    void buildPanes();
    void paintPanes(QPainter& painter);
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
    Vec2 crosshair_{NAN, NAN};
    std::vector<Pane> panes_;
    /// They align the panes of each row and column.
    std::vector<QCPMarginGroup*> marginGroups_;
    bool stylesAreStale_ = true;
    bool sketchIsStale_ = true;
    std::vector<PlacedLabel> labels_;
    LegendBox legend_;
    /// It does not shrink during a drag, or the plot would move under the pointer.
    double legendRoom_ = 0;
};

} // namespace switchplane
