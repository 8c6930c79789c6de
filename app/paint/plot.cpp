#include "app/paint/plot.h"

#include "app/paint/paint_curves.h"

namespace switchplane {
namespace {

/// In the device's units: how far a thinned curve may stray, which is too little to see.
constexpr double thinningTolerance = 0.08;

} // namespace

Plot::Plot(const Scene& scene, Axes axes, const Frame& frame, const Look& look)
    : scene_(&scene), axes_(std::move(axes)), look_(look), sketch_(scene, frame, look.draft ? 0 : thinningTolerance) {}

void Plot::paint(QPainter& painter, std::optional<std::size_t> selected) const {
    paintCurves(painter, *scene_, sketch_, look_, selected);
    axes_.paint(painter, sketch_.frame);
    labels_ = paintMarkers(painter, *scene_, sketch_, look_);
}

} // namespace switchplane
