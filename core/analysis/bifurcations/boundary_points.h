// What happens where an equilibrium meets a switching surface, read from the branches that end there.
#pragma once

#include "core/analysis/bifurcations/branches.h"

#include <functional>

namespace switchplane {

/// Fills in its `detail` and its `equilibrium`. `isThere` tells whether the end of a branch lies at the point.
void judgeBoundary(Bifurcation& point, const std::vector<Branch>& branches,
                   const std::function<bool(const BranchPoint&)>& isThere);

} // namespace switchplane
