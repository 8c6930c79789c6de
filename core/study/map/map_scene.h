// The picture of a map: its regions, the curves between them, and the special points.
#pragma once

#include "core/scene/settings.h"
#include "core/study/map/map_regions.h"

namespace switchplane {

/// Over the sliders' ranges of the study's two parameters.
[[nodiscard]] Rect mapView(const Settings& settings);

[[nodiscard]] Scene mapScene(const Model& model, const Settings& settings, const PlaneCurves& curves,
                             MapRegions regions);

} // namespace switchplane
