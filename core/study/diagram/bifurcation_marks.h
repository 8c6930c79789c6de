// The markers and labels of the bifurcations in a diagram.
#pragma once

#include "core/analysis/bifurcations/branches.h"
#include "core/scene/settings.h"

namespace switchplane {

inline constexpr Symbol cycleBifurcationSymbol{Symbol::Shape::Diamond};

/// Each marker is also a pick. Where several of a kind crowd together, one label stands for them. Needs the scene's
/// view.
void addBifurcations(const Branches& branches, const Settings& settings, Scene& scene);

} // namespace switchplane
