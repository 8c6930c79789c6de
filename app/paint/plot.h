// One pair of axes with all that lies within them, laid out and ready to paint.
#pragma once

#include "app/paint/axes.h"
#include "app/paint/paint_markers.h"

namespace switchplane {

class Plot {
public:
    /// The scene must outlive it.
    Plot(const Scene& scene, Axes axes, const Frame& frame, const Look& look);

    [[nodiscard]] const Scene& scene() const { return *scene_; }
    [[nodiscard]] const Sketch& sketch() const { return sketch_; }
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return labels_; }
    void paint(QPainter& painter, std::optional<std::size_t> selected) const;

private:
    const Scene* scene_;
    Axes axes_;
    Look look_;
    Sketch sketch_;
    /// As last painted.
    mutable std::vector<PlacedLabel> labels_;
};

} // namespace switchplane
