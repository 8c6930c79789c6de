// A whole Scene laid out for a size: its plots, legend and caption. The window and every export paint through this
// class.
#pragma once

#include "app/paint/page_legend.h"
#include "app/paint/plot.h"
#include "app/paint/plot_grid.h"

namespace switchplane {

/// Any thread may make one, and keeps it to itself.
class Page {
public:
    /// The scene must outlive it. `view` stands in for the scene's own. The plots begin no higher than `leastTop`.
    Page(const Scene& scene, const Rect& view, const Look& look, QSizeF size, double leastTop = 0);

    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] const Look& look() const { return look_; }
    /// The scene's panels, or else the scene itself.
    [[nodiscard]] const std::vector<Plot>& plots() const { return plots_; }
    [[nodiscard]] const PageLegend& legend() const { return legend_; }
    /// The room that is taken above the plots.
    [[nodiscard]] double top() const { return top_; }
    /// What could not be shown as it should be.
    [[nodiscard]] std::vector<std::string> warnings() const;
    /// On the painter's own background.
    void paint(QPainter& painter, std::optional<std::size_t> selected = {}) const;

private:
    void addPlots(const Scene& scene, const Rect& view, const QRectF& room);

    const Scene* scene_;
    Look look_;
    QSizeF size_;
    double top_ = 0;
    std::vector<Plot> plots_;
    PageLegend legend_;
};

} // namespace switchplane
