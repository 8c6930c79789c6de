// Makes the steps along a family of cycles into what a diagram shows.
#pragma once

#include "core/analysis/cycle_branches/family_log.h"

namespace switchplane {

/// Leaves out the closed orbits of a centre, and gives each critical cycle the nature of its neighbours. Nothing if no
/// limit cycle is left.
[[nodiscard]] std::optional<CycleFamily> familyOfSteps(std::vector<FamilyStep> steps, std::array<FamilyEnd, 2> ends,
                                                       const Vector& scale);

} // namespace switchplane
