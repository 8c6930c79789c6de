// The picture of a bifurcation diagram.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/scene/settings.h"

namespace switchplane {

/// One variable, or the cycles' period, against the parameter. The line style tells the stability.
[[nodiscard]] Scene bifurcationDiagram(const Model& model, const Settings& settings, const Branches& branches);

} // namespace switchplane
